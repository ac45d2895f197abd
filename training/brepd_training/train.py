"""Trains or fine-tunes a model on a folder of NAME.step and NAME.seg files."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import torch
from torch import nn

from .data import UNKNOWN, Example, load
from .fit import Schedule, Source, fit, predict, temperature
from .labels import DataError, labelled_parts, read_classes, read_numbers
from .model_file import Card, Model
from .network import DirectNetwork, Shape

HELD_OUT_SHARE = 0.1
MAX_UNNAMED_CLASSES = 1000
FINE_TUNING_RATE = 1e-3


def new_model(classes: list[str], shape: Shape, like: Example, seed: int = 1) -> Model:
    torch.manual_seed(seed)
    columns = like.graph.regions.shape[1], like.graph.links.shape[1]
    return Model(DirectNetwork(shape, columns, len(classes)), classes, joins=False)


def train(model: Model, sources: Sequence[Source], schedule: Schedule, checkpoint: Path) -> None:
    checkpoint.parent.mkdir(parents=True, exist_ok=True)
    fit(model.network, sources, schedule, checkpoint)
    examples = (example for source in sources for example in source.examples)
    model.joins |= any((example.joined != UNKNOWN).any() for example in examples)


def calibrate(model: Model, validation: Sequence[Example]) -> float:
    """Sets the model's temperature, and gives the share of regions that it labels right."""
    logits, labels = predict(model.network, validation)
    model.temperature = temperature(logits, labels)
    return (logits.argmax(dim=1) == labels).double().mean().item()


def _classes(options: argparse.Namespace, base: Model | None) -> list[str]:
    if options.classes:
        return read_classes(options.classes)
    if base:
        return base.classes
    labels = (read_numbers(part.with_suffix(".seg")) for part in labelled_parts(options.parts))
    greatest = max(int(numbers.max(initial=1)) for numbers in labels)
    return [f"class_{label}" for label in range(min(greatest + 1, MAX_UNNAMED_CLASSES))]


def _hold_out(examples: list[Example]) -> tuple[list[Example], list[Example]]:
    if len(examples) < 2:
        raise DataError("Training needs two parts or more, since one is held out.")
    shuffled = [examples[index] for index in np.random.default_rng(0).permutation(len(examples))]
    count = max(1, round(HELD_OUT_SHARE * len(examples)))
    return shuffled[count:], shuffled[:count]


def _run(options: argparse.Namespace) -> None:
    base = Model.load(options.base) if options.base else None
    classes = _classes(options, base)
    work = options.work or options.output.with_suffix(".work")
    examples = load(options.parts, work / "training", classes)
    if options.validation:
        validation = load(options.validation, work / "validation", classes)
    else:
        examples, validation = _hold_out(examples)

    model = base or new_model(classes, Shape(), examples[0])
    if model.classes != classes:
        torch.manual_seed(1)
        model.network.classifier = nn.Linear(model.network.shape.face_width, len(classes))
        model.classes, model.joins = classes, False
    rate = options.rate or (FINE_TUNING_RATE if base else Schedule.rate)
    schedule = Schedule(options.steps, min(Schedule.batch, len(examples)), rate)
    train(model, [Source(examples, 1)], schedule, work / "checkpoint.pt")

    accuracy = calibrate(model, validation)
    origin = f", starting from {options.base.stem}" if base else ""
    model.card = Card(
        training_data=f"{len(examples)} parts of {options.parts.resolve().name}{origin}.",
        accuracy={"validation": {"region_accuracy": round(accuracy, 4)}},
    )
    model.save(options.output)
    print(f"{accuracy:.1%} right on {len(validation)} validation parts. Serve it with:")
    print(f"brepd serve --model-dir {options.output.parent}  # as model={options.output.stem}")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m brepd_training.train", description=__doc__)
    parser.add_argument("parts", type=Path, help="the folder; NAME.inst files are used if present")
    parser.add_argument("-o", "--output", type=Path, required=True, help="NAME.safetensors")
    parser.add_argument("--classes", type=Path, help="the class names, one a line")
    parser.add_argument("--from", dest="base", type=Path, help="a model file to fine-tune")
    parser.add_argument("--validation", type=Path, help="a folder [default: a tenth of the parts]")
    parser.add_argument("--steps", type=int, default=1000, help="batches of 48 parts")
    parser.add_argument("--rate", type=float, help="the peak learning rate")
    parser.add_argument("--work", type=Path, help="for arrays and checkpoints [default: NAME.work]")
    options = parser.parse_args()
    if options.output.suffix != ".safetensors":
        parser.error("the output's name must end in .safetensors, or it will not be served")
    if options.steps < 1 or not 0 < (options.rate or 1) <= 1:
        parser.error("--steps must be 1 or more, and --rate between 0 and 1")
    try:
        _run(options)
    except (DataError, OSError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()

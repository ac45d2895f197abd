"""Repeats the training of the built-in models: makes the parts, trains, scores and saves."""

import argparse
import sys
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from .cards import MACHINING_CARD, MODELING_CARD
from .classes import MACHINING, MODELING
from .complexnet import recipe as complexnet
from .evaluate import evaluate
from .fit import Schedule, Source
from .labels import DataError, labelled_parts
from .model_file import Card
from .network import Shape
from .service import ROOT, Service
from .train import calibrate, new_model, train
from .workspace import FUSION, Workspace


@dataclass(frozen=True)
class Recipe:
    classes: list[str]
    shape: Shape
    schedule: Schedule
    training: Mapping[str, float]
    """Each set's share of a batch."""
    calibration: str
    evaluation: tuple[str, ...]
    """A name that ends in `-moved` stands for its set under random motions."""
    card: Card


RECIPES = {
    "machining": Recipe(
        MACHINING,
        Shape(stages=3, residual=False),
        Schedule(steps=5000),
        {
            "generated-machining": 0.6,
            "generated-patterned": 0.1,
            "curved-train": 0.13,
            "mfcad-train": 0.17,
        },
        "curved-val",
        (
            "curved-val",
            "curved-val-moved",
            "mfcad-val",
            "mfcad-val-moved",
            "generated-machining-val",
            "generated-patterned-val",
        ),
        MACHINING_CARD,
    ),
    "modeling": Recipe(
        MODELING,
        Shape(stages=4, face_width=64, edge_width=48),
        Schedule(steps=1000, batch=24, noise=0.08),
        {"generated-modeling": 1},
        "generated-modeling-val",
        ("generated-modeling-val", FUSION),
        MODELING_CARD,
    ),
}


def make(name: str, workspace: Workspace, folder: Path) -> None:
    recipe, path = RECIPES[name], folder / f"{name}.safetensors"
    sources = [
        Source(workspace.examples(data, recipe.classes), share)
        for data, share in recipe.training.items()
    ]
    model = new_model(recipe.classes, recipe.shape, sources[0].examples[0])
    train(model, sources, recipe.schedule, workspace.root / f"{name}.pt")
    calibrate(model, workspace.examples(recipe.calibration, recipe.classes))
    model.card = replace(recipe.card, accuracy={})
    model.save(path)
    with Service("--model-dir", folder) as service:
        for data in recipe.evaluation:
            parts = labelled_parts(workspace.parts(data.removesuffix("-moved")))
            scores = evaluate(service, name, parts, moved=data.endswith("-moved"))
            print(name, data, scores, flush=True)
            model.card.accuracy[data] = scores
            model.save(path)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m brepd_training.recipes", description=__doc__)
    parser.add_argument("models", nargs="+", choices=[*RECIPES, "complexnet"])
    parser.add_argument("--work", type=Path, default=ROOT / "runs")
    parser.add_argument("--out", type=Path, default=ROOT / "models")
    options = parser.parse_args()
    try:
        for name in options.models:
            if name in RECIPES:
                make(name, Workspace(options.work), options.out)
            else:
                complexnet.make(Workspace(options.work), options.out)
    except (DataError, OSError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()

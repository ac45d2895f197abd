"""Repeats the training of the built-in models: makes the parts, trains, scores and saves."""

import argparse
import shutil
import subprocess
import sys
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from .cards import MACHINING_CARD, MODELING_CARD
from .classes import MACHINING, MODELING
from .data import Example, load, unlabel_misread
from .evaluate import evaluate
from .fit import Schedule, Source
from .labels import DataError, labelled_parts
from .model_file import Card
from .network import Shape
from .service import ROOT, Service, reference_data
from .train import calibrate, new_model, train


@dataclass(frozen=True)
class Generated:
    generator: str
    count: int
    seed: int


GENERATED = {
    "generated-machining": Generated("machining", 15_000, seed=1),
    "generated-machining-val": Generated("machining", 200, seed=2),
    "generated-patterned": Generated("patterned", 1_500, seed=1),
    "generated-patterned-val": Generated("patterned", 100, seed=2),
    "generated-modeling": Generated("modeling", 2_800, seed=1),
    "generated-modeling-val": Generated("modeling", 100, seed=2),
}
FUSION = "fusion"
SHARDS = {"mfcad-train": "0/2"}
"""MFCAD's parts are much alike, so half of them is enough."""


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


@dataclass(frozen=True)
class Workspace:
    """A folder that keeps parts, their arrays and checkpoints between runs."""

    root: Path

    def parts(self, name: str) -> Path:
        """The folder of a set, which is generated or unpacked if it is not there yet."""
        folder = self.root / "parts" / name
        if made := GENERATED.get(name):
            flags = ["--out", str(folder), "--count", str(made.count), "--seed", str(made.seed)]
            module = f"{__package__}.generate"
            subprocess.run([sys.executable, "-m", module, made.generator, *flags], check=True)
            unlabel_misread(folder, self.root / "features" / name)
            return folder
        if (data := reference_data()) is None:
            raise DataError(f"`{name}` is published data. Set BREPD_REFERENCE_DATA to its folder.")
        if name == FUSION:
            return data / "features"
        if not folder.exists():
            unpacked = self.root / "unpacking"
            shutil.unpack_archive(data / "machining" / f"{name}.tar.xz", unpacked)
            folder.parent.mkdir(exist_ok=True)
            (unpacked / name).replace(folder)
        return folder

    def examples(self, name: str, classes: list[str]) -> list[Example]:
        return load(self.parts(name), self.root / "features" / name, classes, SHARDS.get(name))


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
    parser.add_argument("models", nargs="+", choices=RECIPES)
    parser.add_argument("--work", type=Path, default=ROOT / "runs")
    parser.add_argument("--out", type=Path, default=ROOT / "models")
    options = parser.parse_args()
    try:
        for name in options.models:
            make(name, Workspace(options.work), options.out)
    except (DataError, OSError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()

"""Repeats the training of the built-in `complexnet`."""

from pathlib import Path

from ..cards import COMPLEXNET_CARD
from ..labels import labelled_parts, read_numbers
from ..workspace import Workspace
from . import curriculum, model_file
from .fit import Run, Schedule, fit
from .parts import cached
from .shape import SHAPES

TRAINING = {
    "generated-simple": 5000,
    "generated-modeling": 900,
    "generated-machining": 1200,
    "curved-train": None,
    "mfcad-train": 1000,
}
"""How many parts are looked at, from the start of each set."""
MOST_FACES = 28
LEARNING_CURVE = ("generated-simple-val", 40)
SCHEDULE = Schedule(steps=3800, processes=2)


def chosen(workspace: Workspace, name: str, count: int | None) -> list[Path]:
    folder = workspace.files(name, count)
    files = labelled_parts(folder)[:count]
    small = [file for file in files if len(read_numbers(file.with_suffix(".seg"))) <= MOST_FACES]
    return list(cached(small, folder, workspace.root / "complexes" / name))


def make(workspace: Workspace, folder: Path) -> None:
    shape = SHAPES["small"]
    parts = [part for name, count in TRAINING.items() for part in chosen(workspace, name, count)]
    lessons, unseen = curriculum.lessons(parts, shape), chosen(workspace, *LEARNING_CURVE)
    network = fit(Run(shape, lessons, SCHEDULE, workspace.root / "complexnet", unseen))
    model_file.save(network, COMPLEXNET_CARD, folder / "complexnet.safetensors")

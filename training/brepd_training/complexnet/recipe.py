"""Repeats the training of the built-in `complexnet`."""

from pathlib import Path

from ..cards import COMPLEXNET_CARD
from ..labels import labelled_parts, read_numbers
from ..workspace import Workspace
from . import curriculum, model_file
from .fit import Run, Schedule, fit
from .parts import cached
from .shape import SHAPES

Choice = tuple[str, range, int | None]
"""A set, the face counts that are taken from it, and the most parts."""

SIMPLE, LARGER = range(13), range(13, 29)
TRAINING: list[Choice] = [
    ("generated-simple", SIMPLE, None),
    ("generated-modeling", SIMPLE, None),
    ("generated-modeling", LARGER, None),
    ("generated-machining", SIMPLE, None),
    ("generated-machining", LARGER, 1500),
    ("curved-train", SIMPLE, None),
    ("curved-train", LARGER, None),
    ("mfcad-train", SIMPLE, None),
]
LEARNING_CURVE: Choice = ("generated-simple-val", SIMPLE, 40)
SCHEDULE = Schedule(steps=6400, processes=2)


def chosen(workspace: Workspace, choice: Choice) -> list[Path]:
    name, faces, most = choice
    folder = workspace.parts(name)
    files = [
        file
        for file in labelled_parts(folder)
        if len(read_numbers(file.with_suffix(".seg"))) in faces
    ]
    return list(cached(files[:most], folder, workspace.root / "complexes" / name))


def make(workspace: Workspace, folder: Path) -> None:
    shape = SHAPES["small"]
    parts = [part for choice in TRAINING for part in chosen(workspace, choice)]
    lessons, unseen = curriculum.lessons(parts, shape), chosen(workspace, LEARNING_CURVE)
    network = fit(Run(shape, lessons, SCHEDULE, workspace.root / "complexnet", unseen))
    model_file.save(network, COMPLEXNET_CARD, folder / "complexnet.safetensors")

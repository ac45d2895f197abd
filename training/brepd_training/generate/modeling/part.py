"""Draws a whole modelling history."""

from collections.abc import Callable
from random import Random

from OCP.BRepCheck import BRepCheck_Analyzer

from ..body import Body, RejectedError
from . import bases, operations
from .design import Design
from .outlines import pick

Operation = Callable[[Random, Design], None]

MOST_FACES = 200
BASES: dict[Operation, float] = {
    bases.extruded: 71,
    bases.revolved: 15,
    bases.stacked: 9,
    bases.hollowed: 5,
}
SHAPING: dict[Operation, float] = {
    operations.pocket: 29,
    operations.boss: 28,
    operations.notch: 13,
    operations.side_cut: 10,
    operations.flange: 11,
    operations.rib: 4,
    operations.turned_detail: 4,
}
BLENDS: dict[Operation, float] = {operations.fillet: 3, operations.chamfer: 1}


def modelled_part(rng: Random) -> Body:
    """A base, a few features and then blends; sometimes a cut goes through the blends."""
    design = Design(rng.uniform(10, 60))
    pick(rng, BASES)(rng, design)
    features = pick(rng, {0: 42, 1: 26, 2: 15, 3: 8, 4: 5, 6: 3, 8: 1})
    blends = pick(rng, {0: 50, 1: 28, 2: 15, 3: 7})
    history = [SHAPING] * features + [BLENDS] * blends
    if rng.random() < 0.2:
        rng.shuffle(history)
    for choices in history:
        if len(design.body.faces) < MOST_FACES / 2:
            _apply_one(rng, design, choices)
    if len(design.body.faces) > MOST_FACES or not BRepCheck_Analyzer(design.body.solid).IsValid():
        raise RejectedError("the part is too large or invalid")
    return design.body


def _apply_one(rng: Random, design: Design, choices: dict[Operation, float]) -> None:
    for _ in range(3):
        try:
            pick(rng, choices)(rng, design)
        except RejectedError:
            continue
        return

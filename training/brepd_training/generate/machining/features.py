"""The classes, where each is placed, and the profile that cuts it.

Shapes and proportions follow the MFInstSeg data set (Wu et al., AAGNet).
"""

import math
from collections.abc import Callable
from enum import Enum, IntEnum, auto
from random import Random
from typing import NamedTuple

from ..sketch import Oval, Point, Profile, path, polygon, rectangle, stadium, turn


class Feature(IntEnum):
    CHAMFER = 0
    THROUGH_HOLE = 1
    TRIANGULAR_PASSAGE = 2
    RECTANGULAR_PASSAGE = 3
    SIX_SIDES_PASSAGE = 4
    TRIANGULAR_THROUGH_SLOT = 5
    RECTANGULAR_THROUGH_SLOT = 6
    CIRCULAR_THROUGH_SLOT = 7
    RECTANGULAR_THROUGH_STEP = 8
    TWO_SIDES_THROUGH_STEP = 9
    SLANTED_THROUGH_STEP = 10
    O_RING = 11
    BLIND_HOLE = 12
    TRIANGULAR_POCKET = 13
    RECTANGULAR_POCKET = 14
    SIX_SIDES_POCKET = 15
    CIRCULAR_END_POCKET = 16
    RECTANGULAR_BLIND_SLOT = 17
    V_CIRCULAR_END_BLIND_SLOT = 18
    H_CIRCULAR_END_BLIND_SLOT = 19
    TRIANGULAR_BLIND_STEP = 20
    CIRCULAR_BLIND_STEP = 21
    RECTANGULAR_BLIND_STEP = 22
    ROUND = 23
    STOCK = 24


class Anchor(Enum):
    """What of its host face's boundary a profile touches."""

    SIDE = auto()  # a whole edge and both its neighbours
    CORNER = auto()
    EDGE = auto()  # a stretch of one edge
    INTERIOR = auto()


class Recipe(NamedTuple):
    stage: int
    """Lower stages are cut first."""
    anchor: Anchor
    through: bool
    draw: Callable[[Random, float, float], Profile]
    """A convex profile in a width and a height. The host's edge is the x axis."""


def _rectangle(_: Random, width: float, height: float) -> Profile:
    return [rectangle(width, height)]


def _inscribed(width: float, height: float) -> tuple[Point, float]:
    return complex(width, height) / 2, min(width, height) / 2


def _circle(rng: Random, width: float, height: float) -> Profile:
    centre, radius = _inscribed(width, height)
    return [Oval(centre, radius * turn(rng.uniform(0, math.tau)))]


def _ring(rng: Random, width: float, height: float) -> Profile:
    centre, radius = _inscribed(width, height)
    seam = turn(rng.uniform(0, math.tau))
    return [Oval(centre, radius * seam), Oval(centre, rng.uniform(radius / 3, radius - 0.2) * seam)]


def _triangle(rng: Random, width: float, height: float) -> Profile:
    centre, radius = _inscribed(width, height)
    angles = [rng.uniform(0, math.tau)]
    for _ in range(2):
        angles.append(angles[-1] + math.radians(rng.uniform(100, 140)))
    return [polygon(centre + radius * turn(angle) for angle in angles)]


def _hexagon(rng: Random, width: float, height: float) -> Profile:
    centre, radius = _inscribed(width, height)
    first = rng.uniform(0, math.tau)
    return [polygon(centre + radius * turn(first + n * math.tau / 6) for n in range(6))]


def _round_ended(_: Random, width: float, height: float) -> Profile:
    length = max(width, height)
    slot = stadium(length, min(width, height, length - 1) / 2)
    return [slot.placed(complex(width, height) / 2, 1 if width >= height else 1j)]


def _vee(_: Random, width: float, height: float) -> Profile:
    return [path(0, width, complex(width / 2, height))]


def _half_disc(_: Random, width: float, height: float) -> Profile:
    radius = min(width / 2, height)
    return [path(-radius, (radius, radius * 1j)).placed(width / 2)]


def _gable(rng: Random, width: float, height: float) -> Profile:
    eaves = height * rng.uniform(0.4, 0.8) * 1j
    return [path(0, width, width + eaves, complex(width / 2, height), eaves)]


def _slanted(rng: Random, width: float, height: float) -> Profile:
    left, right = rng.sample([height, height * rng.uniform(0.4, 0.7)], 2)
    return [path(0, width, complex(width, right), left * 1j)]


def _arch(rng: Random, width: float, height: float) -> Profile:
    radius = width / 2 if height - width / 2 > 1 else rng.uniform(0.5, height / 2)
    spring = (height - radius) * 1j
    return [
        path(-radius, radius, (radius + spring, height * 1j), spring - radius).placed(width / 2)
    ]


def _tub(_: Random, width: float, height: float) -> Profile:
    radius = min(height, width / 2 - 0.5)
    left, right, eighth = radius, width - radius, turn(math.pi / 4)
    return [
        path(
            0,
            (width, right + radius * eighth),
            complex(right, radius),
            (complex(left, radius), left + radius * 1j * eighth),
        )
    ]


def _wedge(_: Random, width: float, height: float) -> Profile:
    return [path(0, width, height * 1j)]


def _quadrant(_: Random, width: float, height: float) -> Profile:
    radius = min(width, height)
    return [path(0, (radius, radius * turn(math.pi / 4)), radius * 1j)]


BLEND_STAGE = 5
RECIPES = {
    Feature.RECTANGULAR_THROUGH_STEP: Recipe(0, Anchor.SIDE, False, _rectangle),
    Feature.TWO_SIDES_THROUGH_STEP: Recipe(0, Anchor.SIDE, False, _gable),
    Feature.SLANTED_THROUGH_STEP: Recipe(0, Anchor.SIDE, False, _slanted),
    Feature.TRIANGULAR_BLIND_STEP: Recipe(0, Anchor.CORNER, False, _wedge),
    Feature.CIRCULAR_BLIND_STEP: Recipe(0, Anchor.CORNER, False, _quadrant),
    Feature.RECTANGULAR_BLIND_STEP: Recipe(0, Anchor.CORNER, False, _rectangle),
    Feature.TRIANGULAR_THROUGH_SLOT: Recipe(1, Anchor.EDGE, True, _vee),
    Feature.RECTANGULAR_THROUGH_SLOT: Recipe(1, Anchor.EDGE, True, _rectangle),
    Feature.CIRCULAR_THROUGH_SLOT: Recipe(1, Anchor.EDGE, True, _half_disc),
    Feature.RECTANGULAR_BLIND_SLOT: Recipe(1, Anchor.EDGE, False, _rectangle),
    Feature.V_CIRCULAR_END_BLIND_SLOT: Recipe(1, Anchor.EDGE, False, _arch),
    Feature.H_CIRCULAR_END_BLIND_SLOT: Recipe(1, Anchor.EDGE, False, _tub),
    Feature.THROUGH_HOLE: Recipe(2, Anchor.INTERIOR, True, _circle),
    Feature.TRIANGULAR_PASSAGE: Recipe(2, Anchor.INTERIOR, True, _triangle),
    Feature.RECTANGULAR_PASSAGE: Recipe(2, Anchor.INTERIOR, True, _rectangle),
    Feature.SIX_SIDES_PASSAGE: Recipe(2, Anchor.INTERIOR, True, _hexagon),
    Feature.BLIND_HOLE: Recipe(3, Anchor.INTERIOR, False, _circle),
    Feature.TRIANGULAR_POCKET: Recipe(3, Anchor.INTERIOR, False, _triangle),
    Feature.RECTANGULAR_POCKET: Recipe(3, Anchor.INTERIOR, False, _rectangle),
    Feature.SIX_SIDES_POCKET: Recipe(3, Anchor.INTERIOR, False, _hexagon),
    Feature.CIRCULAR_END_POCKET: Recipe(3, Anchor.INTERIOR, False, _round_ended),
    Feature.O_RING: Recipe(4, Anchor.INTERIOR, False, _ring),
}


def stage_of(feature: Feature) -> int:
    return RECIPES[feature].stage if feature in RECIPES else BLEND_STAGE

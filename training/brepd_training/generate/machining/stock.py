"""Blocks, plates, L-sections and round bars."""

import math
from random import Random

from ..sketch import GROUND, Frame, Oval, rectangle, turn
from .features import RECIPES, Anchor, Feature
from .holes import draw_hole
from .workpiece import Workpiece

BAR_FEATURES = (
    Feature.THROUGH_HOLE,
    Feature.CIRCULAR_END_POCKET,
    Feature.V_CIRCULAR_END_BLIND_SLOT,
    Feature.RECTANGULAR_BLIND_SLOT,
    Feature.RECTANGULAR_THROUGH_SLOT,
    Feature.RECTANGULAR_THROUGH_STEP,
    Feature.BLIND_HOLE,
)


def block(width: float, length: float, height: float) -> Workpiece:
    return Workpiece(GROUND.moved(height=height), rectangle(width, length), height)


def large_block(rng: Random) -> Workpiece:
    return block(rng.uniform(40, 160), rng.uniform(30, 120), rng.uniform(15, 80))


def plate(rng: Random) -> Workpiece:
    return block(rng.uniform(50, 250), rng.uniform(25, 150), rng.uniform(3.5, 14))


def l_section(rng: Random) -> Workpiece:
    """Its legs are thin, which is all that tells it from a block with a step."""
    width, height, length = rng.uniform(40, 110), rng.uniform(40, 110), rng.uniform(25, 200)
    leg = max(3.2, min(width, height) * rng.uniform(0.05, 0.14))
    piece = block(width, height, length)
    corner = GROUND.moved(complex(leg, leg), height=length)
    piece.queue_prism(Feature.STOCK, corner, [rectangle(width - leg, height - leg)], length)
    piece.flush()
    return piece


def round_bar(rng: Random) -> Workpiece:
    """A disc or a shaft, with the features that only a curved wall takes."""
    radius = rng.uniform(8, 60)
    length = max(6.0, radius * math.exp(rng.uniform(math.log(0.2), math.log(10))))
    piece = Workpiece(GROUND, Oval(0, radius * turn(rng.uniform(0, math.tau))), length)
    for height, inward in ((0.0, -1), (-length, 1)):
        if length > 1.5 * radius and rng.random() < 0.65:
            outward = GROUND.moved(heading=1j ** rng.randrange(4)).x
            origin = GROUND.at(0, height) + radius * outward
            along = Frame.of(origin, inward * GROUND.normal, outward)
            _cut_wall(rng, piece, along.moved(heading=-1j), radius, length / 2)
    piece.flush()
    return piece


def _cut_wall(rng: Random, piece: Workpiece, tangent: Frame, radius: float, reach: float) -> None:
    """`tangent` touches the wall at one end of the bar, with its y axis along the bar."""
    feature = rng.choice(BAR_FEATURES)
    recipe = RECIPES[feature]
    width = radius * rng.uniform(0.3, 0.65)
    height = min(0.9 * reach, width * rng.uniform(1.5, 5))
    start = rng.uniform(0.05 * reach, 0.95 * reach - height)
    if feature in (Feature.THROUGH_HOLE, Feature.BLIND_HOLE):
        hole = draw_hole(rng, width / 2, 1.6 * radius, 2.1 * radius)
        hole.queue(rng, piece, tangent.moved((start + height / 2) * 1j))
        return
    if recipe.anchor is Anchor.SIDE:
        width = 2.2 * radius
    frame = tangent.moved(complex(-width / 2, start if recipe.anchor is Anchor.INTERIOR else 0))
    depth = radius * (2.1 if recipe.through else rng.uniform(0.15, 0.5))
    piece.queue_prism(feature, frame, recipe.draw(rng, width, height), depth)

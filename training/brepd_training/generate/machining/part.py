"""Draws a whole machined part."""

from random import Random

from ..body import Body, RejectedError
from . import stock
from .cutting import cut_feature, cut_pattern
from .edges import blend_any_edge, blend_edge_set
from .features import RECIPES, Anchor, Feature, stage_of
from .holes import drill_holes

BLOCK_SHARE = 0.65
SIMPLE_FACES = 12
WORKSHOP_STOCK = {stock.large_block: 5, stock.plate: 6, stock.l_section: 3, stock.round_bar: 6}
WORKSHOP_WEIGHTS = dict.fromkeys(RECIPES, 1) | {
    Feature.RECTANGULAR_POCKET: 5,
    Feature.CIRCULAR_END_POCKET: 3,
    Feature.RECTANGULAR_PASSAGE: 2,
    Feature.RECTANGULAR_THROUGH_SLOT: 3,
    Feature.RECTANGULAR_THROUGH_STEP: 3,
}
PATTERN_WEIGHTS = {
    feature: weight
    for feature, weight in WORKSHOP_WEIGHTS.items()
    if RECIPES[feature].anchor in (Anchor.INTERIOR, Anchor.EDGE)
}


def machined_part(rng: Random) -> Body:
    body = block_part(rng) if rng.random() < BLOCK_SHARE else workshop_part(rng)
    if all(label.kind == Feature.STOCK for label in body.labels):
        raise RejectedError("no feature fitted")
    return body


def block_part(rng: Random) -> Body:
    """Three to ten features of equally likely classes in a small block, as in MFInstSeg."""
    return _featured_block(rng, rng.randint(3, 10))


def simple_part(rng: Random) -> Body:
    """A block with one or two features, or sometimes other stock, with few faces in all."""
    body = _featured_block(rng, rng.randint(1, 2)) if rng.random() < 0.9 else workshop_part(rng)
    if len(body.faces) > SIMPLE_FACES:
        raise RejectedError("the part has too many faces")
    return body


def _featured_block(rng: Random, count: int) -> Body:
    features = [Feature(rng.randrange(Feature.STOCK)) for _ in range(count)]
    shortest = 20 if len(features) == 10 else 10
    piece = stock.block(*(rng.uniform(shortest, 50) for _ in range(3)))
    for feature in sorted(features, key=stage_of):
        if feature in RECIPES:
            cut_feature(rng, piece, feature, (0.1, 1.0))
        else:
            piece.flush()
            blend_any_edge(rng, piece, feature)
    piece.flush()
    return piece.body


def workshop_part(rng: Random) -> Body:
    """Larger stock of four kinds, with smaller features, drilled holes and broken edges."""
    piece = rng.choices(list(WORKSHOP_STOCK), list(WORKSHOP_STOCK.values()))[0](rng)
    weights = list(WORKSHOP_WEIGHTS.values())
    features = rng.choices(list(WORKSHOP_WEIGHTS), weights, k=rng.randint(0, 4))
    for feature in sorted(features, key=stage_of):
        cut_feature(rng, piece, feature, rng.choice([(0.04, 0.25), (0.1, 0.5), (0.3, 1.0)]))
    for _ in range(rng.choice([0, 1, 1, 1, 2, 2])):
        drill_holes(rng, piece)
    piece.flush()
    for _ in range(rng.choice([0, 1, 1, 2])):
        blend_edge_set(rng, piece, rng.choice([Feature.ROUND, Feature.CHAMFER]))
    return piece.body


def patterned_part(rng: Random) -> Body:
    """Repeated pockets or slots, which must be told from the pieces of one that was cut apart."""
    piece = rng.choice([stock.large_block, stock.plate, stock.plate, stock.l_section])(rng)
    repeated = rng.choices(list(PATTERN_WEIGHTS), list(PATTERN_WEIGHTS.values()))[0]
    weights = list(WORKSHOP_WEIGHTS.values())
    before, after = (
        rng.choices(list(WORKSHOP_WEIGHTS), weights, k=rng.randrange(2)) for _ in range(2)
    )
    for feature in before:
        cut_feature(rng, piece, feature, (0.5, 1.0))
    piece.flush()
    cut_pattern(rng, piece, repeated)
    for feature in after:
        cut_feature(rng, piece, feature, (0.1, 0.6))
    piece.flush()
    if rng.random() < 0.3:
        blend_edge_set(rng, piece, rng.choice([Feature.ROUND, Feature.ROUND, Feature.CHAMFER]))
    return piece.body

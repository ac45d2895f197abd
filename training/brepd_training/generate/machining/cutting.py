"""Places profiled features on the workpiece."""

from contextlib import suppress
from itertools import product
from random import Random

from ..body import RejectedError
from ..sketch import Path, Profile
from .features import RECIPES, Anchor, Feature
from .sites import CLEARANCE, SMALLEST, Site, open_sites
from .workpiece import Workpiece

PAST_LEDGE_SHARE = 0.15
"""How often a step may sink below a ledge beside it, which gives its open side a wall."""


def cut_feature(
    rng: Random, piece: Workpiece, feature: Feature, shares: tuple[float, float]
) -> None:
    """Cuts nothing where there is no room. `shares` bounds the size against the room there is."""
    recipe = RECIPES[feature]
    for room in open_sites(rng, piece, recipe.anchor):
        site = room.shrunk(rng, recipe.anchor, shares)
        if (depth := _depth(rng, piece, site, recipe.through, shares[1])) is None:
            continue
        profile = _skewed(recipe.draw(rng, site.width, site.height), site)
        piece.queue_prism(feature, site.frame, profile, depth)
        has_roomy_floor = not recipe.through and min(site.width, site.height) > 3 * SMALLEST
        if recipe.anchor is not Anchor.INTERIOR or has_roomy_floor:
            with suppress(RejectedError):
                piece.flush()
        return


def cut_pattern(rng: Random, piece: Workpiece, feature: Feature) -> None:
    """Equal features in a grid, or in a row along an edge. Their faces lie on shared planes."""
    recipe = RECIPES[feature]
    for room in open_sites(rng, piece, recipe.anchor):
        site = room.shrunk(rng, recipe.anchor, (0.6, 1.0))
        rows = rng.choice([1, 1, 2, 2, 3]) if recipe.anchor is Anchor.INTERIOR else 1
        columns = rng.randint(2, 6 - rows)
        pitch = complex(site.width / columns, site.height / rows)
        width, height = (side * rng.uniform(0.3, 0.9) for side in (pitch.real, pitch.imag))
        depth = _depth(rng, piece, site, recipe.through, 0.8)
        if depth is None or min(width, height) < SMALLEST:
            continue
        profile = recipe.draw(rng, width, height)
        for column, row in product(range(columns), range(rows)):
            frame = site.frame.moved(complex(column * pitch.real, row * pitch.imag))
            piece.queue_prism(feature, frame, profile, depth)
        piece.flush()
        return
    raise RejectedError("no pattern fitted")


def _depth(rng: Random, piece: Workpiece, site: Site, through: bool, share: float) -> float | None:
    """None where a blind feature has no room."""
    if through:
        return piece.through_depth
    deepest = _room_below(rng, piece, site) - CLEARANCE
    return SMALLEST + (deepest - SMALLEST) * rng.uniform(0, share) if deepest >= SMALLEST else None


def _room_below(rng: Random, piece: Workpiece, site: Site) -> float:
    thickness = piece.material.thickness(site.frame, site.grid())
    if rng.random() < PAST_LEDGE_SHARE:
        return thickness
    return min(thickness, piece.material.ledge_depth(site.frame, site.surround()))


def _skewed(profile: Profile, site: Site) -> Profile:
    outer = profile[0]
    if not site.skew or not isinstance(outer, Path):
        return profile
    return [Path(tuple(tuple(site.at(p.real, p.imag) for p in s) for s in outer.segments))]

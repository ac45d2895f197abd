"""Places one profiled feature on the workpiece."""

from contextlib import suppress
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
        depth = piece.through_depth
        if not recipe.through:
            deepest = _room_below(rng, piece, site) - CLEARANCE
            if deepest < SMALLEST:
                continue
            depth = SMALLEST + (deepest - SMALLEST) * rng.uniform(0, shares[1])
        profile = _skewed(recipe.draw(rng, site.width, site.height), site)
        piece.queue_prism(feature, site.frame, profile, depth)
        has_roomy_floor = not recipe.through and min(site.width, site.height) > 3 * SMALLEST
        if recipe.anchor is not Anchor.INTERIOR or has_roomy_floor:
            with suppress(RejectedError):
                piece.flush()
        return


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

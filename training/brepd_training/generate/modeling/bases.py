"""The first body of a design."""

import math
from itertools import pairwise
from random import Random

from ..body import RejectedError
from ..planar import Region
from ..sketch import GROUND, Loop, Path, Point, Segment, path, rectangle
from . import outlines as shapes
from .design import Design
from .layout import arrange, fitting, is_simple, region_of
from .outlines import Outline, arc, divisions, draw_outline, log_uniform, pick

BASES: dict[Outline, float] = {
    shapes.box: 22,
    shapes.circle: 15,
    shapes.stepped: 14,
    shapes.freehand: 12,
    shapes.stroke: 6,
    shapes.wedge: 5,
    shapes.link: 5,
    shapes.toothed: 4.5,
    shapes.tabbed: 4,
    shapes.slot: 3,
    shapes.regular: 3,
    shapes.sector: 3,
    shapes.rounded_box: 2.5,
    shapes.flatted_circle: 2,
    shapes.blob: 2,
    shapes.ellipse: 1,
}
SECTIONS: dict[Outline, float] = {
    shapes.stepped: 4,
    shapes.freehand: 4,
    shapes.wedge: 2,
    shapes.stroke: 2,
    shapes.circle: 1,
    shapes.link: 1,
    shapes.box: 0.5,
}


def extruded(rng: Random, design: Design) -> None:
    """A plate, a block or a long bar. The walls of the profile's own holes are extruded too."""
    outline = _simple(draw_outline(rng, BASES)).placed(0, design.size)
    profile = [outline]
    if rng.random() < 0.5:
        region = region_of(outline)
        profile += _lining(rng, outline) if rng.random() < 0.2 else []
        profile += arrange(rng, region) if len(profile) == 1 else []
        if rng.random() < 0.3:
            pierced = Region([chord for loop in profile for chord in region_of(loop).chords])
            profile += arrange(rng, pierced)
    low, high = pick(rng, {(0.025, 0.15): 3, (0.15, 1.5): 5.5, (1.5, 25): 1.5})
    length = design.size * log_uniform(rng, low, high)
    [design.body] = design.extrusions(GROUND, [profile], length)


def hollowed(rng: Random, design: Design) -> None:
    """A box or a cup, whose walls are either left by a cut or raised from its floor."""
    weights: dict[Outline, float] = {shapes.box: 5, shapes.circle: 3, shapes.rounded_box: 1}
    outline = draw_outline(rng, weights).placed(0, design.size)
    profile, height = [outline, *_lining(rng, outline)], design.size * log_uniform(rng, 0.15, 2)
    if len(profile) == 1:
        raise RejectedError("no lining fitted")
    floor = height * rng.uniform(0.05, 0.4)
    if rng.random() < 0.6:
        [design.body] = design.extrusions(GROUND, [[outline]], -height)
        design.cut_prisms(GROUND, [profile[1:]], height - floor)
    else:
        [design.body] = design.extrusions(GROUND, [[outline]], -floor)
        design.join(design.extrusions(GROUND, [profile], height - floor), flush=True)


def stacked(rng: Random, design: Design) -> None:
    """A bolt, a pin or a hub: coaxial extrusions, each on the end of the last."""
    weights: dict[Outline, float] = {shapes.circle: 16, shapes.regular: 2, shapes.toothed: 0.7}
    sizes = [design.size * step for step in rng.sample([0.35, 0.5, 0.62, 0.8, 1], 5)]
    bore = [shapes.circle(rng).placed(0, 0.14 * design.size)] if rng.random() < 0.25 else []
    height, tiers = 0.0, []
    for size in sizes[: rng.choice([2, 2, 2, 3, 3, 4, 5])]:
        length = design.size * log_uniform(rng, 0.1, 1.2 if size > 0.7 * design.size else 6)
        profile = [_simple(draw_outline(rng, weights)).placed(0, size), *bore]
        tiers += design.extrusions(GROUND.moved(height=height), [profile], length)
        height += length
    design.body = tiers[0]
    design.join(tiers[1:], flush=bool(bore))


def revolved(rng: Random, design: Design) -> None:
    """A shaft, a knob, a vessel, a pulley or a ring; now and then only part of a turn."""
    section = _simple(pick(rng, {_turned: 6, _vessel: 1.5, _ring: 3})(rng))
    angle = math.tau if rng.random() < 0.9 else math.radians(rng.choice([45, 90, 180, 180, 270]))
    design.body = design.revolution(GROUND.upright(), [section.placed(0, design.size)], angle)


def _simple(loop: Loop) -> Loop:
    if not is_simple(loop):
        raise RejectedError("the outline crosses itself")
    return loop


def _lining(rng: Random, outline: Loop) -> list[Loop]:
    """The inside of a tube or a frame, if one fits."""
    region = region_of(outline)
    low, size = region.box
    if isinstance(outline, Path) and math.isclose(region.area, size.real * size.imag):
        wall = min(size.real, size.imag) * rng.uniform(0.03, 0.25)
        inside = rectangle(size.real - 2 * wall, size.imag - 2 * wall)
        return [inside.placed(low + wall * (1 + 1j))]
    scale = rng.uniform(0.55, 0.94)
    return fitting(region, [outline.placed(region.centre * (1 - scale), scale)])


def _contour(rng: Random, runs: int, length: float, low: float, high: float) -> list[Segment]:
    """Upwards from height 0 to `length`: straight runs, shoulders, tapers and curves."""
    segments: list[Segment] = []
    end, straight = complex(rng.uniform(low, high)), False
    for bottom, top in pairwise(divisions(rng, runs, 0, length)):
        start = end
        if bottom and rng.random() < 0.55:
            segments.append((end,))
            start = complex(rng.uniform(low, high), bottom)
        # Two straight runs in a row would split one face in two.
        straight = rng.random() < 0.6 and not (straight and start == end)
        end = complex(start.real if straight else rng.uniform(low, high), top)
        bows = [start + (end - start) * complex(n / 3, rng.uniform(-0.08, 0.08)) for n in (1, 2)]
        curves = [(start,), arc(start, end, rng.choice([-0.2, 0.2, 0.41])), (start, *bows)]
        segments += [(start,)] if straight else rng.choices(curves, [6, 3, 1])
    return [*segments, (end,)]


def _turned(rng: Random) -> Loop:
    length = log_uniform(rng, 0.4, 10)
    outside = _contour(rng, rng.choice([1, 2, 2, 3, 3, 4, 5, 7]), length, 0.45, 1)
    rim = outside[-1][0]
    top, style = rim.imag * 1j, rng.random()
    if style < 0.35:
        return path(0, *outside, top)
    if style < 0.45:
        return path(0, *outside[:-1], rim, top + rim.real * rng.uniform(0.3, 2) * 1j)
    if style < 0.58:
        apex = top + rim.real * 1j
        return path(0, *outside[:-1], arc(rim, apex, math.tan(math.pi / 8)), apex)
    bore, seat = rng.uniform(0.1, 0.28), top * rng.uniform(0.2, 0.8)
    if style < 0.8:
        return path(bore, *outside, top + bore)
    if style < 0.92:
        return path(bore, *outside, top + 0.38, seat + 0.38, seat + bore)
    return path(0, *outside, top + bore, seat + bore, seat)


def _vessel(rng: Random) -> Loop:
    """A thin wall on a floor."""
    wall, heights = rng.uniform(0.03, 0.15), divisions(rng, rng.randint(1, 4), 0, rng.uniform(1, 4))
    outside: list[Point] = [complex(rng.uniform(0.4, 1), height) for height in heights]
    inside = [point - wall for point in reversed(outside[1:])] + [outside[0] - wall + wall * 1j]
    if len(outside) > 2 and rng.random() < 0.6:
        return path(0, tuple(outside[:-1]), outside[-1], tuple(inside[:-1]), inside[-1], wall * 1j)
    return path(0, *outside, *inside, wall * 1j)


def _ring(rng: Random) -> Loop:
    size = log_uniform(rng, 0.06, 0.55)
    return draw_outline(rng, SECTIONS).placed(1, size * 1j ** rng.randrange(4))

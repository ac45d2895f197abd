"""Arranges outlines inside a region: the holes of a profile, or the features on a face."""

from random import Random

import numpy as np

from ..patterns import pattern
from ..planar import Chord, Region, closed_chords
from ..sketch import Loop, Point
from . import outlines as shapes
from .outlines import Outline, draw_outline, log_uniform, pick

DETAILS: dict[Outline, float] = {
    shapes.circle: 48,
    shapes.box: 24,
    shapes.slot: 6,
    shapes.regular: 5,
    shapes.rounded_box: 3,
    shapes.flatted_circle: 3,
    shapes.wedge: 3,
    shapes.stepped: 2,
    shapes.freehand: 3,
    shapes.sector: 1.5,
    shapes.link: 1.5,
    shapes.ellipse: 1,
    shapes.blob: 1,
    shapes.toothed: 0.5,
}
REPEATED: dict[Outline, float] = {
    shapes.circle: 70,
    shapes.box: 18,
    shapes.slot: 6,
    shapes.regular: 3,
    shapes.wedge: 3,
}
LETTERS: dict[Outline, float] = {shapes.stroke: 6, shapes.stepped: 2, shapes.blob: 1}


def region_of(loop: Loop) -> Region:
    return Region(closed_chords(loop.outline()))


def is_simple(loop: Loop) -> bool:
    region = region_of(loop)
    return region.area > 0 and not _cross(region.chords, region.chords)


def arrange(rng: Random, region: Region) -> list[Loop]:
    """Loops that lie in the region clear of its boundary and of each other; possibly none."""
    for _ in range(4):
        layout = pick(rng, {_central: 4, _scattered: 3, _repeated: 3, _lettering: 0.15})
        if loops := fitting(region, layout(rng, region)):
            return loops
    return []


def fitting(region: Region, loops: list[Loop]) -> list[Loop]:
    kept = []
    for loop in loops:
        inner = region_of(loop)
        # The margin covers the gap between a curve and its chords.
        padded = region_of(loop.placed(-0.04 * inner.centre, 1.04))
        if (
            region.contains(inner.chords[0].start)
            and not _cross(region.chords, padded.chords + inner.chords)
            and not any(inner.contains(chord.start) for chord in region.chords[::3])
            and is_simple(loop)
        ):
            kept.append(loop)
            region = Region(region.chords + inner.chords)
    return kept


def breadth(region: Region) -> float:
    return min(region.box[1].real, region.box[1].imag)


def roomy_point(rng: Random, region: Region) -> tuple[Point, float]:
    """The best of a few points, and its distance from the boundary."""
    points = [region.random_point(rng) for _ in range(4)]
    return max(((point, region.room(point)) for point in points), key=lambda pair: pair[1])


def _central(rng: Random, region: Region) -> list[Loop]:
    size = breadth(region) / 2 * rng.uniform(0.12, 0.9)
    return [draw_outline(rng, DETAILS).placed(region.centre, size)]


def _scattered(rng: Random, region: Region) -> list[Loop]:
    loops = []
    for _ in range(rng.choice([1, 1, 2, 2, 3, 4])):
        centre, room = roomy_point(rng, region)
        if room > 0.02 * breadth(region):
            size = room * rng.uniform(0.25, 0.95) * rng.choice([1, 1j])
            loops.append(draw_outline(rng, DETAILS).placed(centre, size))
    return loops


def _repeated(rng: Random, region: Region) -> list[Loop]:
    outline, size = draw_outline(rng, REPEATED), breadth(region) * log_uniform(rng, 0.025, 0.2)
    centres = pattern(rng, region, 1.3 * size, most=rng.choice([4, 4, 6, 12]))
    heading = rng.choice([1, 1j])
    return [outline.placed(centre, size * heading) for centre in centres]


def _lettering(rng: Random, region: Region) -> list[Loop]:
    count = rng.randint(2, 5)
    size = min(breadth(region) / 3, region.box[1].real / (3.2 * count)) * rng.uniform(0.5, 1)
    centres = [region.centre + 2.8 * size * (n - (count - 1) / 2) for n in range(count)]
    return [draw_outline(rng, LETTERS).placed(at, size * 1j ** rng.randrange(4)) for at in centres]


def _cross(first: list[Chord], second: list[Chord]) -> bool:
    """Whether a chord of one list passes through the inside of a chord of the other."""
    a, b = np.array([chord[:2] for chord in first], dtype=np.complex128).T[:, :, None]
    c, d = np.array([chord[:2] for chord in second], dtype=np.complex128).T[:, None, :]
    straddles = ((c - a) / (b - a)).imag * ((d - a) / (b - a)).imag < -1e-12
    straddled = ((a - c) / (d - c)).imag * ((b - c) / (d - c)).imag < -1e-12
    return bool((straddles & straddled).any())

"""Outlines that designers sketch. Each is about two units wide and centred near the origin."""

import math
from collections.abc import Callable, Mapping
from itertools import accumulate, pairwise
from random import Random
from typing import TypeVar

from ..sketch import Loop, Oval, Path, Point, Segment, path, polygon, rectangle, stadium, turn, unit

T = TypeVar("T")
Outline = Callable[[Random], Loop]


def pick(rng: Random, weights: Mapping[T, float]) -> T:
    return rng.choices(list(weights), list(weights.values()))[0]


def log_uniform(rng: Random, low: float, high: float) -> float:
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def divisions(rng: Random, count: int, low: float, high: float) -> list[float]:
    """The `count + 1` ends of uneven intervals from `low` to `high`."""
    ends = [0.0, *accumulate(log_uniform(rng, 1, 6) for _ in range(count))]
    return [low + (high - low) * end / ends[-1] for end in ends]


def arc(start: Point, end: Point, bulge: float) -> Segment:
    """Bows to the right, which is outwards, by `bulge` times half the chord."""
    return start, (start + end) / 2 - 0.5j * bulge * (end - start)


def circle(rng: Random) -> Oval:
    return Oval(0, 1j ** rng.randrange(4))


def ellipse(rng: Random) -> Oval:
    return Oval(0, 1, rng.uniform(0.3, 0.85))


def box(rng: Random) -> Path:
    height = 2 if rng.random() < 0.2 else 2 * log_uniform(rng, 0.08, 1)
    return rectangle(2, height).placed(complex(-1, -height / 2))


def rounded_box(rng: Random) -> Path:
    return break_corners(rng, box(rng), rng.choice([1, 1, 0.5]), rounded=True)


def slot(rng: Random) -> Path:
    return stadium(2, log_uniform(rng, 0.08, 0.6))


def regular(rng: Random) -> Path:
    sides = rng.choice([3, 5, 6, 6, 6, 6, 8, 12])
    return polygon(turn(math.tau * n / sides) for n in range(sides))


def wedge(rng: Random) -> Path:
    """A triangle, a trapezium or a box less one corner."""
    top, x = rng.uniform(0.15, 1) * 1j, rng.uniform(0.1, 0.8)
    tops = [[top - 1], [top], [top + x, top - x], [top + x, top - 1], [1, top + x, top - 1]]
    return path(-1 - top, 1 - top, *rng.choice(tops))


def link(rng: Random) -> Path:
    """Two circles and their common tangents, or one circle and a square end."""
    large = rng.uniform(0.2, 0.7)
    if rng.random() < 0.5:
        side, neck = large * 1j, 1 - large
        return path(-1 - side, (neck - side, 1), neck + side, side - 1)
    small = large * rng.uniform(0.3, 0.9)
    left, right = large - 1, 1 - small
    up = turn(math.acos((large - small) / (right - left)))
    down = up.conjugate()
    return path(
        left + large * down, (right + small * down, 1), right + small * up, (left + large * up, -1)
    )


def flatted_circle(rng: Random) -> Path:
    """A circle with a flat or a key."""
    if rng.random() < 0.6:
        end = turn(rng.uniform(0.4, 1.7))
        return path((end, -1), end.conjugate())
    end, key = turn(rng.uniform(0.12, 0.4)), rng.choice([-1, 1]) * rng.uniform(0.15, 0.35)
    return path((end, -1), end.conjugate(), end.conjugate() + key, end + key)


def sector(rng: Random) -> Path:
    end, inner = turn(rng.uniform(0.3, 2.8)), rng.uniform(0.4, 0.92)
    start = end.conjugate()
    if rng.random() < 0.2:
        return path(0, (start, 1), end)
    if rng.random() < 0.7 or end.real < -0.5:
        return path((start, 1), end, (inner * end, inner), inner * start)
    caps = arc(end, inner * end, 1), arc(inner * start, start, 1)
    return path((start, 1), caps[0], (inner * end, inner), caps[1])


def skyline(rng: Random, count: int, low: float, high: float) -> list[Point]:
    """Level runs from x = 1 to x = -1, at heights between `low` and `high`, often symmetric."""
    symmetric = rng.random() < 0.5
    runs = max(2, (count + 1) // 2) if symmetric else count
    levels = [low + (high - low) * share for share in (0, rng.uniform(0.25, 0.75), 1)]
    points: list[Point] = []
    height = math.nan
    for right, left in pairwise(divisions(rng, runs, 1, 0 if symmetric else -1)):
        height = rng.choice([level for level in levels if level != height])
        points += [complex(right, height), complex(left, height)]
    if symmetric:
        return points[:-1] + [-point.conjugate() for point in reversed(points[:-1])]
    return points


def stepped(rng: Random) -> Path:
    """L, T, U, H and E sections, and their like."""
    height = log_uniform(rng, 0.2, 1)
    thinnest = height * rng.uniform(0.08, 0.5)
    top = skyline(rng, rng.choice([2, 2, 3, 3, 4, 5, 7]), thinnest, height)
    style = rng.random()
    if style < 0.55:
        return path(-1, 1, *top).placed(-0.5j * height)
    bottom = top if style < 0.8 else skyline(rng, rng.randint(2, 4), thinnest, height)
    return path(*top, *(point.conjugate() for point in reversed(bottom)))


def tabbed(rng: Random) -> Path:
    """A panel with finger joints, or a rack."""
    corners = [span[0] for span in box(rng).spans()]
    depth = min(0.15, abs(corners[0].imag) * rng.uniform(0.1, 0.4))
    slope = rng.choice([0, 0, 0, 0.2, 0.35])
    points: list[Point] = []
    for side, (start, end) in enumerate(pairwise([*corners, corners[0]])):
        tabs = rng.choice([0, 0, 1, 2, 3] if side % 2 else [side == 0, 1, 2, 3, 5, 8])
        pitch = (end - start) / (2 * tabs + 1)
        rise = rng.choice([1j, -1j]) * unit(pitch) * min(depth, 0.8 * abs(pitch))
        points.append(start)
        for tab in range(tabs):
            a, b = start + (2 * tab + 1) * pitch, start + (2 * tab + 2) * pitch
            points += [a, a + rise + slope * pitch, b + rise - slope * pitch, b]
    return polygon(points)


def toothed(rng: Random) -> Path:
    """A gear, a sprocket, a ratchet, a star or a cross."""
    teeth = round(log_uniform(rng, 3, 32))
    pitch, root = math.tau / teeth, 1 - min(0.6, rng.uniform(1.5, 4) / teeth)
    a, b, c, d = (
        radius * turn(pitch * share)
        for radius, share in ((root, -0.3), (1, -0.13), (1, 0.13), (root, 0.3))
    )
    valley, following = root * turn(pitch / 2), b * turn(pitch)
    flanks = arc(a, b, 0.15), arc(c, d, 0.15)
    thirds = [(2 * a + b) / 3 - 0.06j * (b - a), (a + 2 * b) / 3 - 0.06j * (b - a)]
    mirrored = [point.conjugate() for point in reversed(thirds)]
    tooth = rng.choice(
        [
            path(a, b, c, d),
            path(a, (b, 1), c, (d, valley)),
            path(flanks[0], (b, 1), flanks[1], (d, valley)),
            path((a, *thirds), (b, 1), (c, *mirrored), (d, valley)),
            path((b, 1), arc(c, following, -rng.uniform(0.3, 0.6))),
            path(1, root * turn(pitch * rng.choice([0.5, 0.5, 0.1]))),
        ]
    )
    return Path(tuple(s for n in range(teeth) for s in tooth.placed(0, turn(n * pitch)).segments))


def _star_points(rng: Random, count: int) -> list[Point]:
    """Points in order of angle, so that the polygon through them is simple."""
    squash, least = rng.uniform(0.3, 1), rng.uniform(0.35, 0.85)
    angles = [(n + rng.uniform(0.2, 0.8)) * math.tau / count for n in range(count)]
    points = [rng.uniform(least, 1) * turn(angle) for angle in angles]
    if rng.random() < 0.5:
        half = points[: count // 2]
        points = half + [point.conjugate() for point in reversed(half)]
    return [complex(point.real, point.imag * squash) for point in points]


def freehand(rng: Random) -> Path:
    """Lines, arcs and splines."""
    points = _star_points(rng, round(log_uniform(rng, 4, 20)))
    kinds = rng.choice([(1, 0, 0), (2, 1, 0), (1, 2, 0), (1, 1, 1), (1, 0, 3)])
    segments: list[Segment] = []
    for start, end in pairwise([*points, points[0]]):
        bows = [
            start + (end - start) * complex(n / 3, rng.uniform(-0.12, 0.08)) for n in range(1, 3)
        ]
        bulge = rng.choice([1, 1, -1]) * rng.uniform(0.1, 0.45)
        segments += rng.choices([(start,), arc(start, end, bulge), (start, *bows)], kinds)
    return Path(tuple(segments))


def blob(rng: Random) -> Path:
    """One closed spline, or a few open ones."""
    points = _star_points(rng, rng.randint(6, 12))
    if rng.random() < 0.4:
        return path(tuple(points))
    return Path(tuple(tuple(points[n : n + 3]) for n in range(0, len(points), 3)))


GLYPHS: tuple[tuple[Point, ...], ...] = (
    (-1 + 1j, -1 - 1j, 1 - 1j),
    (-1 + 1j, -1 - 1j, 1 - 1j, 1 + 1j),
    (-1 + 1j, -1j, 1 + 1j),
    (-1 - 1j, -1 + 1j, 1 - 1j, 1 + 1j),
    (-1 - 1j, -1 + 1j, -0.2j, 1 + 1j, 1 - 1j),
    (1 + 1j, -1 + 1j, -1, 1, 1 - 1j, -1 - 1j),
    (1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j, 1, 0),
    (-1 + 1j, 1j, -1j, 1 - 1j),
    (-1 - 1j, -0.5 - 1j, -0.5 + 1j, 0.5 + 1j, 0.5 - 1j, 1 - 1j),
    (-1 - 1j, -1j, 1 + 1j),
)


def stroke(rng: Random) -> Path:
    """A line of even width: a letter, or the section of a bent sheet."""
    squash, half = rng.uniform(0.5, 1), log_uniform(rng, 0.025, 0.15)
    spine = [complex(point.real, point.imag * squash) for point in rng.choice(GLYPHS)]
    normals = [-1j * unit(b - a) for a, b in pairwise(spine)]
    mitres = [normals[0], *(2 / (a + b).conjugate() for a, b in pairwise(normals)), normals[-1]]
    right = [point + half * mitre for point, mitre in zip(spine, mitres, strict=True)]
    left = [point - half * mitre for point, mitre in zip(spine, mitres, strict=True)][::-1]
    style = rng.random()
    if style < 0.45:
        return path(*right, *left)
    if style < 0.7:
        return path(*_curved(right), *_curved(left))
    return path(*_bent(right, half), *_bent(left, half))


def _curved(side: list[Point]) -> list[Segment]:
    """As fonts draw it: a parabola from each edge's middle to the next."""
    knots = [side[0], *((a + b) / 2 for a, b in pairwise(side[1:-1])), side[-1]]
    curves = [
        tuple((1 - t) ** 2 * a + 2 * t * (1 - t) * corner + t**2 * b for t in (0, 0.25, 0.5, 0.75))
        for (a, b), corner in zip(pairwise(knots), side[1:-1], strict=True)
    ]
    return [*curves, (side[-1],)]


def _bent(side: list[Point], half_width: float) -> list[Segment]:
    segments: list[Segment] = [(side[0],)]
    for before, corner, after in zip(side, side[1:], side[2:], strict=False):
        swing = unit((after - corner) / (corner - before))
        radius = half_width * (2.6 if swing.imag > 0 else 0.6)
        setback = radius * abs(swing.imag) / (1 + swing.real)
        setback = min(setback, 0.48 * abs(after - corner), 0.48 * abs(corner - before))
        segments += _broken_corner(before, corner, after, setback, rounded=True)
    return [*segments, (side[-1],)]


def _broken_corner(
    before: Point, corner: Point, after: Point, setback: float, *, rounded: bool
) -> list[Segment]:
    start, end = corner + setback * unit(before - corner), corner + setback * unit(after - corner)
    swing = (after - corner) / (corner - before)
    bulge = math.tan(math.atan2(swing.imag, swing.real) / 4)
    return [arc(start, end, bulge) if rounded else (start,), (end,)]


def break_corners(rng: Random, outline: Path, share: float, *, rounded: bool) -> Path:
    """Rounds or bevels about `share` of the corners between lines, in the sketch itself."""
    spans = outline.spans()
    size = rng.uniform(0.1, 0.45) * rng.choice([abs(span[-1] - span[0]) for span in spans])
    segments: list[Segment] = []
    for last, span in pairwise([spans[-1], *spans]):
        swing = unit((span[1] - span[0]) / (last[-1] - last[-2]))
        if len(last) == len(span) == 2 and abs(swing.imag) > 0.2 and rng.random() < share:
            setback = min(size, 0.45 * abs(last[1] - last[0]), 0.45 * abs(span[1] - span[0]))
            segments += _broken_corner(last[0], span[0], span[1], setback, rounded=rounded)
        else:
            segments.append(span[:-1])
    return Path(tuple(segments))


def _bow_lines(rng: Random, outline: Path) -> Path:
    """Turns a few lines into arcs: round ends on the short ones, shallow curves on the long."""
    segments = []
    for span in outline.spans():
        if len(span) == 2 and rng.random() < 0.2:
            bulge = rng.choice([1, 1, 0.4]) if abs(span[1] - span[0]) < 0.6 else 0.25
            segments.append(arc(span[0], span[1], bulge * rng.choice([1, 1, -0.7])))
        else:
            segments.append(span[:-1])
    return Path(tuple(segments))


def draw_outline(rng: Random, weights: Mapping[Outline, float]) -> Loop:
    """One of the outlines, sometimes reworked. It may then cross itself."""
    draw = pick(rng, weights)
    outline, style = draw(rng), rng.random()
    if not isinstance(outline, Path) or draw not in (stepped, wedge, freehand, tabbed):
        return outline
    if style < 0.13:
        return break_corners(rng, outline, rng.choice([0.3, 0.6, 1]), rounded=True)
    if style < 0.22:
        return break_corners(rng, outline, 0.3, rounded=False)
    return _bow_lines(rng, outline) if style < 0.5 else outline

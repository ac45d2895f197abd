"""Frames and closed planar loops, independent of the kernel."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Point = complex
"""A point of a sketch: products turn and scale it."""

ARC_STEPS = 8
CIRCLE_STEPS = 24


def vector(x: float, y: float, z: float) -> Array:
    return np.array((x, y, z), dtype=np.float64)


def cross(a: Array, b: Array) -> Array:
    """`np.cross` costs ten times as much on single vectors."""
    (ax, ay, az), (bx, by, bz) = a.tolist(), b.tolist()
    return vector(ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx)


def turn(angle: float) -> Point:
    """The unit vector at `angle` radians."""
    return complex(math.cos(angle), math.sin(angle))


def unit(direction: Point) -> Point:
    return direction / abs(direction)


@dataclass(frozen=True)
class Frame:
    """A sketch plane with orthonormal, right-handed axes."""

    origin: Array
    x: Array
    y: Array
    normal: Array

    @classmethod
    def of(cls, origin: Array, x: Array, normal: Array) -> Self:
        return cls(origin, x, cross(normal, x), normal)

    def at(self, point: Point, height: float = 0.0) -> Array:
        return self.origin + point.real * self.x + point.imag * self.y + height * self.normal

    def at_all(self, points: Sequence[Point], height: float = 0.0) -> Array:
        flat = np.array(points, dtype=np.complex128)[:, None]
        placed: Array = self.at(0, height) + flat.real * self.x + flat.imag * self.y
        return placed

    def project(self, points: Array) -> list[Point]:
        local = points - self.origin
        return list(map(complex, (local @ self.x).tolist(), (local @ self.y).tolist()))

    def moved(self, origin: Point = 0, heading: Point = 1, height: float = 0.0) -> Self:
        """The parallel frame at `origin` whose x axis is the unit vector `heading`."""
        x = heading.real * self.x + heading.imag * self.y
        return self.of(self.at(origin, height), x, self.normal)

    def upright(self) -> Self:
        """The frame whose y axis is this one's normal: where revolved profiles are drawn."""
        return self.of(self.origin, self.x, -self.y)


GROUND = Frame.of(vector(0, 0, 0), vector(1, 0, 0), vector(0, 0, 1))

Segment = tuple[Point, ...]
"""Runs to the next segment's start: a line (start), an arc (start, middle) or a spline."""


@dataclass(frozen=True)
class Path:
    """A closed, anticlockwise chain of segments."""

    segments: tuple[Segment, ...]

    def spans(self) -> list[Segment]:
        """Each segment's points with its end."""
        following = self.segments[1:] + self.segments[:1]
        return [(*this, after[0]) for this, after in zip(self.segments, following, strict=True)]

    def outline(self) -> list[Point]:
        points: list[Point] = []
        for span in self.spans():
            points += _arc_points(*span) if len(span) == 3 else span[:-1]
        return points

    def placed(self, shift: Point, factor: Point = 1) -> "Path":
        return Path(tuple(tuple(shift + factor * p for p in s) for s in self.segments))


@dataclass(frozen=True)
class Oval:
    """A circle, or an ellipse where `aspect` is below 1. The seam is at `centre + spoke`."""

    centre: Point
    spoke: Point
    aspect: float = 1.0

    def outline(self) -> list[Point]:
        rim = (turn(math.tau * step / CIRCLE_STEPS) for step in range(CIRCLE_STEPS))
        return [self.centre + self.spoke * complex(p.real, p.imag * self.aspect) for p in rim]

    def placed(self, shift: Point, factor: Point = 1) -> "Oval":
        return Oval(shift + factor * self.centre, factor * self.spoke, self.aspect)


Loop = Path | Oval
Profile = Sequence[Loop]
"""An outer loop, then the loops of its holes."""


def path(*segments: Point | Segment) -> Path:
    """A path in which a bare point starts a line."""
    return Path(tuple(s if isinstance(s, tuple) else (s,) for s in segments))


def polygon(points: Iterable[Point]) -> Path:
    return path(*points)


def rectangle(width: float, height: float) -> Path:
    """From the origin into the first quadrant."""
    return path(0, width, complex(width, height), height * 1j)


def stadium(length: float, radius: float) -> Path:
    """A slot with round ends, centred, `length` overall along x."""
    half, side = length / 2 - radius, radius * 1j
    return path(-half - side, (half - side, length / 2), half + side, (side - half, -length / 2))


def _arc_points(start: Point, middle: Point, end: Point) -> list[Point]:
    # A Moebius map that takes 0, 1/2 and 1 to the three points takes the line to their circle.
    ratio = (middle - start) / (end - middle)
    quarter = abs(math.atan2(ratio.imag, ratio.real)) / 2
    points = []
    for step in range(ARC_STEPS):
        angle = 2 * quarter * step / ARC_STEPS
        along, left = math.sin(angle), math.sin(2 * quarter - angle)
        points.append((start * left + end * ratio * along) / (left + ratio * along))
    return points

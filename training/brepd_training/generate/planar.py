"""The flat faces of a solid as polygons, on which later features are placed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from random import Random
from typing import NamedTuple

import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCP.GeomAbs import GeomAbs_Circle, GeomAbs_Line, GeomAbs_Plane
from OCP.TopAbs import TopAbs_EDGE, TopAbs_REVERSED
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face

from .body import Body, Label, explore
from .sketch import CIRCLE_STEPS, Frame, Point, unit, vector


class Chord(NamedTuple):
    """A straight edge, or a piece of a curved one. The face lies on its left."""

    start: Point
    end: Point
    straight: bool

    @property
    def span(self) -> Point:
        return self.end - self.start

    def nearest(self, point: Point) -> Point:
        span = self.end - self.start
        return self.start + span * min(1.0, max(0.0, ((point - self.start) / span).real))


def closed_chords(outline: Sequence[Point]) -> list[Chord]:
    return [Chord(outline[n - 1], point, False) for n, point in enumerate(outline)]


@dataclass(frozen=True)
class Region:
    """A polygon with holes."""

    chords: list[Chord]

    @cached_property
    def area(self) -> float:
        return sum((start.conjugate() * end).imag for start, end, _ in self.chords) / 2

    @cached_property
    def box(self) -> tuple[Point, Point]:
        """The lowest corner and the size."""
        xs, ys = [c.start.real for c in self.chords], [c.start.imag for c in self.chords]
        return complex(min(xs), min(ys)), complex(max(xs) - min(xs), max(ys) - min(ys))

    @property
    def centre(self) -> Point:
        return self.box[0] + self.box[1] / 2

    def random_point(self, rng: Random) -> Point:
        """Uniform in the box, so possibly outside the region."""
        low, size = self.box
        return low + complex(rng.random() * size.real, rng.random() * size.imag)

    def contains(self, point: Point) -> bool:
        inside = False
        for start, end, _ in self.chords:
            if (start.imag > point.imag) != (end.imag > point.imag):
                along = (point.imag - start.imag) / (end.imag - start.imag)
                inside ^= start.real + along * (end.real - start.real) > point.real
        return inside

    def room(self, point: Point) -> float:
        """The distance to the boundary from inside, and zero outside."""
        if not self.contains(point):
            return 0.0
        return min(abs(chord.nearest(point) - point) for chord in self.chords)


@dataclass(frozen=True)
class FlatFace(Region):
    """The frame's normal points out of the material, and its x axis along the longest line."""

    frame: Frame
    label: Label

    @cached_property
    def corners(self) -> dict[Chord, Chord]:
        """For each straight edge, the straight edge that follows it after a turn to the left."""
        lines = [chord for chord in self.chords if chord.straight]
        return {
            first: second
            for first in lines
            for second in lines
            if abs(first.end - second.start) < 1e-5 and (second.span / first.span).imag > 1e-6
        }


def flat_faces(body: Body) -> list[FlatFace]:
    flat = (_flatten(_Keyed(face), label) for face, label in body.labelled_faces())
    return [face for face in flat if face is not None]


@dataclass(frozen=True)
class _Keyed:
    """A face as a cache key: the binding hashes shapes by value but compares their wrappers."""

    face: TopoDS_Face

    def __hash__(self) -> int:
        return hash(self.face)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Keyed) and bool(self.face.IsEqual(other.face))


@lru_cache(maxsize=128)  # most faces outlast a cut
def _flatten(key: _Keyed, label: Label) -> FlatFace | None:
    surface = BRepAdaptor_Surface(key.face, False)
    if surface.GetType() != GeomAbs_Plane:
        return None
    axes = surface.Plane().Position()
    outward = 1 if axes.Direct() != (key.face.Orientation() == TopAbs_REVERSED) else -1
    frame = Frame.of(
        vector(*axes.Location().Coord()),
        vector(*axes.XDirection().Coord()),
        vector(*axes.Direction().Coord()) * outward,
    )
    edges = [_sample(TopoDS.Edge_s(edge)) for edge in explore(key.face, TopAbs_EDGE)]
    points = iter(frame.project(np.array([point for edge in edges for point in edge])))
    chords = []
    for edge in edges:
        run = [next(points) for _ in edge]
        chords += [Chord(run[n], run[n + 1], len(run) == 2) for n in range(len(run) - 1)]
    chords = [chord for chord in chords if abs(chord.span) > 1e-9]
    heading = unit(max((c.span for c in chords if c.straight), key=abs, default=1))
    aligned = [Chord(start / heading, end / heading, straight) for start, end, straight in chords]
    return FlatFace(aligned, frame.moved(heading=heading), label)


def _sample(edge: TopoDS_Edge) -> list[tuple[float, float, float]]:
    curve = BRepAdaptor_Curve(edge)
    first, last, kind = curve.FirstParameter(), curve.LastParameter(), curve.GetType()
    if edge.Orientation() == TopAbs_REVERSED:
        first, last = last, first
    if kind == GeomAbs_Line:
        return [curve.Value(first).Coord(), curve.Value(last).Coord()]
    share = abs(last - first) / math.tau if kind == GeomAbs_Circle else 0.5
    steps = max(2, round(CIRCLE_STEPS * share))
    return [curve.Value(first + (last - first) * n / steps).Coord() for n in range(steps + 1)]

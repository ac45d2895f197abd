"""Holes as a workshop drills them: in patterns, with counterbores, countersinks and points."""

import math
from dataclasses import dataclass
from random import Random

from ..patterns import pattern
from ..planar import FlatFace, Region
from ..sketch import Frame, Oval, Point, polygon, turn
from ..sweep import revolve
from .features import Feature
from .material import Prism
from .sites import CLEARANCE, SMALLEST
from .workpiece import Workpiece

COUNTERSINK_DEGREES = (60, 82, 100, 120)
"""Included angles. One of 90 degrees is the same shape as a chamfer, and is labelled as that."""
DRILL_POINT_DEGREES = (118, 118, 135, 140)


@dataclass(frozen=True)
class Hole:
    feature: Feature
    section: list[Point]
    """(radius, height) from the bottom of the axis, outwards and up to the mouth."""

    def queue(self, rng: Random, piece: Workpiece, mouth: Frame) -> None:
        frame = mouth.moved(heading=turn(rng.uniform(0, math.tau)))
        label = piece.new_label(self.feature)
        tool = revolve(frame.upright(), [polygon([*self.section, 0])], label, label, math.tau)
        hull = Prism(frame, Oval(0, self.section[-1].real).outline(), -self.section[0].imag)
        piece.queue(tool, hull)


def draw_hole(rng: Random, mouth_radius: float, thickness: float, through_depth: float) -> Hole:
    through = thickness < SMALLEST + CLEARANCE or rng.random() < 0.6
    depth = thickness
    if not through:
        depth = min(thickness - CLEARANCE, 10 * mouth_radius) * rng.uniform(0.4, 1)
    entry = _entry(rng, mouth_radius, depth)
    radius = entry[0].real
    if through:
        floor = -through_depth * 1j
        return Hole(Feature.THROUGH_HOLE, [floor, floor + radius, *entry])
    point = radius / math.tan(math.radians(rng.choice(DRILL_POINT_DEGREES)) / 2)
    if point > 0.4 * depth or rng.random() < 0.3:
        point = 0
    return Hole(Feature.BLIND_HOLE, [-depth * 1j, complex(radius, point - depth), *entry])


def _entry(rng: Random, mouth_radius: float, depth: float) -> list[Point]:
    """The section from the top of the bore to the mouth, within the upper half of `depth`."""
    style = rng.random()
    bore = mouth_radius * rng.uniform(0.5, 0.75)
    if style < 0.25:
        seat = -1j * min(depth * rng.uniform(0.15, 0.5), 2 * mouth_radius)
        return [bore + seat, mouth_radius + seat, mouth_radius]
    sink = (mouth_radius - bore) / math.tan(math.radians(rng.choice(COUNTERSINK_DEGREES)) / 2)
    if style < 0.37 and sink < depth / 2:
        return [complex(bore, -sink), mouth_radius]
    return [mouth_radius]


def drill_holes(rng: Random, piece: Workpiece) -> None:
    """One hole or a pattern of equal ones, on a face drawn by area."""
    hosts = piece.hosts()
    for host in rng.choices(hosts, [abs(host.area) for host in hosts], k=6):
        breadth = min(host.box[1].real, host.box[1].imag)
        if rng.random() < 0.4:
            radius = max(0.75, breadth * rng.uniform(0.03, 0.25))
            centres = [host.centre if rng.random() < 0.5 else host.random_point(rng)]
        else:
            radius = max(0.75, breadth * rng.uniform(0.02, 0.09))
            centres = pattern(rng, host, radius + CLEARANCE, most=6)
        if _drill_at(rng, piece, host, centres, radius):
            return


def _drill_at(
    rng: Random, piece: Workpiece, host: FlatFace, centres: list[Point], radius: float
) -> bool:
    free = Region(host.chords + piece.queued_mouths(host))
    centres = [c for c in centres if host.contains(c) and free.room(c) > radius + CLEARANCE]
    rims = [p for c in centres for p in (c, *Oval(c, radius + CLEARANCE / 2).outline()[::2])]
    if not centres or not piece.material.is_reachable(host.frame, rims):
        return False
    thickness = piece.material.thickness(host.frame, rims)
    if thickness < CLEARANCE:
        return False
    hole = draw_hole(rng, radius, thickness, piece.through_depth)
    for centre in centres:
        hole.queue(rng, piece, host.frame.moved(centre))
    return True

"""Where on the workpiece a feature fits."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from random import Random

from ..planar import Chord, FlatFace, Region
from ..sketch import Frame, Point, unit
from .features import Anchor
from .workpiece import Workpiece

SMALLEST = 2.0
"""In mm: the least width, height and depth of a feature."""
CLEARANCE = 1.0
"""In mm: the least wall left beside and below a feature."""
TRIES = 40
OBLIQUE_WEIGHT = 0.1
"""How often a slanted face hosts a feature, against a face square to the stock."""


@dataclass(frozen=True)
class Site:
    """A parallelogram in the frame's first quadrant: x grows by `skew` for each unit of y."""

    frame: Frame
    width: float
    height: float
    skew: float = 0.0

    def at(self, x: float, y: float) -> Point:
        return complex(x + self.skew * y, y)

    def grid(self) -> list[Point]:
        xs, ys = _stations(self.width), _stations(self.height)
        return [complex(x + self.skew * y, y) for x in xs for y in ys]

    def surround(self) -> list[Point]:
        """Just outside the three sides that can lie on edges of the host."""
        sides = [self.at(x, y) for x in (-0.01, self.width + 0.01) for y in _stations(self.height)]
        return sides + [self.at(x, -0.01) for x in _stations(self.width)]

    def approach_points(self) -> list[Point]:
        """The middle, and just outside the corners, so that an adjoining wall blocks the way."""
        xs, ys = (-0.01, self.width + 0.01), (-0.01, self.height + 0.01)
        return [self.at(self.width / 2, self.height / 2), *(self.at(x, y) for x in xs for y in ys)]

    def shrunk(self, rng: Random, anchor: Anchor, shares: tuple[float, float]) -> "Site":
        """A random part of the site that keeps its anchor."""
        width = max(SMALLEST, self.width * rng.uniform(*shares))
        height = max(SMALLEST, self.height * rng.uniform(*shares))
        if anchor is Anchor.SIDE:
            return replace(self, height=height)
        x = 0 if anchor is Anchor.CORNER else rng.uniform(0, self.width - width)
        y = rng.uniform(0, self.height - height) if anchor is Anchor.INTERIOR else 0
        return Site(self.frame.moved(complex(x, y)), width, height)


def open_sites(rng: Random, piece: Workpiece, anchor: Anchor) -> Iterator[Site]:
    """Largest sites at random places which a tool can reach."""
    hosts = piece.hosts()
    if anchor is Anchor.INTERIOR:
        sites = _interior_sites(rng, piece)
    elif anchor is Anchor.EDGE:
        edges = [(host, chord) for host in hosts for chord in host.chords if chord.straight]
        weights = [_weight(host) * math.comb(_stops(chord) + 1, 2) for host, chord in edges]
        sites = (_edge_site(rng, *edge) for edge in _draws(rng, edges, weights))
    else:
        corners = [(host, chord) for host in hosts for chord in host.corners]
        build = _corner_site if anchor is Anchor.CORNER else _side_site
        sites = (build(*pair) for pair in _draws(rng, corners, [_weight(h) for h, _ in corners]))
    for site in sites:
        if site is None or min(site.width, site.height) < SMALLEST:
            continue
        if piece.material.is_reachable(site.frame, site.approach_points()):
            yield site


def _draws(
    rng: Random, edges: Sequence[tuple[FlatFace, Chord]], weights: Sequence[float]
) -> list[tuple[FlatFace, Chord]]:
    return rng.choices(edges, weights, k=TRIES) if any(weights) else []


def _weight(host: FlatFace) -> float:
    return 1.0 if max(map(abs, host.frame.normal.tolist())) > 0.9999 else OBLIQUE_WEIGHT


def _stations(length: float) -> list[float]:
    steps = min(20, math.ceil(length / 0.6))
    return [0.05 + (length - 0.1) * step / steps for step in range(steps + 1)]


def _stops(edge: Chord) -> int:
    return max(0, int((abs(edge.span) - 2 * CLEARANCE) / SMALLEST))


def _edge_site(rng: Random, host: FlatFace, edge: Chord) -> Site | None:
    stops, heading = _stops(edge), unit(edge.span)
    first, last = sorted(rng.sample(range(stops + 1), 2))
    start = CLEARANCE + first * SMALLEST
    end = abs(edge.span) - CLEARANCE if last == stops else CLEARANCE + last * SMALLEST
    origin = edge.start + start * heading
    height = _headroom(host, origin, heading, end - start)
    return Site(host.frame.moved(origin, heading), end - start, height - CLEARANCE)


def _headroom(host: FlatFace, origin: Point, heading: Point, width: float) -> float:
    """How far the face reaches to the left of a stretch of its boundary."""
    heights = []
    for chord in host.chords:
        a, b = (chord.start - origin) / heading, (chord.end - origin) / heading
        low, high = max(0.0, min(a.real, b.real)), min(width, max(a.real, b.real))
        if high - low > 1e-9:
            slope = (b.imag - a.imag) / (b.real - a.real)
            heights += [a.imag + slope * (x - a.real) for x in (low, high)]
    return min((height for height in heights if height > 1e-6), default=0.0)


def _intruders(host: FlatFace, origin: Point, heading: Point, box: Point) -> list[Point]:
    """The host's vertices strictly inside a box at `origin`, in the box's axes."""
    local = ((chord.start - origin) / heading for chord in host.chords)
    return [p for p in local if 1e-6 < p.real < box.real - 1e-6 and 1e-6 < p.imag < box.imag - 1e-6]


def _corner_site(host: FlatFace, before: Chord) -> Site | None:
    edge = host.corners[before]
    if abs(unit(edge.span / before.span).real) > 1e-9:
        return None
    heading, box = unit(edge.span), complex(abs(edge.span), abs(before.span))
    limits = [box, *_intruders(host, edge.start, heading, box)]
    width, height = min(p.real for p in limits), min(p.imag for p in limits)
    return Site(host.frame.moved(edge.start, heading), width - CLEARANCE, height - CLEARANCE)


def _side_site(host: FlatFace, before: Chord) -> Site | None:
    edge = host.corners[before]
    if edge not in host.corners:
        return None
    heading = unit(edge.span)
    left, right = -before.span / heading, host.corners[edge].span / heading
    box = complex(abs(edge.span), min(left.imag, right.imag))
    height = min(p.imag for p in [box, *_intruders(host, edge.start, heading, box)])
    skew = left.real / left.imag
    if abs(skew) > 2:
        return None
    return Site(host.frame.moved(edge.start, heading), box.real, height - CLEARANCE, skew)


def _interior_sites(rng: Random, piece: Workpiece) -> Iterator[Site | None]:
    hosts = [host for host in piece.hosts() if host.area > (SMALLEST + 2 * CLEARANCE) ** 2]
    if not hosts:
        return
    # As in the published parts, features gather on the faces that already have many edges.
    weights = [_weight(host) * (len(host.chords) - 2) for host in hosts]
    for host in rng.choices(hosts, weights, k=TRIES):
        yield _interior_site(rng, host, piece.queued_mouths(host))


def _interior_site(rng: Random, host: FlatFace, mouths: list[Chord]) -> Site | None:
    base, apex = rng.choice(host.chords), rng.choice(host.chords).start
    shares = rng.choice([(1, 1, 1), (1, 2, 2), (2, 1, 2), (2, 2, 1)])
    centre = (shares[0] * base.start + shares[1] * base.end + shares[2] * apex) / sum(shares)
    if not host.contains(centre) or Region(mouths).contains(centre):
        return None
    towards = min((chord.nearest(centre) - centre for chord in host.chords + mouths), key=abs)
    half = abs(towards) - CLEARANCE
    if half < SMALLEST / 2:
        return None
    heading = unit(towards)
    return Site(host.frame.moved(centre - half * (1 + 1j) * heading, heading), 2 * half, 2 * half)

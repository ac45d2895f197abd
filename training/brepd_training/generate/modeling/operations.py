"""What a designer does to a body after the first. Each raises `RejectedError` if it cannot."""

import math
from random import Random

from OCP.Bnd import Bnd_Box
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps
from OCP.TopoDS import TopoDS_Face

from ..blend import Edge, blend, edges_of, parallel_sets, rim_sets
from ..body import Body, RejectedError
from ..planar import Chord, FlatFace
from ..sketch import GROUND, Frame, Loop, Oval, Profile, path, rectangle, unit, vector
from . import outlines as shapes
from .design import Design, Origin
from .layout import DETAILS, arrange, breadth, fitting, is_simple, region_of, roomy_point
from .outlines import Outline, arc, draw_outline, log_uniform, pick

NOTCHES: dict[Outline, float] = {
    shapes.box: 10,
    shapes.circle: 4,
    shapes.wedge: 2,
    shapes.slot: 2,
    shapes.freehand: 1.5,
    shapes.stepped: 1,
}


def boss(rng: Random, design: Design) -> None:
    """Pads, pins, lettering and tubes on a face."""
    host = design.host(rng)
    profiles: list[Profile] = [[loop] for loop in arrange(rng, host)]
    if rng.random() < 0.25:
        scale = rng.uniform(0.4, 0.85)
        profiles = [_with_bore(profile[0], scale) for profile in profiles]
    height = breadth(host) * log_uniform(rng, 0.03, 1.5)
    design.join(design.extrusions(host.frame, profiles, height))


def flange(rng: Random, design: Design) -> None:
    """A wall, a tab or a rail along an edge of a face, often with its twin."""
    host = design.host(rng)
    edge = _long_edge(rng, host)
    length, heading = abs(edge.span), unit(edge.span)
    share = rng.choice([1, 1, rng.uniform(0.15, 0.7)])
    start = edge.start + edge.span * (1 - share) * rng.choice([0, 0.5, rng.random()])
    strip = rectangle(share * length, breadth(host) * rng.uniform(0.05, 0.4)).placed(start, heading)
    strips = [strip, strip.placed(2 * host.centre, -1)][: rng.choice([1, 2])]
    height = design.size * log_uniform(rng, 0.08, 1.5)
    design.join(design.extrusions(host.frame, [[s] for s in strips], height), flush=True)


def rib(rng: Random, design: Design) -> None:
    """A gusset or a pierced lug, sketched square to a face."""
    host = design.host(rng)
    centre, room = roomy_point(rng, host)
    if room < 0.05 * design.size:
        raise RejectedError("the face is too narrow")
    half, top = 0.8 * room, room * rng.uniform(0.6, 2) * 1j
    profile: Profile = [path(-half, half, top - half)]
    if rng.random() < 0.6:
        lug = path(-half, half, arc(half + top, top - half, 1), top - half)
        eye = Oval(top, half * rng.uniform(0.3, 0.6))
        profile = (lug, eye) if rng.choice([False, True, True]) else (lug,)
    frame = host.frame.moved(centre, rng.choice([1, 1j])).upright()
    design.join(design.extrusions(frame, [profile], room * rng.uniform(0.1, 0.55)))


def pocket(rng: Random, design: Design) -> None:
    """Holes, windows, recesses and engraving: through, blind or counterbored."""
    host = design.host(rng)
    loops = arrange(rng, host)
    if not loops:
        raise RejectedError("no sketch fitted")
    thickness = design.thickness(host.frame, loops[0].outline()[0])
    depth, style = min(thickness * rng.uniform(0.1, 0.8), 3 * breadth(host)), rng.random()
    if style < 0.5:
        depth = thickness if style < 0.1 else 100 * design.size
    design.cut_prisms(host.frame, [[loop] for loop in loops], depth)
    if style > 0.85:
        scale = rng.uniform(0.4, 0.7)
        bores = [[_bore(loop, scale)] for loop in loops]
        design.cut_prisms(host.frame, bores, 100 * design.size)


def notch(rng: Random, design: Design) -> None:
    """A cut across the boundary of a face: a step, a slot or a bite."""
    host = design.host(rng)
    edge = rng.choices(host.chords, [abs(chord.span) for chord in host.chords])[0]
    centre = edge.start + edge.span * rng.choice([0.5, 0.5, rng.random()])
    size = breadth(host) * log_uniform(rng, 0.1, 0.7)
    outline = _detail(rng, NOTCHES).placed(centre, size * unit(edge.span) * rng.choice([1, 1j]))
    if rng.random() < 0.3:
        band = rectangle(10 * abs(host.box[1]), size * rng.uniform(0.2, 0.8))
        offset = complex(-5 * abs(host.box[1]), rng.choice([-0.05, 0.4]) * size)
        outline = band.placed(offset).placed(centre, unit(edge.span))
    loops = [outline, outline.placed(2 * host.centre, -1)][: rng.choice([1, 1, 2])]
    inside = centre + 0.01j * size * unit(edge.span)
    depth = design.thickness(host.frame, inside) * rng.uniform(0.15, 0.8)
    through = rng.random() < 0.35
    design.cut_prisms(
        host.frame, [[loop] for loop in loops], 100 * design.size if through else depth
    )


def side_cut(rng: Random, design: Design) -> None:
    """A cut sketched on a plane beside the body: a cross hole, a flat, a keyway or a fork."""
    box = Bnd_Box()
    BRepBndLib.Add_s(design.body.solid, box)
    low, high = vector(*box.CornerMin().Coord()), vector(*box.CornerMax().Coord())
    axis = rng.randrange(2)
    width, length, depth = (float((high - low)[n]) for n in (1 - axis, 2, axis))
    normal = (GROUND.x, GROUND.y)[axis]
    frame = Frame.of((low + high) / 2 + 0.51 * depth * normal, GROUND.normal, normal)
    along = length * rng.choice([0, 0.49, -0.49, rng.uniform(-0.4, 0.4), rng.uniform(-0.4, 0.4)])
    size = min(width, length) * rng.uniform(0.1, 0.4)
    outline = _detail(rng, DETAILS).placed(complex(along, rng.choice([0, 0, 0, width / 2])), size)
    design.cut_prisms(frame, [[outline]], depth * rng.choice([1.1, 1.1, rng.uniform(0.15, 0.5)]))


def turned_detail(rng: Random, design: Design) -> None:
    """A revolved dome, cone or bead, added to a face or sunk into it."""
    host = design.host(rng)
    centre, room = host.centre, host.room(host.centre)
    if room < 0.05 * design.size:
        centre, room = roomy_point(rng, host)
    if room < 0.05 * design.size:
        raise RejectedError("the face is too narrow")
    radius = room * rng.uniform(0.3, 0.9)
    top, waist = radius * rng.uniform(0.3, 2) * 1j, radius * rng.uniform(0.4, 0.8)
    section = rng.choice(
        [
            path(0, arc(radius, radius * 1j, math.tan(math.pi / 8)), radius * 1j),
            path(0, radius, waist + top, top),
            path(0, radius, waist + top / 3, waist + 2 * top, 2 * top),
            path(waist, arc(radius, waist, 1)),
        ]
    )
    frame = host.frame.moved(centre)
    if rng.random() < 0.4:
        design.join([design.revolution(frame.upright(), [section])])
    else:
        inward = Frame.of(frame.origin, frame.x, -frame.normal)
        design.cut([design.revolution(inward.upright(), [section])])


def fillet(rng: Random, design: Design) -> None:
    _blend(rng, design, Origin.FILLET)


def chamfer(rng: Random, design: Design) -> None:
    _blend(rng, design, Origin.CHAMFER)


def _blend(rng: Random, design: Design, origin: Origin) -> None:
    body = design.body
    edges = [edge for edge in _choose_edges(rng, body) if edge.is_sharp(body)]
    if not 0 < len(edges) <= 24:
        raise RejectedError("no edges to blend")
    faces = [body.faces[face] for face in sorted({f for edge in edges for f in edge.faces})]
    size = min(map(_width, faces)) * log_uniform(rng, 0.15, 0.8)
    if all(edge.line_key() == edges[0].line_key() is not None for edge in edges):
        # Across parallel lines the room is the faces' extent square to them, however thin the part.
        size = min(map(_area, faces)) / edges[0].length() * rng.uniform(0.05, 0.45)
    design.body = blend(
        body, edges, size, design.new_label(origin), rounded=origin is Origin.FILLET
    )


def _choose_edges(rng: Random, body: Body) -> list[Edge]:
    edges = edges_of(body)
    style = pick(rng, {"corners": 5, "rims": 3.5, "circles": 2.5, "few": 1.5, "all": 0.7})
    if style == "all" and len(edges) <= 24:
        return edges
    if style in ("corners", "all") and (sets := parallel_sets(body, edges)):
        corners = rng.choices(sets, [len(found) for found in sets])[0]
        return rng.sample(corners, min(len(corners), rng.choice([2, 4, 8, 24])))
    if style != "few" and style != "rims" and (circles := [e for e in edges if e.is_circular()]):
        return rng.sample(circles, min(len(circles), rng.choice([1, 1, 2, 2, 4])))
    if style != "few" and (rims := rim_sets(body, edges)):
        chosen = rng.sample(rims, min(len(rims), rng.choice([1, 1, 2])))
        return list(dict.fromkeys(edge for rim in chosen for edge in rim))
    return rng.sample(edges, min(len(edges), rng.choice([1, 1, 2])))


def _area(face: TopoDS_Face) -> float:
    properties = GProp_GProps()
    BRepGProp.SurfaceProperties_s(face, properties)
    return float(properties.Mass())


def _width(face: TopoDS_Face) -> float:
    """That of a long strip with the same area and perimeter."""
    perimeter = GProp_GProps()
    BRepGProp.LinearProperties_s(face, perimeter)
    return 2 * _area(face) / float(perimeter.Mass())


def _long_edge(rng: Random, host: FlatFace) -> Chord:
    lines = [chord for chord in host.chords if chord.straight]
    if not lines:
        raise RejectedError("the face has no straight edge")
    return rng.choices(lines, [abs(line.span) for line in lines])[0]


def _detail(rng: Random, weights: dict[Outline, float]) -> Loop:
    outline = draw_outline(rng, weights)
    if not is_simple(outline):
        raise RejectedError("the outline crosses itself")
    return outline


def _bore(loop: Loop, scale: float) -> Oval:
    region = region_of(loop)
    return Oval(region.centre, scale * breadth(region) / 2)


def _with_bore(loop: Loop, scale: float) -> Profile:
    return [loop, *fitting(region_of(loop), [_bore(loop, scale)])]

"""Extrusions and revolutions of sketch profiles."""

import math

from OCP.BRep import BRep_Builder
from OCP.BRepBuilderAPI import (
    BRepBuilderAPI_MakeEdge,
    BRepBuilderAPI_MakeFace,
    BRepBuilderAPI_MakeShape,
    BRepBuilderAPI_MakeVertex,
)
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism, BRepPrimAPI_MakeRevol
from OCP.GC import GC_MakeArcOfCircle
from OCP.GeomAPI import GeomAPI_Interpolate
from OCP.gp import gp_Ax1, gp_Ax2, gp_Ax3, gp_Circ, gp_Dir, gp_Elips, gp_Pln, gp_Pnt, gp_Vec
from OCP.TColgp import TColgp_HArray1OfPnt
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face, TopoDS_Vertex, TopoDS_Wire

from .body import Body, Label, RejectedError, faces_of
from .sketch import Array, Frame, Loop, Oval, Path, Profile, unit


def extrude(frame: Frame, profile: Profile, distance: float, side: Label, end: Label) -> Body:
    """Sweeps along the frame's normal, or against it where `distance` is negative."""
    direction = gp_Vec(*(frame.normal * distance).tolist())
    return _labelled(BRepPrimAPI_MakePrism(sketch_face(frame, profile), direction), side, end)


def revolve(frame: Frame, profile: Profile, side: Label, end: Label, angle: float) -> Body:
    """Sweeps about the frame's y axis."""
    axis = gp_Ax1(_point(frame.origin), _direction(frame.y))
    sweep = BRepPrimAPI_MakeRevol(sketch_face(frame, profile), axis, angle)
    return _labelled(sweep, side, end if angle < math.tau else side)


def sketch_face(frame: Frame, profile: Profile) -> TopoDS_Face:
    plane = gp_Pln(gp_Ax3(_axes(frame)))
    maker = BRepBuilderAPI_MakeFace(plane, _wire(frame, profile[0]), False)
    for hole in profile[1:]:
        maker.Add(TopoDS.Wire_s(_wire(frame, hole).Reversed()))
    return maker.Face()


def _labelled(sweep: BRepBuilderAPI_MakeShape, side: Label, end: Label) -> Body:
    if not sweep.IsDone():
        raise RejectedError("the sweep failed")
    faces = faces_of(sweep.Shape())
    first, last = sweep.FirstShape(), sweep.LastShape()
    labels = [end if face.IsSame(first) or face.IsSame(last) else side for face in faces]
    return Body(sweep.Shape(), faces, labels)


def _wire(frame: Frame, loop: Loop) -> TopoDS_Wire:
    wire, builder = TopoDS_Wire(), BRep_Builder()
    builder.MakeWire(wire)
    for edge in [_oval_edge(frame, loop)] if isinstance(loop, Oval) else _path_edges(frame, loop):
        builder.Add(wire, edge)
    wire.Closed(True)
    return wire


def _oval_edge(frame: Frame, oval: Oval) -> TopoDS_Edge:
    axes, radius = _axes(frame.moved(oval.centre, unit(oval.spoke))), abs(oval.spoke)
    if oval.aspect == 1:
        return BRepBuilderAPI_MakeEdge(gp_Circ(axes, radius)).Edge()
    return BRepBuilderAPI_MakeEdge(gp_Elips(axes, radius, radius * oval.aspect)).Edge()


def _path_edges(frame: Frame, loop: Path) -> list[TopoDS_Edge]:
    flat = loop.spans()
    placed = iter(frame.at_all([point for span in flat for point in span]).tolist())
    spans = [[gp_Pnt(*next(placed)) for _ in span] for span in flat]
    corners = [BRepBuilderAPI_MakeVertex(span[0]).Vertex() for span in spans]
    return [_edge(span, corners[n], corners[(n + 1) % len(spans)]) for n, span in enumerate(spans)]


def _edge(points: list[gp_Pnt], start: TopoDS_Vertex, end: TopoDS_Vertex) -> TopoDS_Edge:
    if len(points) == 2:
        return BRepBuilderAPI_MakeEdge(start, end).Edge()
    if len(points) == 3:
        return BRepBuilderAPI_MakeEdge(GC_MakeArcOfCircle(*points).Value(), start, end).Edge()
    periodic = start.IsSame(end)
    through = TColgp_HArray1OfPnt(1, len(points) - periodic)
    for number in range(through.Length()):
        through.SetValue(number + 1, points[number])
    spline = GeomAPI_Interpolate(through, periodic, 1e-7)
    spline.Perform()
    curve = spline.Curve()
    limits = curve.FirstParameter(), curve.LastParameter()
    return BRepBuilderAPI_MakeEdge(curve, start, end, *limits).Edge()


def _axes(frame: Frame) -> gp_Ax2:
    return gp_Ax2(_point(frame.origin), _direction(frame.normal), _direction(frame.x))


def _point(position: Array) -> gp_Pnt:
    return gp_Pnt(*position.tolist())


def _direction(direction: Array) -> gp_Dir:
    return gp_Dir(*direction.tolist())

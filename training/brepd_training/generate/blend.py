"""Fillets and chamfers, and the sets of edges that a designer picks for them."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepFilletAPI import BRepFilletAPI_MakeChamfer, BRepFilletAPI_MakeFillet
from OCP.BRepLib import BRepLib
from OCP.GCPnts import GCPnts_AbscissaPoint
from OCP.GeomAbs import GeomAbs_C0, GeomAbs_Circle, GeomAbs_Line
from OCP.TopAbs import TopAbs_EDGE, TopAbs_SHELL, TopAbs_VERTEX
from OCP.TopoDS import TopoDS, TopoDS_Edge
from OCP.TopTools import TopTools_IndexedMapOfShape

from .body import Body, Label, RejectedError, explore, trace

LOOSEST_TOLERANCE = 1e-3
"""In mm. Past it, the kernel has closed a gap by widening a vertex."""


@dataclass(frozen=True)
class Edge:
    """An edge between two different faces, given by their places in the body."""

    shape: TopoDS_Edge
    faces: tuple[int, int]

    def length(self) -> float:
        return float(GCPnts_AbscissaPoint.Length_s(BRepAdaptor_Curve(self.shape)))

    def is_circular(self) -> bool:
        return bool(BRepAdaptor_Curve(self.shape).GetType() == GeomAbs_Circle)

    def is_sharp(self, body: Body) -> bool:
        left, right = (body.faces[face] for face in self.faces)
        return bool(BRepLib.ContinuityOfFaces_s(self.shape, left, right, 0.05) == GeomAbs_C0)

    def line_key(self) -> Hashable | None:
        """Equal for parallel lines, and `None` for a curve."""
        curve = BRepAdaptor_Curve(self.shape)
        if curve.GetType() != GeomAbs_Line:
            return None
        direction = [round(value, 3) for value in curve.Line().Direction().Coord()]
        return max(tuple(direction), tuple(-value for value in direction))


def edges_of(body: Body) -> list[Edge]:
    numbers = TopTools_IndexedMapOfShape()
    sides: dict[int, list[int]] = defaultdict(list)
    for place, face in enumerate(body.faces):
        for edge in explore(face, TopAbs_EDGE):
            sides[numbers.Add(edge)].append(place)
    return [
        Edge(TopoDS.Edge_s(numbers.FindKey(number)), (faces[0], faces[1]))
        for number, faces in sides.items()
        if len(faces) == 2 and faces[0] != faces[1]
    ]


def parallel_sets(body: Body, edges: Sequence[Edge]) -> list[list[Edge]]:
    """Parallel lines within one instance: the corners of a plate, a boss or a pocket."""
    sets: dict[Hashable, list[Edge]] = defaultdict(list)
    for edge in edges:
        left, right = (body.labels[face] for face in edge.faces)
        if left == right and (key := edge.line_key()) is not None:
            sets[left, key].append(edge)
    return list(sets.values())


def rim_sets(body: Body, edges: Sequence[Edge]) -> list[list[Edge]]:
    """Where one face meets the walls of one instance: an outline, a mouth or a foot."""
    sets: dict[Hashable, list[Edge]] = defaultdict(list)
    for edge in edges:
        for face, other in (edge.faces, edge.faces[::-1]):
            sets[face, body.labels[other]].append(edge)
    return [rim for rim in sets.values() if _is_closed(rim)]


def blend(body: Body, edges: Sequence[Edge], size: float, label: Label, *, rounded: bool) -> Body:
    """Rounds or chamfers the edges. Every face that is new takes `label`."""
    maker = (BRepFilletAPI_MakeFillet if rounded else BRepFilletAPI_MakeChamfer)(body.solid)
    try:
        for edge in edges:
            maker.Add(size, edge.shape)
        maker.Build()
    except Exception as error:  # the binding's exception classes share no base of their own
        raise RejectedError("the blend failed") from error
    if not maker.IsDone():
        raise RejectedError("the blend failed")
    blended = trace(maker.Shape(), maker, body.labelled_faces(), label)
    _check_changed_faces(body, blended)
    return blended


def _is_closed(edges: Sequence[Edge]) -> bool:
    vertices = TopTools_IndexedMapOfShape()
    for edge in edges:
        for vertex in explore(edge.shape, TopAbs_VERTEX):
            vertices.Add(vertex)
    return bool(vertices.Extent() == len(edges))


def _check_changed_faces(before: Body, after: Body) -> None:
    """The kernel reports success when a blend overruns a neighbouring edge."""
    if BRep_Tool.MaxTolerance_s(after.solid, TopAbs_VERTEX) > LOOSEST_TOLERANCE:
        raise RejectedError("the blend left a gap")
    if not all(BRep_Tool.IsClosed_s(shell) for shell in explore(after.solid, TopAbs_SHELL)):
        raise RejectedError("the blend opened the shell")
    unchanged = TopTools_IndexedMapOfShape()
    for face in before.faces:
        unchanged.Add(face)
    for face in after.faces:
        if not unchanged.Contains(face) and not BRepCheck_Analyzer(face).IsValid():
            raise RejectedError("the blend left an invalid face")

"""A solid with a label on each face, and the operations that carry the labels along."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeShape
from OCP.ShapeUpgrade import ShapeUpgrade_UnifySameDomain
from OCP.TopAbs import TopAbs_FACE, TopAbs_ShapeEnum, TopAbs_SHELL, TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS, TopoDS_Face, TopoDS_Shape
from OCP.TopTools import TopTools_IndexedMapOfShape, TopTools_ListOfShape

NO_INSTANCE = -1


class RejectedError(Exception):
    """An operation gave no sound solid, so the caller draws another."""


class Label(NamedTuple):
    kind: int
    instance: int = NO_INSTANCE


def explore(shape: TopoDS_Shape, kind: TopAbs_ShapeEnum) -> list[TopoDS_Shape]:
    found = []
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        found.append(explorer.Current())
        explorer.Next()
    return found


def faces_of(shape: TopoDS_Shape) -> list[TopoDS_Face]:
    return [TopoDS.Face_s(face) for face in explore(shape, TopAbs_FACE)]


@dataclass(frozen=True)
class Body:
    """`faces` and `labels` are in explorer order."""

    solid: TopoDS_Shape
    faces: list[TopoDS_Face]
    labels: list[Label]

    def cut(self, tools: Sequence["Body"]) -> "Body":
        return self._combine(BRepAlgoAPI_Cut(), tools)

    def join(self, tools: Sequence["Body"]) -> "Body":
        return self._combine(BRepAlgoAPI_Fuse(), tools)

    def merged(self) -> "Body":
        """Makes one face of neighbours on one surface. It keeps the oldest instance's label."""
        unifier = ShapeUpgrade_UnifySameDomain(self.solid, True, True, False)
        unifier.Build()
        oldest_first = sorted(self.labelled_faces(), key=lambda pair: pair[1].instance)
        return trace(unifier.Shape(), unifier.History(), oldest_first)

    def labelled_faces(self) -> list[tuple[TopoDS_Face, Label]]:
        return list(zip(self.faces, self.labels, strict=True))

    def _combine(self, operation: BRepBuilderAPI_MakeShape, tools: Sequence["Body"]) -> "Body":
        operation.SetArguments(_shape_list([self.solid]))
        operation.SetTools(_shape_list(tool.solid for tool in tools))
        operation.SetCheckInverted(False)
        operation.Build()
        if not operation.IsDone():
            raise RejectedError("the boolean failed")
        sources = [pair for body in (self, *tools) for pair in body.labelled_faces()]
        return trace(operation.Shape(), operation, sources)


def trace(
    result: TopoDS_Shape,
    history: BRepBuilderAPI_MakeShape,
    sources: Sequence[tuple[TopoDS_Face, Label]],
    new: Label | None = None,
) -> Body:
    """Labels each face of `result` by the first source that it descends from, or else `new`."""
    solids = explore(result, TopAbs_SOLID)
    if len(solids) != 1 or len(explore(result, TopAbs_SHELL)) != 1:
        raise RejectedError("the result is not one solid without voids")
    faces = faces_of(solids[0])
    numbers = TopTools_IndexedMapOfShape()
    for face in faces:
        numbers.Add(face)
    found: dict[int, Label] = {}
    for face, label in sources:
        kept = numbers.FindIndex(face)
        for number in [kept] if kept else map(numbers.FindIndex, _drain(history.Modified(face))):
            found.setdefault(number, label)
    labels = [known for n in range(len(faces)) if (known := found.get(n + 1, new)) is not None]
    if len(labels) != len(faces):
        raise RejectedError("a face has no history")
    return Body(solids[0], faces, labels)


def _shape_list(shapes: Iterable[TopoDS_Shape]) -> TopTools_ListOfShape:
    listed = TopTools_ListOfShape()
    for shape in shapes:
        listed.Append(shape)
    return listed


def _drain(shapes: TopTools_ListOfShape) -> list[TopoDS_Shape]:
    """The binding's iterator ends with a C++ exception, which costs a millisecond."""
    if shapes.IsEmpty():
        return []
    remaining = TopTools_ListOfShape()
    remaining.Assign(shapes)
    drained = []
    while not remaining.IsEmpty():
        first = remaining.First()
        drained.append(first.Oriented(first.Orientation()))  # a copy: the node is freed next
        remaining.RemoveFirst()
    return drained

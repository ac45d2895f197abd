"""A body in the making, with the operations of a modelling history."""

import math
from collections.abc import Sequence
from enum import IntEnum
from itertools import count
from random import Random

from OCP.gp import gp_Dir, gp_Lin, gp_Pnt
from OCP.IntCurvesFace import IntCurvesFace_ShapeIntersector

from ..body import Body, Label, RejectedError
from ..planar import FlatFace, flat_faces
from ..sketch import Frame, Point, Profile
from ..sweep import extrude, revolve


class Origin(IntEnum):
    """The classes of the Fusion 360 Gallery segmentation data set, in its order."""

    EXTRUDE_SIDE = 0
    EXTRUDE_END = 1
    CUT_SIDE = 2
    CUT_END = 3
    FILLET = 4
    CHAMFER = 5
    REVOLVE_SIDE = 6
    REVOLVE_END = 7


class Design:
    """A label's instance is the number of its operation. A rejected operation changes nothing."""

    body: Body

    def __init__(self, size: float) -> None:
        self.size = size
        """In mm: about half the first sketch's width."""
        self._operations = count()

    def new_label(self, origin: Origin) -> Label:
        return Label(origin, next(self._operations))

    def extrusions(
        self, frame: Frame, profiles: Sequence[Profile], distance: float, *, cutting: bool = False
    ) -> list[Body]:
        side = self.new_label(Origin.CUT_SIDE if cutting else Origin.EXTRUDE_SIDE)
        end = side._replace(kind=Origin.CUT_END if cutting else Origin.EXTRUDE_END)
        return [extrude(frame, profile, distance, side, end) for profile in profiles]

    def revolution(self, frame: Frame, profile: Profile, angle: float = math.tau) -> Body:
        """Revolved faces have the same classes whether they add material or take it."""
        side = self.new_label(Origin.REVOLVE_SIDE)
        return revolve(frame, profile, side, side._replace(kind=Origin.REVOLVE_END), angle)

    def join(self, tools: Sequence[Body], *, flush: bool = False) -> None:
        """`flush` says that a tool may continue a face, which a modeller keeps as one face."""
        joined = self.body.join(_required(tools))
        self._accept(joined.merged() if flush else joined, tools)

    def cut(self, tools: Sequence[Body]) -> None:
        self._accept(self.body.cut(_required(tools)), tools)

    def cut_prisms(self, frame: Frame, profiles: Sequence[Profile], depth: float) -> None:
        self.cut(self.extrusions(frame, profiles, -depth, cutting=True))

    def host(self, rng: Random) -> FlatFace:
        """A flat face to sketch on. Large faces and the ends of extrusions are the likeliest."""
        faces = [face for face in flat_faces(self.body) if face.area > 1e-3 * self.size**2]
        if not faces:
            raise RejectedError("there is no flat face")
        ends = (Origin.EXTRUDE_END, Origin.CUT_END)
        weights = [face.area**0.7 * (4 if face.label.kind in ends else 1) for face in faces]
        return rng.choices(faces, weights)[0]

    def thickness(self, frame: Frame, point: Point) -> float:
        """The distance to the next face below a point of a sketch."""
        start = gp_Pnt(*frame.at(point).tolist())
        ray = IntCurvesFace_ShapeIntersector()
        ray.Load(self.body.solid, 1e-6)
        ray.Perform(gp_Lin(start, gp_Dir(*(-frame.normal).tolist())), 1e-3, 1e6)
        if not ray.NbPnt():
            raise RejectedError("there is no material below the sketch")
        return float(min(ray.WParameter(hit + 1) for hit in range(ray.NbPnt())))

    def _accept(self, body: Body, tools: Sequence[Body]) -> None:
        if not any(label.instance == tools[0].labels[0].instance for label in body.labels):
            raise RejectedError("the operation left no face")
        self.body = body


def _required(tools: Sequence[Body]) -> Sequence[Body]:
    if not tools:
        raise RejectedError("no sketch fitted")
    return tools

"""Stock under the cutter: the labelled solid, and its cheap stand-ins for placing features."""

from itertools import count

from ..body import Body, Label
from ..planar import Chord, FlatFace, closed_chords, flat_faces
from ..sketch import Frame, Loop, Profile
from ..sweep import extrude
from .features import Feature
from .material import NUDGE, Material, Prism

STOCK = Label(Feature.STOCK)


class Workpiece:
    """Cuts queue until `flush`, since one boolean with many tools is cheaper than many."""

    def __init__(self, frame: Frame, outline: Loop, depth: float) -> None:
        self.body = extrude(frame, [outline], -depth, STOCK, STOCK)
        self._stock = Prism(frame, outline.outline(), depth)
        self._cuts: list[Prism] = []
        self._queue: list[tuple[Body, Prism]] = []
        self._hosts: list[FlatFace] | None = None
        self._instances = count()
        self.material = Material(self._stock, [])
        self.through_depth = 1.1 * (depth + 2 * max(map(abs, self._stock.outline)))

    def new_label(self, feature: Feature) -> Label:
        return STOCK if feature is Feature.STOCK else Label(feature, next(self._instances))

    def hosts(self) -> list[FlatFace]:
        """The flat faces as of the last flush."""
        if self._hosts is None:
            self._hosts = flat_faces(self.body)
        return self._hosts

    def queued_mouths(self, host: FlatFace) -> list[Chord]:
        """The outlines in which the queued cuts will cross the host's plane."""
        chords = []
        for _, cut in self._queue:
            slope = float(cut.frame.normal @ host.frame.normal)
            if abs(slope) < 0.1:
                continue
            rim = cut.frame.at_all(cut.outline)
            drops = (rim - host.frame.origin) @ host.frame.normal / slope
            if -NUDGE < drops.mean() < cut.depth:
                chords += closed_chords(host.frame.project(rim - drops[:, None] * cut.frame.normal))
        return chords

    def queue_prism(self, feature: Feature, frame: Frame, profile: Profile, depth: float) -> None:
        label = self.new_label(feature)
        tool = extrude(frame, profile, -depth, label, label)
        self.queue(tool, Prism(frame, profile[0].outline(), depth))

    def queue(self, tool: Body, hull: Prism) -> None:
        self._queue.append((tool, hull))
        self.material = Material(self._stock, self._cuts + [cut for _, cut in self._queue])

    def flush(self) -> None:
        """Makes the queued cuts. If they are rejected, the workpiece is as before them."""
        queue, self._queue = self._queue, []
        if not queue:
            return
        try:
            self.replace(self.body.cut([tool for tool, _ in queue]))
            self._cuts += [cut for _, cut in queue]
        finally:
            self.material = Material(self._stock, self._cuts)

    def replace(self, body: Body) -> None:
        self.body, self._hosts = body, None

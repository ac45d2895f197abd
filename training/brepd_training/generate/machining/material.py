"""Ray queries on a convex stock less convex cuts, far cheaper than asking the kernel."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..sketch import Array, Frame, Point

NUDGE = 1e-3
"""In mm: how far a ray starts from a surface, to be on one side of it."""


@dataclass(frozen=True)
class Prism:
    """A convex, anticlockwise outline swept `depth` against the frame's normal."""

    frame: Frame
    outline: list[Point]
    depth: float

    @cached_property
    def planes(self) -> Array:
        """Rows (normal, offset), with normal . point <= offset inside."""
        frame, corners = self.frame, np.array(self.outline, dtype=np.complex128)
        outward = (-1j * (np.roll(corners, -1) - corners))[:, None]
        walls = (outward.real * frame.x + outward.imag * frame.y) / np.abs(outward)
        normals = np.vstack([walls, frame.normal, -frame.normal])
        points = np.vstack([frame.at_all(self.outline), frame.origin, frame.at(0, -self.depth)])
        return np.column_stack([normals, (normals * points).sum(axis=1)])


class Material:
    def __init__(self, stock: Prism, cuts: list[Prism]) -> None:
        prisms = [stock, *cuts]
        self._planes = np.vstack([prism.planes for prism in prisms])
        self._firsts = np.cumsum([0] + [len(prism.planes) for prism in prisms[:-1]])

    def thickness(self, frame: Frame, points: list[Point]) -> float:
        """The least depth of unbroken material below those points that lie on material."""
        enter, leave = self._spans(frame.at_all(points, -NUDGE), -frame.normal)
        inside = (enter < 0) & (leave > 0)
        on_material = inside[:, 0] & ~inside[:, 1:].any(axis=1)
        if not on_material.any():
            return 0.0
        ends = np.where((enter > 0) & (enter < leave), enter, np.inf)
        ends[:, 0] = leave[:, 0]
        return float(ends[on_material].min()) + NUDGE

    def is_reachable(self, frame: Frame, points: list[Point]) -> bool:
        """Whether a tool coming down the normal meets nothing above the points."""
        return bool(np.isinf(self._free_runs(frame.at_all(points, NUDGE), frame.normal)).all())

    def ledge_depth(self, frame: Frame, points: list[Point]) -> float:
        """The least drop to material from those points that lie in the air."""
        runs = self._free_runs(frame.at_all(points, -NUDGE), -frame.normal)
        return float(runs[runs > NUDGE].min(initial=np.inf))

    def _free_runs(self, origins: Array, direction: Array) -> Array:
        """How far each ray goes before it is in material."""
        enter, leave = self._spans(origins, direction)
        # Material can begin only where a ray is first in the stock, or where it leaves a cut.
        probes = np.column_stack([enter[:, 0], leave[:, 1:]]).clip(0) + NUDGE
        inside = (enter[:, None] < probes[..., None]) & (probes[..., None] < leave[:, None])
        solid = inside[..., 0] & ~inside[..., 1:].any(axis=-1)
        runs: Array = np.where(solid, probes, np.inf).min(axis=1)
        return runs

    def _spans(self, origins: Array, direction: Array) -> tuple[Array, Array]:
        """Where each ray enters and leaves each prism (rays x prisms); a miss leaves first."""
        rates = self._planes[:, :3] @ direction
        rates[np.abs(rates) < 1e-12] = 1e-12
        hits = (self._planes[:, 3] - origins @ self._planes[:, :3].T) / rates
        enter = np.maximum.reduceat(np.where(rates < 0, hits, -np.inf), self._firsts, axis=1)
        leave = np.minimum.reduceat(np.where(rates > 0, hits, np.inf), self._firsts, axis=1)
        return enter, leave

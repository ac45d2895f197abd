"""What the network should say of one cloud: its true elements, and each voxel's nearest."""

from dataclasses import dataclass

import numpy as np

from . import bases
from .clouds import Cloud
from .parts import PLANE, Flags, Floats, Indices, Part
from .shape import Shape
from .voxels import Level, voxelise

ON_ELEMENT = 0.8
"""Within this many voxel sides of an element, a voxel is on it."""
LEAST_HEAT = 0.25
"""Of a voxel on the largest elements. Small ones are hotter, so that they get queries too."""


@dataclass(frozen=True)
class Truth:
    """The T elements of one path, and N voxels."""

    kinds: Indices
    closed: Flags
    series: Floats  # T × orders × terms × 3
    gaps: Floats  # N × T, in voxel sides
    feet: Floats  # N × T × 3
    owners: Indices  # N: the element that a voxel is on, or −1
    heat: Floats  # N


@dataclass(frozen=True)
class Example:
    levels: list[Level]
    truths: list[Truth]
    adjacency: dict[str, Flags]


def example(cloud: Cloud, shape: Shape) -> Example:
    part, points, normals, patches = cloud
    levels, voxels = voxelise(points, normals, shape)
    centres, side = levels[-1].centres.numpy(), shape.grid >> (len(levels) - 1)
    no_flags = np.zeros(len(part.corners), bool)
    lengths = np.linalg.norm(np.diff(part.curves, axis=1), axis=2).sum(1)
    patch_gaps, patch_feet, areas = _to_patches(part, centres, (points, voxels, patches), side)
    paths = [
        (part.corners, no_flags, no_flags, *_to_corners(part, centres), np.zeros(len(no_flags))),
        (part.curves, part.curve_kinds, part.curve_closed, *_to_curves(part, centres), lengths),
        (part.grids, part.patch_kinds, part.patch_closed, patch_gaps, patch_feet, areas**0.5),
    ]
    truths = []
    for path, (shapes, kinds, closed, gaps, feet, sizes) in enumerate(paths):
        series = np.zeros(
            (len(shapes), bases.ORDERS, bases.basis(path, shape.terms, False).shape[1], 3),
            np.float32,
        )
        for at, own in enumerate(shapes):
            flat = path == 2 and bool(kinds[at] == PLANE)
            fitting = bases.fitting(path, shape.terms, bool(closed[at]), flat)
            series[at] = (fitting @ own.reshape(-1, 3)).reshape(bases.ORDERS, -1, 3)
        # An element that lies wholly in a missing region belongs to the voxels on the rim.
        gaps = side * gaps
        gaps = gaps - np.maximum(gaps.min(0) - 0.4, 0)
        truths.append(Truth(kinds.astype(int), closed, series, gaps, feet, *_owners(gaps, sizes)))
    names = ("curve_corner", "patch_curve", "patch_corner")
    return Example(levels, truths, {name: getattr(part, name) for name in names})


def _owners(gaps: Floats, sizes: Floats) -> tuple[Indices, Floats]:
    if not len(sizes):
        return np.full(len(gaps), -1), np.zeros(len(gaps), np.float32)
    nearest, rows = gaps.argmin(1), np.arange(len(gaps))
    gap, others = gaps[rows, nearest], gaps.copy()
    others[rows, nearest] = np.inf
    closeness = np.exp(-((gap / (0.75 * ON_ELEMENT)) ** 4))
    certainty = np.clip(0.2 + 1.6 * (others.min(1) - gap), 0, 1)
    smallness = np.clip(0.2 / (sizes + 1e-6), LEAST_HEAT, 1)
    heat = (closeness * certainty * smallness[nearest]).astype(np.float32)
    return np.where(gap < ON_ELEMENT, nearest, -1), heat


def _distances(centres: Floats, feet: Floats) -> Floats:
    offsets = feet - centres[:, None]
    return np.asarray(np.sqrt(np.einsum("ijk,ijk->ij", offsets, offsets)))


def _to_corners(part: Part, centres: Floats) -> tuple[Floats, Floats]:
    feet = np.broadcast_to(part.corners, (len(centres), *part.corners.shape))
    return _distances(centres, feet), feet


def _to_curves(part: Part, centres: Floats) -> tuple[Floats, Floats]:
    feet = np.empty((len(part.curves), len(centres), 3), np.float32)
    for at, curve in enumerate(part.curves):
        is_straight = not part.curve_closed[at] and np.abs(np.diff(curve, 2, axis=0)).max() < 1e-5
        line = curve[[0, -1]] if is_straight else curve
        ends = np.roll(line, -1, 0) if part.curve_closed[at] else line[1:]
        starts, steps = line[: len(ends)], ends - line[: len(ends)]
        if not is_straight:
            middles = starts + steps / 2
            nearest = (np.square(middles).sum(1) - 2 * centres @ middles.T).argmin(1)
            starts, steps = starts[nearest], steps[nearest]
        along = np.einsum("ij,ij->i", centres - starts, steps)
        shares = along / (np.einsum("ij,ij->i", steps, steps) + 1e-12)
        feet[at] = starts + shares.clip(0, 1)[:, None] * steps
    return _distances(centres, feet.swapaxes(0, 1)), feet.swapaxes(0, 1)


def _to_patches(
    part: Part, centres: Floats, cloud: tuple[Floats, Indices, Indices], side: int
) -> tuple[Floats, Floats, Floats]:
    """Within a voxel, the gap is by the patch's share of its points. Also gives the areas."""
    (points, voxels, patches), size = cloud, (len(centres), len(part.grids))
    keys = voxels * size[1] + patches
    counts, *sums = (
        np.bincount(keys, weights, size[0] * size[1]).reshape(size) for weights in (None, *points.T)
    )
    middles = part.triangles.mean(1)
    vectors = np.cross(*(part.triangles[:, 1:] - part.triangles[:, :1]).swapaxes(0, 1))
    areas = np.bincount(part.triangle_patch, np.linalg.norm(vectors, axis=1) / 2, size[1])
    # A patch with no point in a voxel is stood for by the middle of one of its triangles.
    stand_ins = part.grids[:, 0, 0].copy()
    stand_ins[part.triangle_patch] = middles
    means = np.stack(sums, 2) / counts.clip(1)[..., None]
    feet = np.where(counts[..., None] > 0, means, stand_ins).astype(np.float32)
    shares = counts / counts.sum(1, keepdims=True)
    gaps = np.where(counts > 0, 0.7 * (1 - shares) / side, 1 / side + _distances(centres, feet))
    return gaps.astype(np.float32), feet, areas.astype(float)

"""A cloud as occupied voxels at each level, with the tables that sparse convolution gathers by."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np
import torch
from torch import Tensor

from .parts import Floats, Indices
from .shape import Shape

ROWS, COLUMNS = [0, 1, 2, 0, 0, 1], [0, 1, 2, 1, 2, 2]
"""The six entries of a symmetric matrix."""
SYMMETRIC = [0, 3, 4, 3, 1, 5, 4, 5, 2]
"""Its nine entries, among those six."""
FEATURES = 19
NORMAL_FEATURES = slice(10, 16)
AROUND = np.array(list(product((-1, 0, 1), repeat=3)))
WITHIN = np.array(list(product((0, 1), repeat=3)))


@dataclass(frozen=True)
class Level:
    """N voxels, in the order of x, then y, then z. Tables count from 1, and 0 is an empty voxel."""

    features: Tensor  # N × 19
    centres: Tensor  # N × 3: the mean of each one's points
    neighbours: Tensor  # N × 27
    children: Tensor  # N × 8, at the level before
    counts: tuple[int, ...]
    """The voxels of each cloud, where several lie side by side."""

    def to(self, device: torch.device) -> "Level":
        tensors = self.features, self.centres, self.neighbours, self.children
        features, centres, neighbours, children = (tensor.to(device) for tensor in tensors)
        return Level(features, centres, neighbours, children, self.counts)


def voxelise(points: Floats, normals: Floats, shape: Shape) -> tuple[list[Level], Indices]:
    """For points in the unit cube about the origin. Also gives each one's last-level voxel."""
    x, n = (np.ascontiguousarray(values.T, np.float64) for values in (points, normals))
    # Every moment is even in n, so it does not matter which way a normal faces.
    sums = np.vstack(
        [np.ones(len(points)), x, x[ROWS] * x[COLUMNS], n[ROWS] * n[COLUMNS], n * (n * x).sum(0)]
    )
    cells = np.clip(np.floor((points.astype(np.float64) + 0.5) * shape.grid), 0, shape.grid - 1)
    cells, owners = cells.astype(np.int64), np.arange(len(points))
    levels, finer = [], None
    for depth, blocks in enumerate(shape.blocks):
        side = shape.grid >> depth
        strides = np.array([(side + 2) ** 2, side + 2, 1])
        keys = (cells + 1) @ strides
        table = np.zeros((side + 2) ** 3, np.int32)
        table[keys] = 1
        occupied = np.flatnonzero(table)
        table[occupied] = np.arange(1, len(occupied) + 1)
        voxel = table[keys].astype(np.int64) - 1
        sums = np.stack([np.bincount(voxel, row) for row in sums])
        cells, owners = occupied[:, None] // strides % (side + 2) - 1, voxel[owners]
        around = AROUND if blocks else AROUND[:0]
        children = np.zeros((len(cells), 0), np.int32)
        if finer is not None:
            children = finer[0][((2 * cells + 1) @ finer[1])[:, None] + WITHIN @ finer[1]]
        levels.append(
            Level(
                torch.from_numpy(_features(sums, cells, side)).float(),
                torch.from_numpy((sums[1:4] / sums[0]).T).float().contiguous(),
                torch.from_numpy(table[occupied[:, None] + around @ strides]),
                torch.from_numpy(children),
                (len(cells),),
            )
        )
        finer, cells = (table, strides), cells // 2
    return levels, owners


def _features(sums: Floats, cells: Indices, side: int) -> Floats:
    """Density, the points' mean and covariance, the mean of n nᵀ, and the pull of their planes."""
    means = sums / sums[0]
    centre, squares, planes, heights = means[1:4], means[4:10], means[10:16], means[16:]
    pull = heights - (planes[SYMMETRIC].reshape(3, 3, -1) * centre).sum(1)
    parts = [
        np.log(sums[0] / sums[0].mean()),
        4 * ((centre + 0.5) * side - cells.T - 0.5),
        12 * side**2 * (squares - centre[ROWS] * centre[COLUMNS]),
        planes,
        8 * side * pull,
    ]
    return np.ascontiguousarray(np.vstack(parts).T)


def collate(clouds: Sequence[Sequence[Level]]) -> list[Level]:
    def joined(tables: list[Tensor], counts: Sequence[int]) -> Tensor:
        starts = np.cumsum([0, *counts[:-1]]).tolist()
        pairs = zip(tables, starts, strict=False)
        return torch.cat([table + start * (table > 0) for table, start in pairs]).int()

    levels: list[Level] = []
    for group in zip(*clouds, strict=True):
        counts = tuple(len(level.centres) for level in group)
        levels.append(
            Level(
                torch.cat([level.features for level in group]),
                torch.cat([level.centres for level in group]),
                joined([level.neighbours for level in group], counts),
                joined(
                    [level.children for level in group], levels[-1].counts if levels else counts
                ),
                counts,
            )
        )
    return levels

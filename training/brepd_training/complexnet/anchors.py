"""Chooses the voxels that queries start from."""

import numpy as np
import torch
from torch import Tensor

NORMAL_WEIGHT = 0.15
"""What a difference in n nᵀ counts for, beside a distance."""


@torch.no_grad()
def choose(
    heat: Tensor, centres: Tensor, planes: Tensor, counts: tuple[int, ...], queries: tuple[int, ...]
) -> list[Tensor]:
    """Farthest-point sampling in which a voxel's distance is multiplied by its heat for the path.

    Gives clouds × queries voxels for each path. A cloud with too few repeats its first voxel.
    """
    places = torch.cat([centres, NORMAL_WEIGHT * planes], 1).double()
    chosen = []
    for own, warmth in zip(
        *(torch.split(own, list(counts)) for own in (places, heat)), strict=True
    ):
        squares = own.square().sum(1)
        distances = torch.addmm(squares[:, None] + squares, own, own.T, alpha=-2)
        chosen.append(_spread(distances.fill_diagonal_(0), warmth.T.double(), queries))
    starts = torch.tensor([0, *counts[:-1]]).cumsum(0)[:, None]
    return [(torch.tensor(path) + starts).to(heat.device) for path in zip(*chosen, strict=True)]


def _spread(squares: Tensor, heat: Tensor, queries: tuple[int, ...]) -> list[list[int]]:
    # Hundreds of tiny steps, in which NumPy has far less overhead.
    distances, chosen = squares.cpu().numpy(), []
    for weights, count in zip(heat.sigmoid().square().cpu().numpy(), queries, strict=True):
        scores, voxels = weights * 4, []
        for _ in range(count):
            voxels.append(int(scores.argmax()))
            np.minimum(scores, weights * distances[voxels[-1]], out=scores)
        chosen.append(sorted(voxels))
    return chosen

"""Rows, grids and circles of equal features on a face."""

import math
from itertools import combinations
from random import Random

from .planar import Region
from .sketch import Point, turn


def pattern(rng: Random, region: Region, radius: float, most: int) -> list[Point]:
    """Up to `most` centres of discs that do not overlap. Some may lie outside the region."""
    half = region.box[1] / 2 - radius * rng.uniform(1.2, 2.5) * (1 + 1j)
    is_round = not any(chord.straight for chord in region.chords)
    if rng.random() < (0.85 if is_round else 0.15):
        count = rng.randint(3, most)
        spoke = min(half.real, half.imag) * rng.uniform(0.7, 1)
        offsets = [spoke * turn(math.tau * n / count) for n in range(count)]
    else:
        rows = rng.choice([1, 2, 2] if most < 9 else [1, 2, 2, 3])
        columns = rng.choice([2, rng.randint(2, most // rows)])
        reach = half * rng.choice([1, rng.uniform(0.4, 1)])
        xs, ys = _spread(reach.real, columns), _spread(reach.imag, rows)
        offsets = [complex(x, y) for x in xs for y in ys]
    if any(abs(a - b) < 2 * radius for a, b in combinations(offsets, 2)):
        return []
    return [region.centre + offset for offset in offsets]


def _spread(reach: float, count: int) -> list[float]:
    return [reach * (2 * n / (count - 1) - 1) for n in range(count)] if count > 1 else [0.0]

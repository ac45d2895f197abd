"""Simple parts first, and then all that the queries can hold."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ..labels import DataError
from .fit import Lesson
from .shape import Shape

SIMPLE_PATCHES = 12
SIMPLE_QUERIES = (32, 56, 28)
SIMPLE_SHARE = 0.5
"""Of the steps."""
FULLEST = 0.6
"""The share of the patch queries that a part's patches may take up. The rest sit on them twice."""


def patch_count(file: Path) -> int:
    with np.load(file) as arrays:
        return len(arrays["patch_kinds"])


def lessons(parts: Sequence[Path], shape: Shape) -> list[Lesson]:
    most, counts = int(FULLEST * shape.queries[2]), {part: patch_count(part) for part in parts}
    simple = [part for part in parts if counts[part] <= min(SIMPLE_PATCHES, most)]
    larger = [part for part in parts if SIMPLE_PATCHES < counts[part] <= most]
    if not simple and not larger:
        raise DataError(f"No usable part has at most {most} faces. Use a larger `--size`.")
    few = tuple(map(min, SIMPLE_QUERIES, shape.queries))
    # Larger parts come twice as often, as the simple ones have had their turn.
    last = Lesson(simple + 2 * larger, shape.queries, 1)
    return [Lesson(simple, few, SIMPLE_SHARE), last] if simple else [last]

"""The sizes of a network, which its weight file records."""

from dataclasses import dataclass

PATHS = ("corners", "curves", "patches")


@dataclass(frozen=True)
class Shape:
    grid: int
    """Voxels along the longest side, at the first level. Each further level halves it."""
    channels: tuple[int, ...]
    """Of each level. The last is also the decoder's width."""
    blocks: tuple[int, ...]
    """Residual blocks at each level."""
    layers: int
    heads: int
    head_width: int
    hidden: int
    """The width inside feed-forward steps and heads."""
    queries: tuple[int, int, int]
    """Corners, curves and patches."""
    terms: tuple[int, int]
    """Basis functions along a curve or a patch's u, and along its v."""

    @property
    def width(self) -> int:
        return self.channels[-1]


SHAPES = {
    "small": Shape(32, (24, 96), (0, 3), 3, 4, 23, 192, (56, 104, 48), (5, 3)),
    "paper": Shape(128, (64, 128, 256, 384), (2, 2, 2, 2), 6, 8, 48, 2048, (100, 150, 100), (9, 7)),
}

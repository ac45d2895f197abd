"""The sparse residual encoder. A convolution is a gather and a matrix product."""

import math
from collections.abc import Sequence
from typing import Any

import torch
from torch import Tensor, nn
from torch.nn.functional import pad, relu

from .shape import Shape
from .voxels import FEATURES, Level


def _gather(rows: Tensor, table: Tensor) -> Tensor:
    return pad(rows, (0, 0, 1, 0)).index_select(0, table.flatten()).view(len(table), -1)


class _Convolution(torch.autograd.Function):
    """Neighbourhood is mutual, so the gradient is a gather too, and needs no slow scatter."""

    @staticmethod
    def forward(context: Any, rows: Tensor, weight: Tensor, table: Tensor) -> Tensor:  # noqa: ANN401
        context.save_for_backward(rows, weight, table)
        return _gather(rows, table) @ weight.T

    @staticmethod
    def backward(context: Any, *gradients: Tensor) -> tuple[Tensor, Tensor, None]:  # noqa: ANN401
        rows, weight, table = context.saved_tensors
        outputs, inputs = len(weight), rows.shape[1]
        around = _gather(gradients[0], table.flip(1))
        by_offset = weight.view(outputs, -1, inputs).transpose(0, 1).reshape(-1, inputs)
        weight_gradient = (around.T @ rows).view(-1, outputs, inputs).transpose(0, 1)
        return around @ by_offset, weight_gradient.reshape(outputs, -1), None


class Block(nn.Module):
    """A bottleneck round one 3 × 3 × 3 convolution."""

    def __init__(self, channels: int) -> None:
        super().__init__()
        narrow = channels // 3
        self.norm = nn.LayerNorm(channels)
        self.narrow = nn.Linear(channels, narrow)
        self.convolution = nn.Linear(27 * narrow, narrow)
        self.widen = nn.Linear(narrow, channels)

    def forward(self, states: Tensor, neighbours: Tensor) -> Tensor:
        narrow = relu(self.narrow(self.norm(states)))
        mixed = _Convolution.apply(narrow, self.convolution.weight, neighbours)
        wide: Tensor = self.widen(relu(mixed + self.convolution.bias))
        return states + wide


class Stage(nn.Module):
    def __init__(self, before: int, channels: int, blocks: int) -> None:
        super().__init__()
        self.moments = nn.Linear(FEATURES, channels)
        self.pool = nn.Linear(8 * before, channels) if before else None
        self.blocks = nn.ModuleList(Block(channels) for _ in range(blocks))

    def forward(self, finer: Tensor, level: Level) -> Tensor:
        states: Tensor = self.moments(level.features)
        if self.pool is not None:
            states = states + self.pool(_gather(relu(finer), level.children))
        for block in self.blocks:
            states = block(states, level.neighbours)
        return states


def sine_encoding(positions: Tensor, width: int) -> Tensor:
    """For each axis, `width` / 6 sines and as many cosines, from half a turn over the part to 8."""
    count = width // 6
    rates = math.pi * 16 ** (torch.arange(count, device=positions.device) / count)
    angles = positions[:, :, None] * rates
    return torch.cat([angles.sin(), angles.cos()], 2).flatten(1)


class Encoder(nn.Module):
    def __init__(self, shape: Shape) -> None:
        super().__init__()
        self.stages = nn.ModuleList(map(Stage, (0, *shape.channels), shape.channels, shape.blocks))
        self.position = nn.Linear(shape.width // 6 * 6, shape.width)
        self.norm = nn.LayerNorm(shape.width)
        nn.init.zeros_(self.position.weight)

    def forward(self, levels: Sequence[Level]) -> Tensor:
        states = levels[0].features
        for stage, level in zip(self.stages, levels, strict=True):
            states = stage(states, level)
        encoding = sine_encoding(levels[-1].centres, states.shape[1])
        memory: Tensor = self.norm(states + self.position(encoding))
        return memory

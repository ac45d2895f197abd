"""The whole network, from voxels to a prediction. `src/complex/network` is its twin in Rust."""

from collections.abc import Sequence
from dataclasses import dataclass

import torch
from torch import Tensor, nn

from . import anchors
from .attention import Places, moments
from .bases import basis
from .decoder import FeedForward, Layer
from .encoder import Encoder
from .heads import PAIRS, STEP, Elements, Heads
from .parts import Floats
from .shape import PATHS, Shape
from .voxels import NORMAL_FEATURES, Level, voxelise

RANK_MARGIN = 0.05
"""A query yields wholly to a copy whose validness logit is higher by this."""


@dataclass(frozen=True)
class Answer:
    elements: list[Elements]
    pairs: dict[str, Tensor]


@dataclass(frozen=True)
class Outputs:
    heat: Tensor  # voxels × paths: the logit that a voxel is a good anchor
    feet: Tensor  # voxels × paths × 3: the nearest element's nearest point
    anchors: list[Tensor]  # for each path, clouds × queries voxels
    answers: list[Answer]
    """After each layer in training, and else after the last."""


class ComplexNet(nn.Module):
    def __init__(self, shape: Shape) -> None:
        super().__init__()
        self.shape = shape
        self.encoder = Encoder(shape)
        self.scout = FeedForward(shape.width, shape.width, 4 * len(PATHS))
        nn.init.zeros_(self.scout.output.weight)
        self.scout.output.bias = nn.Parameter(torch.tensor([-2.0, 0, 0, 0]).repeat(len(PATHS)))
        self.starts = nn.ModuleDict({name: nn.Linear(shape.width, shape.width) for name in PATHS})
        self.layers = nn.ModuleList(Layer(shape) for _ in range(shape.layers))
        self.heads = Heads(shape)

    def forward(self, levels: Sequence[Level], queries: tuple[int, ...]) -> Outputs:
        last, memory = levels[-1], self.encoder(levels)
        scouted = self.scout(memory).unflatten(1, (len(PATHS), 4))
        heat, feet = scouted[..., 0], last.centres[:, None] + STEP * scouted[..., 1:]
        all_planes = last.features[:, NORMAL_FEATURES]
        voxels = anchors.choose(heat, last.centres, all_planes, last.counts, queries)
        planes = [all_planes[own] for own in voxels]
        places = [Places.of(feet[own, path], planes[path]) for path, own in enumerate(voxels)]
        states = [
            start(nn.functional.embedding(own, memory))
            for start, own in zip(self.starts.values(), voxels, strict=True)
        ]
        answers, voxel_moments = [], moments(last.centres)
        for layer in self.layers:
            states = layer(states, places, (memory, voxel_moments), list(last.counts))
            elements = self.heads.describe(states, places)
            places = [
                Places.of(own.feet, plane) for own, plane in zip(elements, planes, strict=True)
            ]
            if self.training or layer is self.layers[-1]:
                answers.append(Answer(elements, self.heads.relate(states, places)))
        return Outputs(heat, feet, voxels, answers)

    @torch.inference_mode()
    def predict(self, points: Floats, normals: Floats) -> dict[str, Floats]:
        """ComplexGen's arrays, for points in the unit cube about the origin."""
        device = self.scout.output.weight.device
        levels = [level.to(device) for level in voxelise(points, normals, self.shape)[0]]
        queries = tuple(min(count, len(levels[-1].centres)) for count in self.shape.queries)
        answer: Answer = self(levels, queries).answers[-1]
        arrays = {}
        for name, (rows, columns) in PAIRS.items():
            logits = answer.pairs[name][0]
            if rows != columns:
                arrays[f"{name}_similarity"] = logits.sigmoid()
            else:
                validness = answer.elements[rows].validness[0]
                arrays[f"{PATHS[rows]}_valid_prob"] = _yield_to_copies(validness, logits)
        arrays["corners_position"] = answer.elements[0].feet[0]
        for path in (1, 2):
            name, own = PATHS[path], answer.elements[path]
            opened, closed = (
                torch.from_numpy(basis(path, self.shape.terms, bool(at))).to(own.series)
                @ own.series[0, :, at]
                for at in (0, 1)
            )
            arrays[f"{name}_points"] = closed.where(own.closedness[0, :, None, None] > 0, opened)
            arrays[f"{name}_closed_prob"] = own.closedness[0].sigmoid()
            arrays[f"{name}_type_prob"] = own.kinds[0].softmax(-1)
        return {name: values.cpu().numpy() for name, values in arrays.items()}


def _yield_to_copies(validness: Tensor, sameness: Tensor) -> Tensor:
    """Several queries sit on a large element. Only the likeliest keeps its validness."""
    outranked = ((validness - validness[:, None]) / RANK_MARGIN).clamp(0, 1)
    copied = (((sameness + sameness.T) / 2).sigmoid() * outranked).amax(1)
    return validness.sigmoid() * (1 - copied)

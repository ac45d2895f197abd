"""What a query says of its element, and of its adjacency to the others."""

from collections.abc import Sequence
from dataclasses import dataclass

import torch
from torch import Tensor, nn

from .attention import Places, Question
from .bases import basis
from .decoder import FeedForward
from .parts import CURVE_KINDS, PATCH_KINDS
from .shape import PATHS, Shape

KINDS = (1, len(CURVE_KINDS), len(PATCH_KINDS))
PAIRS = {
    "curve_corner": (1, 0),
    "patch_curve": (2, 1),
    "patch_corner": (2, 0),
    "corner_corner": (0, 0),
    "curve_curve": (1, 1),
    "patch_patch": (2, 2),
}
"""Between paths the question is adjacency, and within one whether two queries are one element."""
EMBEDDING = 39
STEP = 0.05
"""The unit of a move of the foot."""
REACH = 0.2
"""The unit of a series."""


@dataclass(frozen=True)
class Elements:
    """Clouds × queries × …, with logits for probabilities."""

    validness: Tensor
    closedness: Tensor
    kinds: Tensor
    feet: Tensor  # 3: the element's point nearest to the anchor
    series: Tensor  # 2 × terms × 3: as an open element, and as a closed one


class ElementHead(FeedForward):
    def __init__(self, shape: Shape, path: int) -> None:
        self.sizes = [1, 1, KINDS[path], 3, 2 * basis(path, shape.terms, False).shape[1] * 3]
        super().__init__(shape.width, shape.hidden, sum(self.sizes))
        nn.init.zeros_(self.output.weight)
        nn.init.zeros_(self.output.bias)

    def describe(self, states: Tensor, places: Places) -> Elements:
        validness, closedness, kinds, move, series = self(states).split(self.sizes, -1)
        feet = places.feet + STEP * move
        series = REACH * series.unflatten(-1, (2, -1, 3))
        if series.shape[-2] == 1:
            series = feet[:, :, None, None].expand_as(series)
        else:
            centres = series[..., :1, :] + places.feet[:, :, None, None]
            series = torch.cat([centres, series[..., 1:, :]], -2)
        return Elements(validness[..., 0], closedness[..., 0], kinds, feet, series)


class PairHead(nn.Module):
    def __init__(self, width: int) -> None:
        super().__init__()
        self.question = Question(width, 1, EMBEDDING, sharpness=0.25)
        self.keys = nn.Linear(width, EMBEDDING)

    def forward(self, rows: tuple[Tensor, Places], columns: tuple[Tensor, Places]) -> Tensor:
        question, constant = self.question(*rows)
        keys = torch.cat([self.keys(columns[0]), columns[1].moments], -1)
        logits: Tensor = question[:, :, 0] @ keys.mT + constant
        return logits


class Heads(nn.Module):
    """One set serves every layer."""

    def __init__(self, shape: Shape) -> None:
        super().__init__()
        self.elements = nn.ModuleDict(
            {name: ElementHead(shape, path) for path, name in enumerate(PATHS)}
        )
        self.embeddings = nn.ModuleDict(
            {name: FeedForward(shape.width, shape.width, shape.width) for name in PATHS}
        )
        self.pairs = nn.ModuleDict({name: PairHead(shape.width) for name in PAIRS})

    def describe(self, states: Sequence[Tensor], places: Sequence[Places]) -> list[Elements]:
        heads = [head for head in self.elements.values() if isinstance(head, ElementHead)]
        return list(map(ElementHead.describe, heads, states, places))

    def relate(self, states: Sequence[Tensor], places: Sequence[Places]) -> dict[str, Tensor]:
        sides = [
            (embedding(state), place)
            for embedding, state, place in zip(
                self.embeddings.values(), states, places, strict=True
            )
        ]
        return {
            name: self.pairs[name](sides[rows], sides[columns])
            for name, (rows, columns) in PAIRS.items()
        }

"""Attention that knows where its keys lie.

Beside its content, a query asks for a place: it scores the offset d from itself to a key by
b·d − |L d|². That is linear in the key's position x and in x xᵀ, so it is nine more terms of the
usual dot product. The same nine, as values, tell the query where it has looked.
"""

from dataclasses import dataclass

import torch
from torch import Tensor, nn
from torch.nn.functional import scaled_dot_product_attention

from .voxels import COLUMNS, ROWS, SYMMETRIC

MOMENTS = 9
FORM = 13
"""The entries of L, the weight of the anchor's n nᵀ in it, and b."""
FIRST_FORMS = [(0.4, 1.5), (1.0, 1.0), (2.0, 0.0), (0.6, 0.0)]
"""Heads start out looking along the anchor's face or edge, close by, or far."""


def moments(positions: Tensor) -> Tensor:
    return torch.cat([positions, positions[..., ROWS] * positions[..., COLUMNS]], -1)


@dataclass(frozen=True)
class Places:
    """Where queries are: clouds × queries × …, without gradients."""

    feet: Tensor  # 3
    planes: Tensor  # 9: the mean of n nᵀ in the anchor's voxel
    moments: Tensor  # 9
    recentring: Tensor  # 9 × 9: moments(x − foot) = recentring · moments(x) + origin
    origin: Tensor  # 9

    @classmethod
    def of(cls, feet: Tensor, planes: Tensor) -> "Places":
        feet = feet.detach()
        matrix = torch.eye(MOMENTS, device=feet.device).repeat(*feet.shape[:-1], 1, 1)
        for entry, (row, column) in enumerate(zip(ROWS, COLUMNS, strict=True)):
            matrix[..., 3 + entry, row] -= feet[..., column]
            matrix[..., 3 + entry, column] -= feet[..., row]
        return cls(feet, planes[..., SYMMETRIC], moments(feet), matrix, moments(-feet))


class Question(nn.Module):
    """What each head of a query looks for."""

    products: Tensor

    def __init__(self, width: int, heads: int, head_width: int, sharpness: float = 1) -> None:
        super().__init__()
        self.heads, self.scale = heads, head_width**-0.5
        self.content = nn.Linear(width, heads * head_width)
        self.form = nn.Linear(width, heads * FORM)
        first = torch.zeros(heads, FORM)
        for head, form in enumerate(first):
            form[0:9:4], form[9] = FIRST_FORMS[head % len(FIRST_FORMS)]
        self.form.bias = nn.Parameter(sharpness * first.flatten())
        nn.init.zeros_(self.form.weight)
        # Sums the products of L's entries into the coefficients of −|L d|². Indexing is far slower.
        products = torch.zeros(3, 3, 3, 3, 6)
        for entry, (row, column) in enumerate(zip(ROWS, COLUMNS, strict=True)):
            for line in range(3):
                products[line, row, line, column, entry] = -1 if row == column else -2
        self.register_buffer("products", products.view(81, 6), persistent=False)

    def forward(self, states: Tensor, places: Places) -> tuple[Tensor, Tensor]:
        """Clouds × queries × heads × (head width + 9), and the score's part that no key changes."""
        content = self.content(states).unflatten(-1, (self.heads, -1)) * self.scale
        free, gate, slope = self.form(states).unflatten(-1, (self.heads, FORM)).split([9, 1, 3], -1)
        root = 4 * free + 16 * gate * places.planes[:, :, None]
        squares = (root[..., None] * root[..., None, :]).flatten(-2) @ self.products
        about_foot = torch.cat([8 * slope, squares], -1)
        question = torch.cat([content, about_foot @ places.recentring], -1)
        return question, (about_foot * places.origin[:, :, None]).sum(-1)


@dataclass(frozen=True)
class Keys:
    """… × keys × heads × (head width + 9)."""

    keys: Tensor
    values: Tensor


class Source(nn.Module):
    """Keys and values of the states that others attend to."""

    def __init__(self, width: int, heads: int, head_width: int) -> None:
        super().__init__()
        self.heads = heads
        self.keys = nn.Linear(width, heads * head_width, bias=False)
        self.values = nn.Linear(width, heads * head_width, bias=False)

    def forward(self, states: Tensor, place_moments: Tensor) -> Keys:
        where = place_moments[..., None, :].expand(*states.shape[:-1], self.heads, MOMENTS)
        keys, values = (
            torch.cat([layer(states).unflatten(-1, (self.heads, -1)), where], -1)
            for layer in (self.keys, self.values)
        )
        return Keys(keys, values)


def attend(questions: Tensor, keys: Tensor, values: Tensor) -> Tensor:
    """All are clouds × rows × heads × width."""
    query, key, value = (tensor.transpose(1, 2) for tensor in (questions, keys, values))
    return scaled_dot_product_attention(query, key, value, scale=1).transpose(1, 2)


class Attention(nn.Module):
    """The query's side of one step of attention."""

    def __init__(self, width: int, heads: int, head_width: int) -> None:
        super().__init__()
        self.norm = nn.LayerNorm(width)
        self.question = Question(width, heads, head_width)
        self.output = nn.Linear(heads * (head_width + MOMENTS), width)

    def absorb(self, answers: Tensor, places: Places) -> Tensor:
        content, where = torch.split(answers, [answers.shape[-1] - MOMENTS, MOMENTS], -1)
        about_foot = where @ places.recentring.mT + places.origin[:, :, None]
        change: Tensor = self.output(torch.cat([content, 8 * about_foot], -1).flatten(-2))
        return change

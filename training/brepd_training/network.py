"""The direct form in PyTorch. `src/segment/direct` computes the same from the same tensors."""

from collections import OrderedDict
from dataclasses import dataclass
from typing import Any

import torch
from torch import Tensor, nn
from torch.nn.functional import linear

from .data import Graph

POOL_PRIOR = 2.0
"""Added to a face's count of links when their sum is divided by it, so that the count shows."""


@dataclass(frozen=True)
class Shape:
    stages: int = 5
    face_width: int = 96
    edge_width: int = 64
    residual: bool = True
    """False gives the plain form, whose stages replace the states and pool by maximum alone."""


@dataclass(frozen=True)
class Prediction:
    logits: Tensor
    embeddings: Tensor
    joins: Tensor
    """For each link, the logit that both its regions are in one feature."""


class Joined(nn.Linear):
    """A linear layer over [face, other face, edge], then ReLU. A face's share is computed once."""

    def __init__(self, face_width: int, edge_width: int, outputs: int) -> None:
        super().__init__(2 * face_width + edge_width, outputs)
        self.widths = [face_width, face_width, edge_width]

    def over(self, faces: Tensor, edges: Tensor, ends: Tensor) -> Tensor:
        own, other, edge = torch.split(self.weight, self.widths, dim=1)
        sums = linear(faces, own, self.bias).index_select(0, ends[0])
        sums.add_(linear(faces, other).index_select(0, ends[1]))
        return sums.addmm_(edges, edge.T).relu_()


class MaxPool(torch.autograd.Function):
    """Each owner's maximum over rows that are not negative. Its gradient is cheaper than that of
    `scatter_reduce`, since tied rows each get all of it."""

    @staticmethod
    def forward(context: Any, rows: Tensor, owners: Tensor, count: int) -> Tensor:
        pooled = rows.new_zeros(count, rows.shape[1])
        pooled.scatter_reduce_(0, owners[:, None].expand_as(rows), rows, "amax")
        context.save_for_backward(rows, owners, pooled)
        return pooled

    @staticmethod
    def backward(context: Any, gradient: Tensor) -> tuple[Tensor, None, None]:
        rows, owners, pooled = context.saved_tensors
        is_maximum = pooled.index_select(0, owners).eq_(rows)
        return gradient.index_select(0, owners).mul_(is_maximum), None, None


def max_pool(rows: Tensor, owners: Tensor, count: int) -> Tensor:
    pooled: Tensor = MaxPool.apply(rows, owners, count)
    return pooled


def perceptron(inputs: int, hidden: int, outputs: int) -> nn.Sequential:
    layers = {
        "hidden": nn.Linear(inputs, hidden),
        "relu": nn.ReLU(inplace=True),
        "output": nn.Linear(hidden, outputs),
    }
    return nn.Sequential(OrderedDict(layers))


class PlainStage(nn.Module):
    def __init__(self, shape: Shape, *, is_last: bool) -> None:
        super().__init__()
        faces, edges = shape.face_width, shape.edge_width
        self.face = Joined(faces, edges, faces)
        self.edge = None if is_last else Joined(faces, edges, edges)

    def forward(self, faces: Tensor, edges: Tensor, ends: Tensor) -> tuple[Tensor, Tensor]:
        pooled = max_pool(self.face.over(faces, edges, ends), ends[0], len(faces))
        return pooled, edges if self.edge is None else self.edge.over(faces, edges, ends)


class ResidualStage(nn.Module):
    def __init__(self, shape: Shape) -> None:
        super().__init__()
        faces, edges = shape.face_width, shape.edge_width
        self.norm = nn.LayerNorm(faces)
        self.message = Joined(faces, edges, edges)
        self.update = perceptron(faces + 2 * edges, faces, faces)

    def forward(self, faces: Tensor, edges: Tensor, ends: Tensor) -> tuple[Tensor, Tensor]:
        normed = self.norm(faces)
        messages = self.message.over(normed, edges, ends)
        sums = messages.new_zeros(len(faces), messages.shape[1]).index_add_(0, ends[0], messages)
        means = sums / (ends[0].bincount(minlength=len(faces)) + POOL_PRIOR)[:, None]
        pooled = torch.cat([normed, max_pool(messages, ends[0], len(faces)), means], dim=1)
        return faces + self.update(pooled), edges + messages


class DirectNetwork(nn.Module):
    """Runs on the region graph, where a region is a face and each link is an edge of its own."""

    def __init__(self, shape: Shape, columns: tuple[int, int], classes: int) -> None:
        super().__init__()
        self.shape = shape
        faces, edges = shape.face_width, shape.edge_width
        self.region_encoder = perceptron(columns[0], faces, faces)
        self.link_encoder = perceptron(columns[1], edges, edges)
        self.stages = nn.ModuleList(
            ResidualStage(shape)
            if shape.residual
            else PlainStage(shape, is_last=index == shape.stages - 1)
            for index in range(shape.stages)
        )
        self.norm = nn.LayerNorm(faces) if shape.residual else nn.Identity()
        self.classifier = nn.Linear(faces, classes)
        self.join_hidden = Joined(faces, edges, edges // 2)
        self.join_output = nn.Linear(edges // 2, 1)

    def forward(self, graph: Graph) -> Prediction:
        faces, edges = self.region_encoder(graph.regions), self.link_encoder(graph.links)
        for stage in self.stages:
            faces, edges = stage(faces, edges, graph.ends)
        faces = self.norm(faces)
        joins = self.join_output(self.join_hidden.over(faces, edges, graph.ends))
        return Prediction(self.classifier(faces), faces, joins[:, 0])

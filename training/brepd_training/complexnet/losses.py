"""Matches queries to true elements, and gives each loss apart."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import torch
from scipy.optimize import linear_sum_assignment
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits as binary_loss
from torch.nn.functional import cross_entropy

from .heads import PAIRS, Elements
from .network import Outputs
from .parts import Floats, Indices
from .targets import Example, Truth

WEIGHTS = {
    "validness": 1.0,
    "type": 0.5,
    "closedness": 0.5,
    "geometry": 4.0,
    "topology": 1.0,
    "anchors": 1.0,
}
FOOT_WEIGHT = 3.0
"""Beside the series, in the geometry loss."""
HEAT_WEIGHT = 15.0
COPY_TOLERANCE = 0.25
"""The error of a series at which a copy's validness should have fallen to about a third."""


@dataclass(frozen=True)
class Assignment:
    """For the queries of one path: clouds × queries × …"""

    elements: Indices
    """−1 for none."""
    is_match: Tensor
    weights: Tensor
    """Zero for no element, and less where an element has many queries."""
    kinds: Tensor
    closed: Tensor
    feet: Tensor
    series: Tensor


def match(truth: Truth, voxels: Indices, centres: Floats, validness: Floats) -> Indices:
    """The query of each true element, by the Hungarian method: rows of query and element."""
    misplacement = np.abs(centres[:, None] - truth.series[:, 0, 0]).sum(2)
    strays = truth.owners[voxels, None] != np.arange(len(truth.kinds))
    cost = truth.gaps[voxels].clip(max=6) + strays + 4 * misplacement - 0.5 * validness[:, None]
    return np.column_stack(linear_sum_assignment(cost))


def _assign(truths: Sequence[Truth], anchors: Indices, found: Elements) -> Assignment:
    """Every element gets its match. Any other query that sits on an element learns it as a copy."""
    is_closed = (found.closedness > 0)[..., None]
    centres = found.series[:, :, 1, 0].where(is_closed, found.series[:, :, 0, 0])
    all_centres, validness = (
        centres.detach().cpu().numpy(),
        found.validness.detach().sigmoid().cpu(),
    )
    size = anchors.shape
    elements, kinds, closed = np.full(size, -1), np.zeros(size, int), np.zeros(size, bool)
    is_match, weights = np.zeros(size, bool), np.zeros(size, np.float32)
    feet = np.zeros((*size, 3), np.float32)
    series = np.zeros((*size, *truths[0].series.shape[1:]), np.float32)
    for at, (truth, voxels) in enumerate(zip(truths, anchors, strict=True)):
        if not len(truth.kinds):
            continue
        queries, matched = match(truth, voxels, all_centres[at], validness[at].numpy()).T
        own = truth.owners[voxels]
        own[queries], is_match[at, queries] = matched, True
        # A match that starts far from its element cannot be expected to find it.
        trust = np.exp(-truth.gaps[voxels, own].clip(min=1) + 1)
        weights[at] = (own >= 0) * trust * np.bincount(own + 1)[own + 1] ** -0.5
        elements[at], kinds[at], closed[at] = own, truth.kinds[own], truth.closed[own]
        feet[at], series[at] = truth.feet[voxels, own], truth.series[own]
    arrays = is_match, weights, kinds, closed, feet, series
    return Assignment(elements, *(torch.from_numpy(array).to(centres.device) for array in arrays))


def _element_losses(found: Elements, true: Assignment) -> dict[str, Tensor]:
    def mean(values: Tensor) -> Tensor:
        return (values * true.weights).sum() / true.weights.sum().clamp(min=1)

    series = found.series[:, :, 1].where(true.closed[..., None, None], found.series[:, :, 0])
    with torch.no_grad():
        orders = true.series.flatten(-2)
        squares = orders.square().sum(-1) - 2 * (orders @ series.flatten(-2)[..., None])[..., 0]
        best = true.series.take_along_dim(squares.argmin(-1)[..., None, None, None], 2)[:, :, 0]
    errors = (series - best).norm(dim=-1).sum(-1)
    quality = torch.exp(-((errors.detach() / COPY_TOLERANCE) ** 2))
    # A match counts whatever its error, and the best of an element's queries should rank first.
    validness = torch.where(true.is_match, 0.75 + 0.25 * quality, 0.55 + 0.4 * quality)
    validness = validness * (true.weights > 0.05)
    return {
        "validness": binary_loss(found.validness, validness),
        "type": mean(cross_entropy(found.kinds.mT, true.kinds, reduction="none")),
        "closedness": mean(binary_loss(found.closedness, true.closed.float(), reduction="none")),
        "geometry": mean(errors + FOOT_WEIGHT * (found.feet - true.feet).norm(dim=-1)),
    }


def _pair_targets(
    examples: Sequence[Example], assignments: Sequence[Assignment]
) -> dict[str, tuple[Tensor, Tensor]]:
    """For each pair of paths, the true 0 or 1 and its weight."""
    targets = {}
    for name, paths in PAIRS.items():
        rows, columns = (assignments[path] for path in paths)
        true = rows.elements[:, :, None] == columns.elements[:, None]
        if rows is not columns:
            for at, example in enumerate(examples):
                padded = np.pad(example.adjacency[name], (0, 1))
                true[at] = padded[rows.elements[at]][:, columns.elements[at]]
        weights = rows.weights[:, :, None] * columns.weights[:, None]
        total = (rows.weights.sum() + columns.weights.sum()).clamp(min=1)
        targets[name] = torch.from_numpy(true).to(weights), weights / total
    return targets


def _anchor_loss(outputs: Outputs, examples: Sequence[Example]) -> Tensor:
    total = outputs.heat.new_zeros(())
    for path in range(outputs.heat.shape[1]):
        truths = [example.truths[path] for example in examples]
        is_on = np.concatenate([truth.owners >= 0 for truth in truths])
        heat = np.concatenate([truth.heat for truth in truths])
        feet = np.concatenate(
            [own.feet[own.owners >= 0, own.owners[own.owners >= 0]] for own in truths]
        )
        true_heat, true_feet = (torch.from_numpy(array).to(total) for array in (heat, feet))
        misses = (outputs.feet[torch.from_numpy(is_on), path] - true_feet).norm(dim=-1)
        total = total + HEAT_WEIGHT * binary_loss(outputs.heat[:, path], true_heat)
        total = total + 20 * misses.sum() / max(len(misses), 1)
    return total


def losses(outputs: Outputs, examples: Sequence[Example]) -> dict[str, Tensor]:
    """Summed over the paths, and averaged over the layers, which share the last one's matching."""
    starts = np.cumsum([0, *(len(example.levels[-1].centres) for example in examples[:-1])])
    assignments = [
        _assign(
            [own.truths[path] for own in examples], anchors.cpu().numpy() - starts[:, None], last
        )
        for path, (anchors, last) in enumerate(
            zip(outputs.anchors, outputs.answers[-1].elements, strict=True)
        )
    ]
    pairs = _pair_targets(examples, assignments)
    terms: dict[str, list[Tensor]] = defaultdict(list)
    for answer in outputs.answers:
        for found, true in zip(answer.elements, assignments, strict=True):
            for name, loss in _element_losses(found, true).items():
                terms[name].append(loss)
        for name, (values, weights) in pairs.items():
            # A far-off true pair would otherwise outweigh the whole batch.
            logits = answer.pairs[name]
            logits = torch.where(
                logits < -4, -4 - torch.log1p((-4 - logits).clamp(min=0)) * 4, logits
            )
            terms["topology"].append(binary_loss(logits, values, weights, reduction="sum"))
    means = {name: torch.stack(parts).sum() / len(outputs.answers) for name, parts in terms.items()}
    return means | {"anchors": _anchor_loss(outputs, examples)}

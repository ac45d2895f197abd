"""The training loop, which resumes from its checkpoint, and the calibration of confidence."""

import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits, cross_entropy

from .data import UNKNOWN, Example, collate
from .muon import Muon
from .network import DirectNetwork

DEVICE = torch.device("cuda" if torch.cuda.is_available() else "cpu")
CHECKPOINT_SECONDS = 60
WARM_UP_STEPS = 50
DECAY_SHARE = 0.7
"""The rate falls to zero over this last share of the steps."""
JOIN_LOSS_WEIGHT = 0.5


@dataclass(frozen=True)
class Schedule:
    steps: int
    batch: int = 48
    """Parts."""
    rate: float = 4e-3
    weight_decay: float = 0.1
    noise: float = 0.02
    """The deviation of the noise that is added to every input."""
    seed: int = 1


@dataclass(frozen=True)
class Source:
    examples: Sequence[Example]
    share: float
    """Of each batch, relative to the other sources' shares."""


@contextmanager
def _without_denormals() -> Iterator[None]:
    """Decaying momenta become such numbers, which are very slow on a CPU."""
    torch.set_flush_denormal(True)
    try:
        yield
    finally:
        torch.set_flush_denormal(False)


@_without_denormals()
def fit(
    network: DirectNetwork, sources: Sequence[Source], schedule: Schedule, checkpoint: Path
) -> None:
    network.to(DEVICE).train()
    heads = {network.classifier.weight, network.join_output.weight}
    matrices = [value for value in network.parameters() if value.ndim == 2 and value not in heads]
    others = [value for value in network.parameters() if value.ndim < 2 or value in heads]
    muon = Muon(matrices, schedule.weight_decay)
    adam = torch.optim.AdamW(others, betas=(0.9, 0.99), weight_decay=0, fused=True)
    run = _fingerprint(network, sources, schedule)
    first_step = 0
    if checkpoint.exists() and (state := torch.load(checkpoint, DEVICE))["run"] == run:
        network.load_state_dict(state["network"])
        adam.load_state_dict(state["adam"])
        first_step, muon.momenta = state["step"], state["momenta"]
        print(f"Resuming at step {first_step}", file=sys.stderr)

    losses, saved = [], time.monotonic()
    for step in range(first_step + 1, schedule.steps + 1):
        network.zero_grad()
        loss = _loss(network, _batch(sources, schedule, step))
        loss.backward()  # type: ignore[no-untyped-call]
        left = (schedule.steps + 1 - step) / schedule.steps
        rate = schedule.rate * min(1, step / WARM_UP_STEPS, left / DECAY_SHARE)
        adam.param_groups[0]["lr"] = rate
        adam.step()
        muon.step(rate)
        losses.append(loss.item())
        if step == schedule.steps or time.monotonic() - saved > CHECKPOINT_SECONDS:
            print(f"step {step}/{schedule.steps}: loss {np.mean(losses):.4f}", file=sys.stderr)
            state = {"run": run, "step": step, "momenta": muon.momenta}
            state |= {"network": network.state_dict(), "adam": adam.state_dict()}
            torch.save(state, partial := checkpoint.with_suffix(".partial"))
            partial.replace(checkpoint)
            losses, saved = [], time.monotonic()


@torch.no_grad()
def predict(network: DirectNetwork, examples: Sequence[Example]) -> tuple[Tensor, Tensor]:
    """The logits and the true labels of all the examples' regions."""
    batches = [collate(examples[at : at + 64], DEVICE) for at in range(0, len(examples), 64)]
    logits = [network.to(DEVICE).eval()(batch.graph).logits for batch in batches]
    return torch.cat(logits), torch.cat([batch.labels for batch in batches])


def temperature(logits: Tensor, labels: Tensor) -> float:
    """The divisor of the logits under which the true labels are likeliest."""
    candidates: list[float] = np.geomspace(0.5, 8, 97).round(3).tolist()
    return min(candidates, key=lambda divisor: cross_entropy(logits / divisor, labels).item())


def _fingerprint(network: DirectNetwork, sources: Sequence[Source], schedule: Schedule) -> str:
    """Tells a checkpoint of this run from one with other settings, labels or first weights."""
    data = [
        (source.share, hash(tuple(hash(tuple(part.labels.tolist())) for part in source.examples)))
        for source in sources
    ]
    start = sum(value.double().sum().item() for value in network.parameters())
    return f"{network.shape} {schedule} {data} {start:.6f}"


def _batch(sources: Sequence[Source], schedule: Schedule, step: int) -> Example:
    """Depends on the step alone, so that a resumed run equals an unbroken one."""
    random = np.random.default_rng([schedule.seed, step])
    shares = np.array([source.share for source in sources])
    counts = random.multinomial(schedule.batch, shares / shares.sum())
    examples = [
        source.examples[index]
        for source, count in zip(sources, counts, strict=True)
        for index in random.integers(len(source.examples), size=count)
    ]
    batch = collate(examples, DEVICE)

    def noisy(values: Tensor) -> Tensor:
        # Uniform noise is several times cheaper to draw than normal noise.
        uniform = torch.from_numpy(random.random(values.shape, dtype=np.float32)).to(DEVICE)
        return values.add_(uniform.sub_(0.5), alpha=schedule.noise * 12**0.5)

    graph = replace(batch.graph, regions=noisy(batch.graph.regions), links=noisy(batch.graph.links))
    return replace(batch, graph=graph)


def _loss(network: DirectNetwork, batch: Example) -> Tensor:
    prediction = network(batch.graph)
    loss = cross_entropy(prediction.logits, batch.labels)
    if (known := batch.joined != UNKNOWN).any():
        joins = prediction.joins[known], batch.joined[known].float()
        loss = loss + JOIN_LOSS_WEIGHT * binary_cross_entropy_with_logits(*joins)
    return loss

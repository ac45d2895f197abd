"""The training loop. It resumes from its checkpoint, and spreads over cores or GPUs."""

import json
import os
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean

import numpy as np
import torch
from torch import Tensor, distributed

from ..labels import DataError
from ..muon import Muon
from . import clouds
from .losses import WEIGHTS, losses
from .network import ComplexNet
from .parts import load
from .scores import prediction_scores
from .shape import PATHS, Shape
from .targets import Example, example
from .voxels import collate

CHECKPOINT = "checkpoint.pt"
CHECKPOINT_VERSION = 1
REPORT_STEPS = 50
VALIDATION_STEPS = 500
WARM_UP_STEPS = 40
DECAY_SHARE = 0.5
"""The rate falls to zero over this last share of the steps."""
LARGEST_GRADIENT = 10.0


@dataclass(frozen=True)
class Lesson:
    """A stretch of training on some of the parts."""

    parts: Sequence[Path]
    queries: tuple[int, ...]
    until: float
    """The share of all steps after which it ends."""


@dataclass(frozen=True)
class Schedule:
    steps: int
    processes: int = 1
    batch: int = 6
    """Clouds for each process."""
    rate: float = 2e-3
    weight_decay: float = 0.03
    augment: bool = True
    seed: int = 1


@dataclass(frozen=True)
class Run:
    shape: Shape
    lessons: Sequence[Lesson]
    schedule: Schedule
    folder: Path
    validation: Sequence[Path] = ()
    """Parts for the learning curve."""


def _validate(network: ComplexNet, files: Sequence[Path]) -> dict[str, float]:
    random, scores = np.random.default_rng(0), []
    network.eval()
    for file in files:
        cloud = clouds.clean(load(file), random)
        scores.append(prediction_scores(network.predict(cloud.points, cloud.normals), cloud.part))
    network.train()
    return {f"{name}_f1": round(fmean(own[name] for own in scores), 3) for name in PATHS}


def _average_gradients(parameters: Sequence[Tensor], processes: int) -> None:
    gradients = [value.grad for value in parameters if value.grad is not None]
    flat = torch.cat([gradient.flatten() for gradient in gradients])
    distributed.all_reduce(flat)
    pieces = torch.split(flat / processes, [gradient.numel() for gradient in gradients])
    for gradient, piece in zip(gradients, pieces, strict=True):
        gradient.copy_(piece.view_as(gradient))


def _batch(shape: Shape, lesson: Lesson, schedule: Schedule, step: int, rank: int) -> list[Example]:
    """Depends on the step alone, so that a resumed run equals an unbroken one."""
    random = np.random.default_rng([schedule.seed, step, rank])
    draw = clouds.augmented if schedule.augment else clouds.clean
    chosen = random.integers(len(lesson.parts), size=schedule.batch)
    return [example(draw(load(lesson.parts[at]), random), shape) for at in chosen]


def fit(run: Run) -> ComplexNet:
    """Keeps `checkpoint.pt` in the run's folder, and appends each loss's mean to `losses.jsonl`."""
    run.folder.mkdir(parents=True, exist_ok=True)
    checkpoint = run.folder / CHECKPOINT
    if checkpoint.exists() and torch.load(checkpoint, "cpu")["shape"] != repr(run.shape):
        raise DataError(f"{checkpoint} is of another size of network. Use another `--work`.")
    # Small products gain little from threads, so each process has one. Without the other two
    # settings, glibc gives every large tensor back to the system, which then clears it again.
    os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", GLOO_SOCKET_IFNAME="lo")
    os.environ.update(MALLOC_TRIM_THRESHOLD_=str(1 << 32), MALLOC_MMAP_THRESHOLD_=str(1 << 30))
    with tempfile.TemporaryDirectory() as meeting:
        torch.multiprocessing.spawn(_work, (run, Path(meeting) / "store"), run.schedule.processes)  # type: ignore[attr-defined,no-untyped-call]
    network = ComplexNet(run.shape)
    network.load_state_dict(torch.load(checkpoint, "cpu")["network"])
    return network.eval()


def _work(rank: int, run: Run, store: Path) -> None:
    device = torch.device("cuda", rank) if torch.cuda.is_available() else torch.device("cpu")
    if device.type == "cuda":
        torch.cuda.set_device(device)
    backend = "nccl" if device.type == "cuda" else "gloo"
    processes = run.schedule.processes
    distributed.init_process_group(backend, store.as_uri(), rank=rank, world_size=processes)
    # Decaying momenta become denormal numbers, which are very slow on a CPU.
    torch.set_flush_denormal(True)
    torch.manual_seed(run.schedule.seed)
    _train(ComplexNet(run.shape).to(device), run, rank, device)
    distributed.destroy_process_group()


def _train(network: ComplexNet, run: Run, rank: int, device: torch.device) -> None:
    schedule, folder = run.schedule, run.folder
    named = dict(network.named_parameters())
    # Muon suits hidden layers. Those with few outputs of unlike meaning do better under Adam.
    plain = ("heads.elements", "scout")
    is_hidden = {
        name: value.ndim == 2 and not (name.startswith(plain) and ".output." in name)
        for name, value in named.items()
    }
    muon = Muon([named[name] for name in named if is_hidden[name]], schedule.weight_decay)
    others = [named[name] for name in named if not is_hidden[name]]
    adam = torch.optim.AdamW(others, betas=(0.9, 0.98), weight_decay=0, fused=True)
    checkpoint, first_step, seconds = folder / CHECKPOINT, 0, 0.0
    if checkpoint.exists():
        state = torch.load(checkpoint, device)
        network.load_state_dict(state["network"])
        adam.load_state_dict(state["adam"])
        first_step, seconds, muon.momenta = state["step"], state["seconds"], state["momenta"]
        print(f"Resuming at step {first_step}", file=sys.stderr)

    history: dict[str, list[float]] = defaultdict(list)
    started = time.monotonic() - seconds
    for step in range(first_step + 1, schedule.steps + 1):
        lesson = next(own for own in run.lessons if step <= own.until * schedule.steps)
        examples = _batch(network.shape, lesson, schedule, step, rank)
        levels = [level.to(device) for level in collate([own.levels for own in examples])]
        terms = losses(network(levels, lesson.queries), examples)
        network.zero_grad()
        torch.stack([WEIGHTS[name] * loss for name, loss in terms.items()]).sum().backward()  # type: ignore[no-untyped-call]
        _average_gradients(list(named.values()), schedule.processes)
        torch.nn.utils.clip_grad_norm_(named.values(), LARGEST_GRADIENT, error_if_nonfinite=True)
        left = (schedule.steps + 1 - step) / schedule.steps
        rate = schedule.rate * min(1, step / WARM_UP_STEPS, left / DECAY_SHARE)
        adam.param_groups[0]["lr"] = rate
        adam.step()
        muon.step(rate)
        for name, loss in terms.items():
            history[name].append(loss.item())
        if rank == 0 and (step % REPORT_STEPS == 0 or step == schedule.steps):
            progress = {"step": step, "seconds": round(time.monotonic() - started)}
            state = {"version": CHECKPOINT_VERSION, "shape": repr(network.shape), **progress}
            state |= {"network": network.state_dict(), "adam": adam.state_dict()}
            torch.save(state | {"momenta": muon.momenta}, partial := folder / "checkpoint.partial")
            partial.replace(checkpoint)
            means = {name: round(float(np.mean(own)), 4) for name, own in history.items()}
            if run.validation and (step % VALIDATION_STEPS == 0 or step == schedule.steps):
                means |= _validate(network, run.validation)
            print(line := json.dumps(progress | means), file=sys.stderr)
            with (folder / "losses.jsonl").open("a") as log:
                print(line, file=log)
            history.clear()

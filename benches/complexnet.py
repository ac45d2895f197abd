"""ComplexNet's forward pass in our engine and in PyTorch, at the shipped size and the paper's."""

import tempfile
from pathlib import Path

import complex_cases as cases
import numpy as np
import torch
from brepd_training.complexnet import model_file
from brepd_training.complexnet.network import ComplexNet
from brepd_training.complexnet.shape import SHAPES
from brepd_training.model_file import Card
from brepd_training.service import ROOT, Service
from complex_cases import Floats
from harness import memory_bytes, report, seconds, side_by_side, stage_seconds

ROUNDS = 7
POINTS = 20_000
MOST_POINTS = 500_000
"""The largest `sample` that the service allows."""


def block() -> tuple[Floats, Floats]:
    shape = cases.read_step((ROOT / "samples" / "block.step").read_bytes())
    points, normals, _ = cases.Mesh.of(shape).sample(POINTS)
    low, high = points.min(0), points.max(0)
    return (points - (low + high) / 2) / (high - low).max(), normals


def compare_speed(file: Path, threads: int) -> None:
    """Both sides go from points with normals to the arrays of a prediction."""
    torch.set_num_threads(threads)
    (points, normals), (network, _) = block(), model_file.load(file)
    upload = cases.npy(points, normals)
    with Service("--model-dir", file.parent, env={"RAYON_NUM_THREADS": str(threads)}) as service:

        def ours() -> float:
            response = service.post("complex", upload, format="npz", model=file.stem)
            return stage_seconds(response)["network"]

        def pytorch() -> float:
            return seconds(lambda: network.predict(points, normals))

        side_by_side(1, ours=ours, pytorch=pytorch)
        times = side_by_side(ROUNDS, ours=ours, pytorch=pytorch)
    ratio = times["pytorch"] / times["ours"]
    report(
        f"ComplexNet ({file.stem}) against PyTorch, {threads} thread{'s' * (threads > 1)}",
        f"{ratio:.2f} × ({1e3 * times['ours']:.0f} ms, {1e3 * times['pytorch']:.0f} ms)",
        "≥ 1 ×",
        met=ratio >= 1,
    )


def measure_memory(file: Path) -> None:
    """Points that fill the cube occupy the most voxels."""
    solid = np.random.default_rng(0).random((MOST_POINTS, 3))
    for what, upload in (("a part", cases.npy(*block())), ("a full cube", cases.npy(solid))):
        with Service("--model-dir", file.parent) as service:
            query: dict[str, str | float] = {"model": file.stem, "sample": MOST_POINTS}
            service.post("complex", upload, format="npz", **query).raise_for_status()
            peak = memory_bytes(service, peak=True, workers=False)
        measured = f"{peak / 1e6:.0f} MB"
        report(f"Peak memory ({file.stem}), {what}", measured, "< 2000 MB", met=peak < 2e9)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        paper = Path(folder) / "paper.safetensors"
        model_file.save(ComplexNet(SHAPES["paper"]), Card(), paper)
        for file in (ROOT / "models" / "complexnet.safetensors", paper):
            for threads in (1, 2):
                compare_speed(file, threads)
            measure_memory(file)


if __name__ == "__main__":
    main()

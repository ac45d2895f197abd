"""The published default network in our engine and in PyTorch, and its memory on a large part."""

import io
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import torch
from brepd_training.published import KernelNetwork, Part, load_checkpoint
from brepd_training.service import Service, binary
from harness import (
    SCRATCH,
    PeakMemory,
    fusion_parts,
    memory_bytes,
    report,
    require_reference_data,
    seconds,
    side_by_side,
    stage_seconds,
    write_step,
)
from OCP.BRep import BRep_Builder
from OCP.BRepPrimAPI import BRepPrimAPI_MakeBox
from OCP.gp import gp_Pnt
from OCP.TopoDS import TopoDS_Compound

MODEL = "published"
ROUNDS = 5
LARGE_FACES = 20_000


def compare_speed(models: Path, network: KernelNetwork, threads: int) -> None:
    """Both sides start from the feature arrays. Only ours is charged for following the walks."""
    torch.set_num_threads(threads)
    files = fusion_parts()
    with Service("--model-dir", models, env={"RAYON_NUM_THREADS": str(threads)}) as service:
        responses = (service.post("features", file, format="npz") for file in files)
        parts = [Part.from_arrays(np.load(io.BytesIO(npz.content))) for npz in responses]

        def ours() -> float:
            responses = (service.post("segment", file, model=MODEL) for file in files)
            return sum(stage_seconds(response)["network"] for response in responses)

        def pytorch() -> float:
            with torch.inference_mode():
                return seconds(lambda: [network(part) for part in parts])

        # PyTorch prepares its convolutions for each new batch size.
        side_by_side(1, ours=ours, pytorch=pytorch)
        times = side_by_side(ROUNDS, ours=ours, pytorch=pytorch)
    ratio = times["pytorch"] / times["ours"]
    report(
        f"Published network against PyTorch, {threads} thread{'s' * (threads > 1)}",
        f"{ratio:.2f} × ({times['ours']:.2f} s, {times['pytorch']:.2f} s)",
        "≥ 2 ×",
        met=ratio >= 2,
    )


def large_part() -> Path:
    """Separate boxes, since the network's memory depends only on the entity counts."""
    path = SCRATCH / f"boxes-{LARGE_FACES}.step"
    if not path.exists():
        builder, boxes = BRep_Builder(), TopoDS_Compound()
        builder.MakeCompound(boxes)
        for index in range(-(-LARGE_FACES // 6)):
            corner = gp_Pnt(index % 60 * 2, index // 60 * 2, 0)
            builder.Add(boxes, BRepPrimAPI_MakeBox(corner, 1, 1, 1 + index % 7).Shape())
        write_step(boxes, path)
    return path


def measure_memory(models: Path) -> None:
    flags = ("--model-dir", str(models), "--timeout", "600", "--workers", "1")
    with Service(*flags) as service, PeakMemory(service) as peak:
        faces = len(service.post("segment", large_part(), model=MODEL).json()["labels"])
        own = memory_bytes(service, peak=True, workers=False)
    for what, size in (("the service", own), ("it and its worker", peak.bytes)):
        measured = f"{size / 1e6:.0f} MB"
        report(f"Peak memory of {what}, {faces:,} faces", measured, "< 1000 MB", met=size < 1e9)


def main() -> None:
    checkpoint = require_reference_data() / "checkpoints" / "default.ckpt"
    with tempfile.TemporaryDirectory() as folder:
        model = Path(folder) / f"{MODEL}.safetensors"
        command = [binary(), "model", "import", checkpoint, "-o", model]
        subprocess.run(list(map(str, command)), check=True, capture_output=True)
        for threads in (1, 2):
            compare_speed(model.parent, load_checkpoint(checkpoint), threads)
        measure_memory(model.parent)


if __name__ == "__main__":
    main()

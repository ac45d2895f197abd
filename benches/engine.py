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
    with Service("--model-dir", models, "--timeout", "600", "--workers", "1") as service:
        response = service.post("segment", large_part(), model=MODEL)
        stages = stage_seconds(response)
        own, with_worker = (memory_bytes(service, peak=True, workers=w) for w in (False, True))
    faces = len(response.json()["labels"])
    report(
        f"Peak memory of the service, {faces:,} faces",
        f"{own / 1e6:.0f} MB (network {stages['network']:.1f} s)",
        "< 1000 MB",
        met=own < 1e9,
    )
    report("The same plus the kernel worker's peak", f"{with_worker / 1e6:.0f} MB")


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

"""The time to get ready, and how a batch uses the cores and memory."""

import resource
import shutil
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

import psutil
from brepd_training.service import Service, binary
from harness import report, require_reference_data

CORES = 2


def seconds_to_ready() -> float:
    start = time.perf_counter()
    with Service() as service:
        service.client.get("/readyz").raise_for_status()
        return time.perf_counter() - start


def run_batch(parts: Path, output: Path) -> tuple[float, float, list[int]]:
    """Seconds, the share of the cores that was busy, and samples of its memory in bytes."""

    def cpu_seconds() -> float:
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    command = [
        str(word) for word in (binary(), "features", parts, "-o", output, "--workers", CORES)
    ]
    start, before, samples = time.perf_counter(), cpu_seconds(), []
    batch = psutil.Popen(command, stderr=subprocess.DEVNULL)
    while batch.poll() is None:
        try:
            samples.append(sum(one.memory_info().rss for one in [batch, *batch.children()]))
            batch.wait(0.2)
        except (psutil.NoSuchProcess, psutil.TimeoutExpired):
            continue
    if batch.returncode:
        raise AssertionError(f"the batch ended with {batch.returncode}")
    elapsed = time.perf_counter() - start
    return elapsed, (cpu_seconds() - before) / elapsed / CORES, samples


def main() -> None:
    ready = statistics.median(seconds_to_ready() for _ in range(5))
    report("From start to ready", f"{ready:.2f} s", "≤ 0.5 s", met=ready <= 0.5)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        shutil.unpack_archive(require_reference_data() / "machining/mfcad-val.tar.xz", folder)
        files = sorted((folder / "mfcad-val").glob("*.step"))
        elapsed, busy, samples = run_batch(folder / "mfcad-val", folder / "out")
    speed = f"{busy:.0%}, {len(files) / elapsed:.0f} parts a second"
    report("Features of mfcad-val, two cores busy", speed, "≥ 90%", met=busy >= 0.9)
    third = len(samples) // 3
    early, late = (statistics.median(part) / 1e6 for part in (samples[:third], samples[-third:]))
    growth = f"{late / early:.2f} × ({early:.0f}, {late:.0f} MB)"
    report(
        "Memory, last third of the run against first", growth, "≤ 1.1 ×", met=late <= 1.1 * early
    )


if __name__ == "__main__":
    main()

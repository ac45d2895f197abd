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
FEW_FILES = 300


def seconds_to_ready() -> float:
    start = time.perf_counter()
    with Service() as service:
        service.client.get("/readyz").raise_for_status()
        return time.perf_counter() - start


def run_batch(parts: Path, output: Path) -> tuple[float, float, float]:
    """Seconds, the share of the cores that was busy, and the peak bytes of all its processes."""

    def cpu_seconds() -> float:
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    command = [
        str(word) for word in (binary(), "features", parts, "-o", output, "--workers", CORES)
    ]
    start, before, peak = time.perf_counter(), cpu_seconds(), 0
    batch = psutil.Popen(command, stderr=subprocess.DEVNULL)
    while batch.poll() is None:
        try:
            peak = max(peak, sum(one.memory_info().rss for one in [batch, *batch.children()]))
            batch.wait(0.2)
        except (psutil.NoSuchProcess, psutil.TimeoutExpired):
            continue
    if batch.returncode:
        raise AssertionError(f"the batch ended with {batch.returncode}")
    elapsed = time.perf_counter() - start
    return elapsed, (cpu_seconds() - before) / elapsed / CORES, peak


def main() -> None:
    ready = statistics.median(seconds_to_ready() for _ in range(5))
    report("From start to ready", f"{ready:.2f} s", "≤ 0.5 s", met=ready <= 0.5)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        shutil.unpack_archive(require_reference_data() / "machining/mfcad-val.tar.xz", folder)
        files = sorted((folder / "mfcad-val").glob("*.step"))
        (folder / "few").mkdir()
        for file in files[:: len(files) // FEW_FILES][:FEW_FILES]:
            (folder / "few" / file.name).symlink_to(file)
        _, _, few = run_batch(folder / "few", folder / "few-out")
        elapsed, busy, many = run_batch(folder / "mfcad-val", folder / "out")
    speed = f"{busy:.0%}, {len(files) / elapsed:.0f} parts a second"
    report("Features of mfcad-val, two cores busy", speed, "≥ 90%", met=busy >= 0.9)
    growth = f"{many / few:.2f} × ({few / 1e6:.0f}, {many / 1e6:.0f} MB)"
    what = f"Peak memory, {len(files)} files against {FEW_FILES}"
    report(what, growth, "≤ 1.1 ×", met=many <= 1.1 * few)


if __name__ == "__main__":
    main()

"""What the benchmarks share. Each is a script that prints its targets beside its figures."""

import statistics
import time
from collections.abc import Callable
from pathlib import Path

import httpx
import psutil
from brepd_training.service import ROOT, Service, reference_data

SCRATCH = ROOT / "target" / "bench"


def require_reference_data() -> Path:
    folder = reference_data()
    if folder is None:
        print("Skipped: the reference data is absent. Set BREPD_REFERENCE_DATA.")
        raise SystemExit(0)
    return folder


def fusion_parts() -> list[Path]:
    labels = sorted((require_reference_data() / "features").glob("*.seg"))
    return [path.with_suffix(".step") for path in labels]


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def side_by_side(rounds: int, **measures: Callable[[], float]) -> dict[str, float]:
    """The median of each measure. They take turns, so that a drift in speed affects all alike."""
    results = [{name: measure() for name, measure in measures.items()} for _ in range(rounds)]
    return {name: statistics.median(result[name] for result in results) for name in measures}


def stage_seconds(response: httpx.Response) -> dict[str, float]:
    """The stages of a successful response's `Server-Timing` header."""
    stages = response.raise_for_status().headers["server-timing"].split(", ")
    return {name: float(time) / 1e3 for name, time in (stage.split(";dur=") for stage in stages)}


def memory_bytes(service: Service, *, peak: bool = False, workers: bool = True) -> int:
    """Resident memory, summed over the processes. Shared libraries count once for each."""
    main = psutil.Process(service.process.pid)
    field = "VmHWM:" if peak else "VmRSS:"
    processes = [main, *(main.children() if workers else [])]
    statuses = (Path(f"/proc/{process.pid}/status").read_text() for process in processes)
    return sum(int(status.split(field)[1].split()[0]) << 10 for status in statuses)


def report(what: str, measured: str, target: str = "", *, met: bool | None = None) -> None:
    verdict = {True: "met", False: "MISSED", None: ""}[met]
    print(f"| {what:<58} | {measured:<34} | {target:<16} | {verdict:<6} |", flush=True)

"""What the benchmarks share. Each is a script that prints its targets beside its figures."""

import contextlib
import statistics
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import Self

import httpx
import psutil
from brepd_training.service import ROOT, Service, reference_data
from OCP.Message import Message, Message_Gravity
from OCP.STEPControl import STEPControl_AsIs, STEPControl_Writer
from OCP.TopoDS import TopoDS_Shape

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


class PeakMemory:
    """Samples the memory of a service and its workers, which may be replaced, during a block."""

    def __init__(self, service: Service) -> None:
        self.bytes, self._service, self._done = 0, service, threading.Event()
        self._thread = threading.Thread(target=self._watch)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._done.set()
        self._thread.join()

    def _watch(self) -> None:
        while not self._done.wait(0.02):
            # A worker can end between being listed and being read.
            with contextlib.suppress(OSError, IndexError):
                self.bytes = max(self.bytes, memory_bytes(self._service, peak=True))


def write_step(shape: TopoDS_Shape, path: Path) -> None:
    Message.DefaultMessenger_s().Printers().First().SetTraceLevel(Message_Gravity.Message_Fail)
    writer = STEPControl_Writer()
    writer.Transfer(shape, STEPControl_AsIs)
    path.parent.mkdir(parents=True, exist_ok=True)
    writer.Write(str(partial := path.with_suffix(".partial")))
    partial.replace(path)


def report(what: str, measured: str, target: str = "", *, met: bool | None = None) -> None:
    verdict = {True: "met", False: "MISSED", None: ""}[met]
    print(f"| {what:<58} | {measured:<34} | {target:<16} | {verdict:<6} |", flush=True)

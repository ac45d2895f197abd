"""Whole requests against a bare Open CASCADE read and brepgraph, two clients, and memory."""

import subprocess
from collections import defaultdict
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import brepgraph
from brepd_training.service import Service
from harness import SCRATCH, fusion_parts, memory_bytes, report, seconds, side_by_side

ROUNDS = 5
REPEATS = 2
"""Requests in a row, so that one waits for what the last has left to free."""
TOOLKITS = ("TKernel", "TKBRep", "TKMath", "TKXSBase", "TKSTEP")


def build_bare_read() -> Path:
    SCRATCH.mkdir(parents=True, exist_ok=True)
    source, program = Path(__file__).with_name("bare_read.cpp"), SCRATCH / "bare_read"
    flags = ["-O2", "-isystem", "/usr/include/opencascade", *(f"-l{name}" for name in TOOLKITS)]
    subprocess.run(["g++", str(source), "-o", str(program), *flags], check=True)
    return program


class BareReader:
    """One process reads every part, so that its set-up is paid once, as a worker's is."""

    def __init__(self, program: Path) -> None:
        self.process = subprocess.Popen(
            [program], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
        )

    def seconds(self, part: Path) -> float:
        assert self.process.stdin and self.process.stdout
        print(part, file=self.process.stdin, flush=True)
        return float(self.process.stdout.readline())


def request_seconds(
    service: Service, uploads: Sequence[bytes], route: str, kind: str, clients: int = 1
) -> float:
    """For each upload. Every client sends them all, one at a time."""

    def client(_: int) -> None:
        for upload in uploads:
            service.post(route, upload, format=kind).raise_for_status()

    with ThreadPoolExecutor(clients) as threads:
        return seconds(lambda: list(threads.map(client, range(clients)))) / len(uploads)


def brepgraph_seconds(part: Path) -> float:
    """Its default features of each solid, in this process, saved as npz as ours are."""
    return seconds(
        lambda: [graph.save(SCRATCH / "graph.npz") for graph in brepgraph.load_all(part)]
    )


def part_by_part(service: Service, parts: Sequence[Path]) -> defaultdict[str, float]:
    """Sums of medians. The measures take turns on each part, since a machine's speed drifts."""
    reader, requests = BareReader(build_bare_read()), partial(request_seconds, service)
    totals: defaultdict[str, float] = defaultdict(float)
    for part in parts:
        uploads = [part.read_bytes()] * REPEATS
        times = side_by_side(
            ROUNDS,
            bare=partial(reader.seconds, part),
            features=partial(requests, uploads, "features", "npz"),
            segment=partial(requests, uploads, "segment", "json"),
        )
        times |= side_by_side(
            1,
            theirs=partial(brepgraph_seconds, part),
            ours=partial(requests, uploads, "features", "npz"),
        )
        for name, time in times.items():
            totals[name] += time
    reader.process.communicate()
    return totals


def gain_of_two_clients(service: Service, parts: Sequence[Path], route: str, kind: str) -> float:
    """In parts a second, over whole sweeps, so that both cores stay busy."""
    sweep = partial(request_seconds, service, [part.read_bytes() for part in parts], route, kind)
    return side_by_side(ROUNDS, gain=lambda: 2 * sweep(1) / sweep(2))["gain"]


def main() -> None:
    parts = fusion_parts()
    SCRATCH.mkdir(parents=True, exist_ok=True)
    brepgraph_seconds(parts[0])
    with Service("--workers", "2") as service:
        service.client.get("/readyz").raise_for_status()
        idle = memory_bytes(service) / 1e6
        times = part_by_part(service, parts)
        gains = {
            route: gain_of_two_clients(service, parts, route, kind)
            for route, kind in (("features", "npz"), ("segment", "json"))
        }
        peak = memory_bytes(service, peak=True) / 1e6

    report(f"Bare read and transfer of {len(parts)} parts", f"{times['bare']:.2f} s")
    for route, limit in (("features", 0.8), ("segment", 0.9)):
        ratio, gain = times[route] / times["bare"], gains[route]
        report(f"/v1/{route} against it", f"{ratio:.2f} ×", f"≤ {limit} ×", met=ratio <= limit)
        report(f"/v1/{route}, two clients against one", f"{gain:.2f} ×", "≥ 1.7 ×", met=gain >= 1.7)
    lead = times["theirs"] / times["ours"]
    measured = f"{lead:.1f} × faster ({times['theirs']:.1f} s)"
    report("/v1/features against brepgraph", measured, "≥ 7 ×", met=lead >= 7)
    report("Memory, idle, all processes", f"{idle:.0f} MB", "< 150 MB", met=idle < 150)
    report("Memory, sum of each process's peak", f"{peak:.0f} MB", "< 500 MB", met=peak < 500)


if __name__ == "__main__":
    main()

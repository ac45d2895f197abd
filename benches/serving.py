"""Whole requests against a bare Open CASCADE read and brepgraph, two clients, and memory."""

import subprocess
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import brepgraph
from brepd_training.service import Service
from harness import SCRATCH, fusion_parts, memory_bytes, report, seconds, side_by_side

ROUNDS = 5
TOOLKITS = ("TKernel", "TKBRep", "TKMath", "TKXSBase", "TKSTEP")


def build_bare_read() -> Path:
    SCRATCH.mkdir(parents=True, exist_ok=True)
    source, program = Path(__file__).with_name("bare_read.cpp"), SCRATCH / "bare_read"
    flags = ["-O2", "-isystem", "/usr/include/opencascade", *(f"-l{name}" for name in TOOLKITS)]
    subprocess.run(["g++", str(source), "-o", str(program), *flags], check=True)
    return program


def bare_seconds(program: Path, parts: Sequence[Path]) -> float:
    """The first read of a process sets the kernel up, so it is made twice and not counted."""
    paths = "".join(f"{part}\n" for part in [parts[0], *parts])
    times = subprocess.run([program], input=paths, capture_output=True, text=True, check=True)
    return sum(map(float, times.stdout.split()[1:]))


def request_seconds(
    service: Service, uploads: Sequence[bytes], route: str, kind: str, clients: int = 1
) -> float:
    """Each client sends all the uploads, one at a time."""

    def client(_: int) -> None:
        for upload in uploads:
            service.post(route, upload, format=kind).raise_for_status()

    with ThreadPoolExecutor(clients) as threads:
        return seconds(lambda: list(threads.map(client, range(clients))))


def brepgraph_seconds(parts: Sequence[Path]) -> float:
    """Its default features of each solid, in this process, and not saved."""
    return seconds(lambda: [brepgraph.load_all(part) for part in parts])


def main() -> None:
    parts = fusion_parts()
    program, uploads = build_bare_read(), [part.read_bytes() for part in parts]
    with Service("--workers", "2") as service:
        service.client.get("/readyz").raise_for_status()
        idle = memory_bytes(service) / 1e6
        requests = partial(request_seconds, service, uploads)
        times = side_by_side(
            ROUNDS,
            bare=partial(bare_seconds, program, parts),
            features=partial(requests, "features", "npz"),
            segment=partial(requests, "segment", "json"),
            features_by_two=partial(requests, "features", "npz", 2),
            segment_by_two=partial(requests, "segment", "json", 2),
        )
        brepgraph_seconds(parts[:1])
        peer = side_by_side(
            1, theirs=partial(brepgraph_seconds, parts), ours=partial(requests, "features", "npz")
        )
        peak = memory_bytes(service, peak=True) / 1e6

    report(f"Bare read and transfer of {len(parts)} parts", f"{times['bare']:.2f} s")
    for route, limit in (("features", 0.8), ("segment", 0.9)):
        ratio, gain = times[route] / times["bare"], 2 * times[route] / times[f"{route}_by_two"]
        report(f"/v1/{route} against it", f"{ratio:.2f} ×", f"≤ {limit} ×", met=ratio <= limit)
        report(f"/v1/{route}, two clients against one", f"{gain:.2f} ×", "≥ 1.7 ×", met=gain >= 1.7)
    lead = peer["theirs"] / peer["ours"]
    measured = f"{lead:.1f} × faster ({peer['theirs']:.1f} s)"
    report("/v1/features against brepgraph", measured, "≥ 7 ×", met=lead >= 7)
    report("Memory, idle, all processes", f"{idle:.0f} MB", "< 150 MB", met=idle < 150)
    report("Memory, sum of each process's peak", f"{peak:.0f} MB", "< 500 MB", met=peak < 500)


if __name__ == "__main__":
    main()

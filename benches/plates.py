"""How our own stages grow with the part, on plates with more and more holes."""

import math

from brepd_training.service import Service
from harness import (
    PeakMemory,
    memory_bytes,
    report,
    side_by_side,
    stage_seconds,
)
from plate_step import plate

HOLES = (200, 2_000, 20_000)
ROUTES = {"features": "npz", "segment": "json", "mesh": "ply", "attributes": "json"}


def measure(route: str, holes: int) -> tuple[float, float, float]:
    """Seconds in the kernel's reader, seconds in all else, and the bytes that the job added."""
    upload, readings = plate(holes), []
    with Service("--workers", "1", "--timeout", "600") as service:
        service.client.get("/readyz").raise_for_status()
        idle = memory_bytes(service)

        def own() -> float:
            response = service.post(route, upload, format=ROUTES[route])
            readings.append(stage_seconds(response)["read"])
            return response.elapsed.total_seconds() - readings[-1]

        with PeakMemory(service) as peak:
            ours = side_by_side(3 if holes < HOLES[-1] else 1, own=own)["own"]
    return min(readings), ours, peak.bytes - idle


def main() -> None:
    allowed = HOLES[2] * math.log(HOLES[2]) / (HOLES[1] * math.log(HOLES[1]))
    for route in ROUTES:
        rows = [measure(route, holes) for holes in HOLES]
        reading, ours, memory = zip(*rows, strict=True)
        report(
            f"/v1/{route}, the kernel's read", " / ".join(f"{time:.2f}" for time in reading) + " s"
        )
        for what, values, scale, unit in (
            ("own time", ours, 1, "s"),
            ("memory", memory, 1e6, "MB"),
        ):
            figures = " / ".join(f"{value / scale:.4g}" for value in values)
            growth = values[2] / values[1]
            measured = f"{figures} {unit}: {growth:.1f} ×"
            report(f"/v1/{route}, {what}", measured, f"≤ {allowed:.1f} ×", met=growth <= allowed)


if __name__ == "__main__":
    main()

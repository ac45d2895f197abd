"""How our own stages grow with the part, on plates with more and more holes."""

import math
from pathlib import Path

from brepd_training.service import Service
from harness import (
    SCRATCH,
    PeakMemory,
    memory_bytes,
    report,
    side_by_side,
    stage_seconds,
    write_step,
)
from OCP.BRep import BRep_Builder
from OCP.BRepBuilderAPI import (
    BRepBuilderAPI_MakeEdge,
    BRepBuilderAPI_MakeFace,
    BRepBuilderAPI_MakeWire,
)
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism
from OCP.gp import gp_Ax2, gp_Circ, gp_Dir, gp_Pln, gp_Pnt, gp_Vec

HOLES = (200, 2_000, 20_000)
PITCH = 10  # mm
ROUTES = {"features": "npz", "segment": "json", "mesh": "ply", "attributes": "json"}


def plate(holes: int) -> Path:
    path = SCRATCH / f"plate-{holes}.step"
    if not path.exists():
        columns = math.ceil(math.sqrt(holes))
        face = BRepBuilderAPI_MakeFace(gp_Pln(), 0, PITCH * columns, 0, PITCH * columns).Face()
        face.Free(True)
        for row, column in (divmod(index, columns) for index in range(holes)):
            centre = gp_Pnt(PITCH * (column + 0.5), PITCH * (row + 0.5), 0)
            rim = BRepBuilderAPI_MakeEdge(gp_Circ(gp_Ax2(centre, gp_Dir(0, 0, 1)), 2)).Edge()
            BRep_Builder().Add(face, BRepBuilderAPI_MakeWire(rim).Wire().Reversed())
        write_step(BRepPrimAPI_MakePrism(face, gp_Vec(0, 0, 5)).Shape(), path)
    return path


def measure(route: str, holes: int) -> tuple[float, float, float]:
    """Seconds in the kernel's reader, seconds in all else, and the bytes that the job added."""
    upload, readings = plate(holes).read_bytes(), []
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
            figures = " / ".join(f"{value / scale:.3g}" for value in values)
            growth = values[2] / values[1]
            measured = f"{figures} {unit}: {growth:.1f} ×"
            report(f"/v1/{route}, {what}", measured, f"≤ {allowed:.1f} ×", met=growth <= allowed)


if __name__ == "__main__":
    main()

"""Loop subdivision of fandisk.obj, beside libigl, OpenSubdiv and a plain copy of the result."""

import http.client
import subprocess
from collections.abc import Callable
from pathlib import Path

import igl
import numpy as np
from brepd_training.service import Service
from harness import (
    SCRATCH,
    memory_bytes,
    report,
    require_reference_data,
    seconds,
    side_by_side,
    stage_seconds,
)
from numpy.typing import NDArray

LEVELS = 4
ROUNDS = 5


def opensubdiv(vertices: NDArray[np.float64], triangles: NDArray[np.int64]) -> Callable[[], float]:
    """Builds the peer's driver, which needs Debian's libosd-dev, and gives its measure."""
    SCRATCH.mkdir(parents=True, exist_ok=True)
    driver, points, corners = (SCRATCH / f"subdivide{end}" for end in ("", ".f64", ".i32"))
    source = Path(__file__).with_suffix(".cpp")
    subprocess.run(["c++", "-std=c++17", "-O3", source, "-losdCPU", "-o", driver], check=True)
    vertices.tofile(points)
    triangles.astype(np.int32).tofile(corners)

    def measure() -> float:
        elapsed, count = subprocess.check_output([driver, points, corners, str(LEVELS)]).split()
        assert int(count) == len(triangles) * 4**LEVELS
        return float(elapsed)

    return measure


def download(service: Service, body: bytes, buffer: bytearray) -> None:
    """The whole request. httpx would spend longer joining the pieces than the service works."""
    connection = http.client.HTTPConnection(service.url.removeprefix("http://"))
    connection.request("POST", f"/v1/subdivide?levels={LEVELS}&format=ply", body)
    response = connection.getresponse()
    assert (response.status, response.readinto(buffer)) == (200, len(buffer))
    connection.close()


def main() -> None:
    body = (require_reference_data() / "meshes" / "fandisk.obj").read_bytes()
    with Service() as service:
        coarse = service.post("mesh", body).raise_for_status().json()
    vertices, triangles = np.array(coarse["vertices"]), np.array(coarse["triangles"])
    with Service() as service:
        response = service.post("subdivide", body, levels=LEVELS, format="ply").raise_for_status()
        peak = memory_bytes(service, peak=True, workers=False)
        buffer = bytearray(len(response.content))

        # In a closed mesh each level adds a vertex for each edge, and E = 3F / 2.
        fine_triangles = len(triangles) * 4**LEVELS
        fine_vertices = len(vertices) + (fine_triangles - len(triangles)) // 2
        arrays = np.ones(24 * fine_vertices + 12 * fine_triangles, np.uint8)
        copy = arrays.copy()

        def refinement() -> float:
            response = service.post("subdivide", body, levels=LEVELS, format="ply")
            return stage_seconds(response)["subdivide"]

        times = side_by_side(
            ROUNDS,
            refinement=refinement,
            request=lambda: seconds(lambda: download(service, body, buffer)),
            libigl=lambda: seconds(lambda: igl.loop(vertices, triangles, LEVELS)),
            opensubdiv=opensubdiv(vertices, triangles),
            copy=lambda: seconds(lambda: np.copyto(copy, arrays)),
            fresh_copy=lambda: seconds(arrays.copy),
        )

    def compare(what: str, ours: str, peer: str, target: int = 0) -> None:
        ratio = times[peer] / times[ours]
        figures = f"{times[ours] * 1e3:.0f} ms against {times[peer] * 1e3:.0f} ms"
        if target:
            report(what, f"{figures}: {ratio:.1f} ×", f"{target} × faster", met=ratio >= target)
        else:
            report(what, f"{figures}: {1 / ratio:.1f} × as long")

    compare(
        f"Refinement to {fine_triangles:,} triangles, against libigl", "refinement", "libigl", 30
    )
    compare("Refinement, against OpenSubdiv", "refinement", "opensubdiv", 3)
    compare("Whole request with binary PLY, against libigl's refinement", "request", "libigl", 5)
    compare("Refinement, against a copy of its arrays", "refinement", "copy")
    compare("Refinement, against a copy into new memory", "refinement", "fresh_copy")
    share = peak / arrays.nbytes
    figures = f"{peak / 1e6:.0f} MB against {arrays.nbytes / 1e6:.0f} MB: {share:.2f} ×"
    report("Peak memory of the service, against the arrays", figures, "at most 3 ×", met=share <= 3)


if __name__ == "__main__":
    main()

"""The quality and the time of `/v1/complex` on the reference parts.

With a folder of STEP files as its argument, it makes the same kinds of input from those instead.
"""

import statistics
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import complex_cases as cases
import igl
import numpy as np
from brepd_training.complexnet.scores import patch_f1
from brepd_training.service import Service
from complex_cases import Floats, Json, Labels, Mesh
from harness import memory_bytes, report, require_reference_data

KINDS = {"corners": "corner", "curves": "curve", "patches": "patch"}
MOST_PARTS = 30


@dataclass
class Part:
    shape: cases.Shape
    cloud: bytes
    points: Floats
    point_faces: Labels
    prediction: bytes
    origins: dict[str, Labels]


def reference_parts() -> Iterator[Part]:
    for path in sorted((require_reference_data() / "complex").glob("part*.step")):
        cloud, truth = (
            path.with_suffix(".ply").read_bytes(),
            np.load(path.with_suffix(".truth.npz")),
        )
        rows = np.frombuffer(cloud.split(b"end_header\n", 1)[1], "<f4").reshape(-1, 6)
        yield Part(
            cases.read_step(path.read_bytes()),
            cloud,
            rows[:, :3].astype(np.float64),
            truth["point_patch"].astype(np.int64),
            path.with_suffix(".prediction.npz").read_bytes(),
            {kind: truth[f"{one}_origin"] for kind, one in KINDS.items()},
        )


def parts_from(service: Service, folder: Path) -> Iterator[Part]:
    for seed, path in enumerate(sorted(folder.glob("*.step"))[:MOST_PARTS]):
        shape = cases.read_step(path.read_bytes())
        points, normals, faces = Mesh.of(shape, 0.01, 0.2).sample(20_000)
        arrays, origins = cases.synthetic_prediction(service.post("complex", path).json(), seed)
        yield Part(shape, cases.npy(points, normals), points, faces, cases.npz(arrays), origins)


def timed(service: Service, body: bytes, **query: str) -> tuple[Json | None, float]:
    """The checked complex, or None for a refusal, and the seconds of the whole request."""
    response = service.post("complex", body, **query)
    if response.status_code == 422:
        return None, response.elapsed.total_seconds()
    result: Json = response.raise_for_status().json()
    cases.check_constraints(result)
    return result, response.elapsed.total_seconds()


def gives_true_solid(
    service: Service, body: bytes, part: Part, *, same_faces: bool = False
) -> bool:
    """The STEP output is read back by another build of the kernel, and by `/v1/features`."""
    response = service.post("complex", body, format="step")
    if (
        not response.is_success
        or not service.post("features", response.content, format="npz").is_success
    ):
        return False
    solid = cases.read_step(response.content)
    return (
        cases.is_valid_solid(solid)
        and abs(cases.volume(solid) / cases.volume(part.shape) - 1) < 0.01
        and (not same_faces or len(cases.faces(solid)) == len(cases.faces(part.shape)))
    )


def report_time(what: str, times: list[float], limit: float) -> None:
    median = statistics.median(times)
    report(f"{what}: median time", f"{median:.2f} s", f"under {limit} s", met=median < limit)


def report_f1(what: str, scores: list[float], target: float) -> None:
    mean = statistics.mean(scores)
    report(what, f"{mean:.3f} (least {min(scores):.3f})", f"{target} or more", met=mean >= target)


def report_count(what: str, outcomes: list[bool], tenths: int | None = None) -> None:
    measured = f"{sum(outcomes)} of {len(outcomes)}"
    if tenths is None:
        report(what, measured)
    else:
        report(what, measured, f"{tenths} of 10", met=10 * sum(outcomes) >= tenths * len(outcomes))


def predictions(service: Service, parts: list[Part]) -> None:
    results, times = zip(
        *(timed(service, part.prediction, stage="extract") for part in parts), strict=True
    )
    report_count("Predictions: valid complexes", [result is not None for result in results], 10)
    for kind in KINDS:
        selected: list[list[int]] = [
            result["selected"][kind] if result else [] for result in results
        ]
        scores = [
            cases.selection_f1(own, part.origins[kind])
            for own, part in zip(selected, parts, strict=True)
        ]
        report_f1(f"Predictions: mean F1 of {kind}", scores, 0.99)
    report_time("Predictions", list(times), 0.5)
    report("Predictions: longest time", f"{max(times):.2f} s", "under 5 s", met=max(times) < 5)


def clean_clouds(service: Service, parts: list[Part]) -> None:
    results, times = zip(*(timed(service, part.cloud) for part in parts), strict=True)
    pairs = zip(results, parts, strict=True)
    scores = [patch_f1(result, part.point_faces) if result else 0.0 for result, part in pairs]
    report_f1("Clouds with normals: mean patch F1", scores, 0.9)
    solids = [gives_true_solid(service, part.cloud, part) for part in parts]
    report_count("Clouds with normals: valid solid, volume within 1%", solids, 7)
    report_time("Clouds with normals", list(times), 3)


def mean_distance(points: Floats, mesh: Mesh) -> float:
    vertices = mesh.triangles.reshape(-1, 3)
    squares = igl.point_mesh_squared_distance(
        points, vertices, np.arange(len(vertices)).reshape(-1, 3)
    )[0]
    return float(np.sqrt(squares).mean())


def noisy_clouds(service: Service, parts: list[Part]) -> None:
    scores, ratios, solids, times = [], [], [], []
    for part in parts:
        points, truth = cases.with_noise(part.points), Mesh.of(part.shape, 0.001, 0.05)
        result, seconds = timed(service, cases.npy(points))
        refined = cases.refined_points(result, points) if result else points
        scores.append(patch_f1(result, part.point_faces) if result else 0.0)
        ratios.append(mean_distance(refined, truth) / mean_distance(points, truth))
        solids.append(gives_true_solid(service, cases.npy(points), part))
        times.append(seconds)
    report_f1("Noisy clouds: mean patch F1", scores, 0.8)
    ratio = statistics.mean(ratios)
    measured = f"{ratio:.3f} (most {max(ratios):.3f})"
    report(
        "Noisy clouds: distance to the truth, refined / noisy",
        measured,
        "0.5 or less",
        met=ratio <= 0.5,
    )
    report_count("Noisy clouds: valid solid, volume within 1%", solids)
    report_time("Noisy clouds", times, 5)


def meshes(service: Service, parts: list[Part]) -> None:
    files = [Mesh.of(part.shape).stl() for part in parts]
    pairs = zip(files, parts, strict=True)
    solids = [gives_true_solid(service, stl, part, same_faces=True) for stl, part in pairs]
    report_count("STL: the true face count and a valid solid", solids, 9)
    report_time("STL", [timed(service, stl)[1] for stl in files], 2)


def real_part(service: Service) -> None:
    rows = (require_reference_data() / "complex" / "abc_00470.xyzc").read_text().splitlines()
    segments = np.loadtxt(rows)[:, 3].astype(np.int64)
    for what, columns in [("with", 4), ("without", 3)]:
        result, seconds = timed(
            service, "\n".join(" ".join(row.split()[:columns]) for row in rows).encode()
        )
        measured = f"valid, patch F1 {patch_f1(result, segments):.2f}" if result else "refused"
        report(f"ABC part {what} its segment ids", measured, "valid", met=result is not None)
        report(
            f"ABC part {what} its segment ids: time",
            f"{seconds:.2f} s",
            "under 10 s",
            met=seconds < 10,
        )


def million_points(service: Service, part: Part) -> None:
    points, normals, faces = Mesh.of(part.shape, 0.01, 0.2).sample(1_000_000)
    result, seconds = timed(service, cases.npy(points, normals))
    score = patch_f1(result, faces) if result else 0.0
    report(
        "A million points",
        f"patch F1 {score:.3f} in {seconds:.1f} s",
        "0.9 or more",
        met=score >= 0.9,
    )
    peak = memory_bytes(service, peak=True)
    report(
        "Peak memory of all the above, with the workers",
        f"{peak / 1e6:.0f} MB",
        "under 1 GB",
        met=peak < 1e9,
    )


def main() -> None:
    with Service() as service:
        parts = list(parts_from(service, Path(sys.argv[1])) if sys.argv[1:] else reference_parts())
        for measure in (predictions, clean_clouds, noisy_clouds, meshes):
            measure(service, parts)
        if not sys.argv[1:]:
            real_part(service)
        million_points(service, parts[0])


if __name__ == "__main__":
    main()

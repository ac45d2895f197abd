"""The F1 and the valid solids of each proposer, on clean, noisy and incomplete clouds.

`--model FILE` scores that ComplexNet in the place of the built-in one, and writes the figures into
its card.
"""

import argparse
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from statistics import fmean, median

import complex_cases as cases
import numpy as np
from brepd_training.complexnet import clouds, model_file
from brepd_training.complexnet.parts import Floats, Indices, Part, read_part, step_files
from brepd_training.complexnet.scores import complex_scores
from brepd_training.service import Service, reference_data
from harness import SCRATCH, report

PROPOSERS = ("geometric", "network", "pooled")
UNSEEN_SEED = 3
"""Training draws its parts with seed 1, and the learning curve and all tuning with seed 2."""
UNSEEN_PARTS = 60
MOST_FACES = 12
POINTS = 20_000
MISSING_SHARE, MISSING_REGIONS = 0.2, 3
REFERENCE_DRAWS = 3
"""There are few reference parts, so each is spoilt in several ways."""


@dataclass(frozen=True)
class Case:
    part: Part
    points: Floats
    normals: Floats | None
    patches: Indices

    def upload(self) -> bytes:
        return cases.npy(self.points, *([] if self.normals is None else [self.normals]))


def noisy(case: Case, seed: int) -> Case:
    return replace(
        case, points=cases.with_noise(case.points.astype(float), seed=seed), normals=None
    )


def missing(case: Case, seed: int) -> Case:
    random = np.random.default_rng(seed)
    kept = clouds.without_regions(case.points, MISSING_SHARE, MISSING_REGIONS, random)
    normals = None if case.normals is None else case.normals[kept]
    return Case(case.part, case.points[kept], normals, case.patches[kept])


SPOILERS: dict[str, Callable[[Case, int], Case]] = {"noisy": noisy, "missing": missing}


def unseen_cases(service: Service, seed: int = UNSEEN_SEED) -> Iterator[Case]:
    folder, random = SCRATCH / f"simple-{seed}", np.random.default_rng(0)
    flags = ["--out", folder, "--count", 2 * UNSEEN_PARTS, "--seed", seed]
    command = [sys.executable, "-m", "brepd_training.generate", "simple", *map(str, flags)]
    subprocess.run(command, check=True)
    for file in step_files(folder):
        part = read_part(service, file, angular_deflection=5)
        if len(part.grids) <= MOST_FACES:
            yield Case(part, *clouds.sample(part, POINTS, random))


def reference_cases(service: Service, folder: Path) -> Iterator[Case]:
    for file in sorted(folder.glob("part*.step")):
        truth = np.load(file.with_suffix(".truth.npz"))
        body = file.with_suffix(".ply").read_bytes().split(b"end_header\n", 1)[1]
        rows = np.frombuffer(body, "<f4").reshape(-1, 6)
        points = (rows[:, :3] - truth["centre"]) / truth["size"]
        part = read_part(service, file, angular_deflection=5)
        yield Case(part, points, rows[:, 3:], truth["point_patch"].astype(int))


def score(service: Service, proposer: str, case: Case) -> dict[str, float]:
    """A refusal scores nothing. Any answer but a 422 or a valid complex stops the run."""
    response = service.post("complex", case.upload(), proposer=proposer)
    scores = dict.fromkeys(("corners", "curves", "patches", "solids", "true_solids"), 0.0)
    if response.status_code != 422:
        cases.check_constraints(body := response.raise_for_status().json())
        volume = np.linalg.det(case.part.triangles.astype(float)).sum() / 6
        scores |= complex_scores(body, case.part, case.patches)
        scores["solids"] = body["report"]["solid"]
        scores["true_solids"] = abs(body["report"].get("volume", 0) / volume - 1) < 0.01
    return scores | {"seconds": response.elapsed.total_seconds()}


def row(service: Service, proposer: str, chosen: Sequence[Case]) -> dict[str, float]:
    with ThreadPoolExecutor(2) as threads:
        scores = list(threads.map(partial(score, service, proposer), chosen))
    means = {key: round(fmean(own[key] for own in scores), 3) for key in scores[0]}
    return means | {"seconds": median(own["seconds"] for own in scores)}


def table(service: Service) -> dict[str, dict[str, float]]:
    unseen = [case for case, _ in zip(unseen_cases(service), range(UNSEEN_PARTS), strict=False)]
    sets, rows = {"simple": (unseen, 1)}, {}
    if data := reference_data():
        sets["reference"] = list(reference_cases(service, data / "complex")), REFERENCE_DRAWS
    print("| Parts | Cloud | Proposer | Corners | Curves | Patches | Solid | True solid | Time |")
    for name, (clean, draws) in sets.items():
        states = {"clean": clean} | {
            state: [spoil(case, seed) for seed, case in enumerate(draws * clean)]
            for state, spoil in SPOILERS.items()
        }
        for state, chosen in states.items():
            for proposer in PROPOSERS:
                own = rows[f"{name}-{state}-{proposer}"] = row(service, proposer, chosen)
                cells = [f"{own[key]:.3f}" for key in ("corners", "curves", "patches")]
                cells += [f"{own[key]:.0%}" for key in ("solids", "true_solids")]
                cells.append(f"{own.pop('seconds'):.2f} s")
                print(f"| {' | '.join([name, state, proposer, *cells])} |", flush=True)
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--model", type=Path, metavar="DIR/complexnet.safetensors")
    model = parser.parse_args().model
    if model and model.name != "complexnet.safetensors":
        parser.error("Name the file complexnet.safetensors, so that it replaces the built-in one.")
    with Service(*(["--model-dir", model.parent] if model else [])) as service:
        rows = table(service)
    least = min(rows[f"simple-{state}-network"]["patches"] for state in ("clean", *SPOILERS))
    report("Network, simple parts: least mean patch F1", f"{least:.3f}", "≥ 0.7", met=least >= 0.7)
    if model:
        network, card = model_file.load(model)
        accuracy = {name: own for name, own in rows.items() if not name.endswith("geometric")}
        model_file.save(network, replace(card, accuracy=accuracy), model)


if __name__ == "__main__":
    main()

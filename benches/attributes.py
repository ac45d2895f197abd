"""Cuts and fragments coloured parts here and in Gmsh: whose faces keep their colour, and how fast.

The truth comes from neither side's bookkeeping. A point inside each result face is looked up among
the faces of the inputs, and the face that holds it, the object's first, says which colour is right.
"""

import itertools
import os
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import gmsh
import httpx
import numpy as np
from brepd_training.service import Service
from harness import SCRATCH, fusion_parts, report, seconds, side_by_side

Color = tuple[int, ...]  # red, green and blue from 0 to 255
Tags = list[tuple[int, int]]

UNCOLORED = (0, 0, 255, 0)  # what Gmsh reports for a face without a colour
ON_FACE = 1e-4  # mm
ROUNDS = 3


@dataclass(frozen=True)
class Case:
    part: Path
    tool: Path
    op: str

    def ours(self, service: Service, output: str = "json") -> httpx.Response:
        files = {"object": self.part.read_bytes(), "tool": self.tool.read_bytes()}
        query = {"op": self.op, "format": output}
        return service.client.post("/v1/boolean", files=files, params=query).raise_for_status()

    def in_gmsh(self) -> list[Color | None]:
        """Leaves the result as Gmsh's current model, and gives its faces' colours."""
        part, tool = load(self.part, self.tool, synchronize=False)
        getattr(gmsh.model.occ, self.op)(part, tool)
        gmsh.model.occ.synchronize()
        return [color_of(face) for face in faces()]


def load(*paths: Path, synchronize: bool = True) -> list[Tags]:
    gmsh.clear()
    solids = [gmsh.model.occ.importShapes(str(path)) for path in paths]
    if synchronize:
        gmsh.model.occ.synchronize()
    return solids


def faces() -> list[int]:
    return [tag for _, tag in gmsh.model.getEntities(2)]


def color_of(face: int) -> Color | None:
    color = tuple(gmsh.model.getColor(2, face))
    return None if color == UNCOLORED else color[:3]


@contextmanager
def silence() -> Iterator[None]:
    """Gmsh's kernel prints to the process's own output."""
    saved = os.dup(1)
    with Path(os.devnull).open("w") as nowhere:
        os.dup2(nowhere.fileno(), 1)
    try:
        yield
    finally:
        os.dup2(saved, 1)
        os.close(saved)


def make_tool(service: Service, part: Path, kind: str) -> Path:
    """A block over one corner of the part, or a drill through it. Each face has its own colour."""
    load(part)
    low, high = np.reshape(gmsh.model.getBoundingBox(-1, -1), (2, 3))
    size = high - low
    gmsh.clear()
    if kind == "block":
        gmsh.model.occ.addBox(*(low + 0.413 * size), *size)
    else:
        start, radius = low + size * (0.317, 0.437, -0.1), 0.29 * min(size[:2])
        gmsh.model.occ.addCylinder(*start, 0, 0, 1.2 * size[2], radius)
    gmsh.model.occ.synchronize()
    path = SCRATCH / f"{part.stem}.{kind}.step"
    with silence():
        gmsh.write(str(path))
    rows = (f'{{"dim": 2, "index": {n}, "color": "#00ff{n:02x}"}}' for n in range(len(faces())))
    files = {"file": path.read_bytes(), "attributes": f"[{','.join(rows)}]".encode()}
    colored = service.client.post("/v1/attributes?format=step", files=files)
    path.write_bytes(colored.raise_for_status().content)
    return path


def point_inside(face: int) -> list[float] | None:
    """The middle one of those points of a grid that lie on the trimmed face."""
    low, high = gmsh.model.getParametrizationBounds(2, face)
    for side in (3, 12, 48):
        # Unequal offsets keep the points off a triangle's diagonal side.
        shares = itertools.product((np.arange(side) + 0.47) / side, (np.arange(side) + 0.31) / side)
        grid = [low + (high - low) * np.array(share) for share in shares]
        if inside := [uv for uv in grid if gmsh.model.isInside(2, face, uv, parametric=True)]:
            return list(gmsh.model.getValue(2, face, inside[len(inside) // 2]))
    return None


def holds(face: int, point: list[float]) -> bool:
    low, high = np.reshape(gmsh.model.getBoundingBox(2, face), (2, 3))
    if np.any(point < low - ON_FACE) or np.any(point > high + ON_FACE):
        return False
    uv = gmsh.model.getParametrization(2, face, point)
    distance = np.linalg.norm(gmsh.model.getValue(2, face, uv) - point)
    return bool(distance < ON_FACE and gmsh.model.isInside(2, face, point))


def judge(case: Case) -> Iterator[str]:
    """A verdict for each face of Gmsh's current model, which is a result of `case`."""
    results = [(point_inside(face), color_of(face)) for face in faces()]
    load(case.part, case.tool)
    sources = faces()
    for point, color in results:
        source = point and next((face for face in sources if holds(face, point)), None)
        if not source:
            yield "unjudged"
        elif color == color_of(source):
            yield "right"
        else:
            yield "missing" if color is None else "wrong"


def summary(verdicts: Counter[str]) -> str:
    judged = verdicts.total() - verdicts["unjudged"]
    return f"{verdicts['right'] / judged:.1%} of {judged}, {verdicts['wrong']} wrong"


def measure(service: Service, case: Case) -> dict[str, float]:
    return side_by_side(
        ROUNDS,
        ours=lambda: seconds(lambda: case.ours(service)),
        gmsh=lambda: seconds(case.in_gmsh),
    )


def compare(service: Service, cases: list[Case]) -> None:
    ours: Counter[str] = Counter()
    theirs: Counter[str] = Counter()
    times, refused = [], []
    for case in cases:
        result = SCRATCH / "boolean.step"
        try:
            result.write_bytes(case.ours(service, "step").content)
        except httpx.HTTPStatusError as error:
            refused.append(f"{case.tool.stem}: {error.response.json()['detail']}")
            continue
        load(result)
        ours.update(judge(case))
        case.in_gmsh()
        theirs.update(judge(case))
        times.append(measure(service, case))

    op, perfect = cases[0].op, ours["missing"] == ours["wrong"] == 0
    report(f"{op}: faces with their source's colour", summary(ours), "100%, 0 wrong", met=perfect)
    report(f"{op}: the same in Gmsh", summary(theirs))
    report(f"{op}: faces too thin to judge", f"{ours['unjudged']}; Gmsh {theirs['unjudged']}")
    report(f"{op}: cases refused as invalid", f"{len(refused)} of {len(cases)}")
    here, there = (sum(time[side] for time in times) for side in ("ours", "gmsh"))
    figure = f"{here:.2f} s / {there:.2f} s = {here / there:.2f}"
    report(f"{op}: whole requests / Gmsh's read and operation", figure, "≤ 1", met=here <= there)
    for reason in refused:
        print(reason, file=sys.stderr)


def main() -> None:
    """Takes the parts named on the command line, or else the Fusion 360 parts."""
    parts = [Path(name) for name in sys.argv[1:]] or fusion_parts()
    SCRATCH.mkdir(parents=True, exist_ok=True)
    gmsh.initialize()
    gmsh.option.setNumber("General.Terminal", 0)
    with Service() as service:
        for op, kind in [("cut", "drill"), ("fragment", "block")]:
            compare(service, [Case(part, make_tool(service, part, kind), op) for part in parts])


if __name__ == "__main__":
    main()

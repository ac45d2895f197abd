"""A STEP file's exact complex and its triangles, from the service, scaled to a side of 1."""

import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from ..labels import DataError
from ..service import Service

Floats = NDArray[np.floating[Any]]
Indices = NDArray[np.integer[Any]]
Flags = NDArray[np.bool_]
Json = dict[str, Any]

CURVE_KINDS = ["Circle", "BSpline", "Line", "Ellipse"]
PATCH_KINDS = ["Cylinder", "Torus", "BSpline", "Plane", "Cone", "Sphere"]
PLANE = PATCH_KINDS.index("Plane")
CURVE_POINTS = 34
GRID_SIDE = 20
MOST_TRIANGLES = 50_000
CACHE_VERSION = 1


@dataclass(frozen=True)
class Part:
    """V corners, E curves, F patches and T triangles."""

    corners: Floats  # V × 3
    curves: Floats  # E × 34 × 3
    curve_kinds: Indices
    curve_closed: Flags
    grids: Floats  # F × 20 × 20 × 3
    patch_kinds: Indices
    patch_closed: Flags
    curve_corner: Flags  # E × V
    patch_curve: Flags  # F × E
    patch_corner: Flags  # F × V
    triangles: Floats  # T × 3 × 3
    triangle_patch: Indices

    @classmethod
    def of(cls, exact: Json, mesh: Json) -> Self:
        """From the answers of `/v1/complex` and `/v1/mesh` for one file."""
        vertices = np.array(mesh["vertices"])
        low, high = vertices.min(0), vertices.max(0)

        def scaled(points: object, *shape: int) -> Floats:
            unit = (np.reshape(np.array(points), (-1, 3)) - (low + high) / 2) / (high - low).max()
            return np.asarray(unit.reshape(-1, *shape, 3), np.float32)

        def matrix(key: str, rows: str, columns: str) -> Flags:
            return np.array(exact[key], bool).reshape(len(exact[rows]), len(exact[columns]))

        curves = scaled([curve["pts"] for curve in exact["curves"]], CURVE_POINTS)
        grids = scaled([patch["grid"] for patch in exact["patches"]], GRID_SIDE, GRID_SIDE)
        kinds = np.array([PATCH_KINDS.index(patch["type"]) for patch in exact["patches"]], int)
        patch_curve = matrix("patch2curve", "patches", "curves")
        for patch in np.flatnonzero(kinds == PLANE):
            grids[patch] = _tight_grid(grids[patch], curves[patch_curve[patch]].reshape(-1, 3))
        triangles = scaled(vertices[np.array(mesh["triangles"])], 3)
        faces = np.array(mesh["face_ids"])
        return cls(
            scaled([corner["pts"] for corner in exact["corners"]]),
            curves,
            np.array([CURVE_KINDS.index(curve["type"]) for curve in exact["curves"]], int),
            np.array([curve["closed"] for curve in exact["curves"]], bool),
            grids,
            kinds,
            np.array([patch["u_closed"] for patch in exact["patches"]], bool),
            matrix("curve2corner", "curves", "corners"),
            patch_curve,
            matrix("patch2corner", "patches", "corners"),
            triangles,
            _face_patches(exact["selected"]["patches"], grids, triangles, faces)[faces],
        )

    def moved(self, matrix: Floats, shift: Floats | float = 0.0) -> Self:
        """Each point p becomes p @ matrix + shift."""

        def move(points: Floats) -> Floats:
            moved = points.reshape(-1, 3) @ matrix + shift
            return np.asarray(moved, np.float32).reshape(points.shape)

        return replace(
            self,
            corners=move(self.corners),
            curves=move(self.curves),
            grids=move(self.grids),
            triangles=move(self.triangles),
        )


def _tight_grid(grid: Floats, boundary: Floats) -> Floats:
    """The smallest rectangle round a flat face. A cloud does not show a plane's own axes."""
    normal = np.cross(grid[-1, 0] - grid[0, 0], grid[0, -1] - grid[0, 0]).astype(np.float64)
    normal /= np.linalg.norm(normal)
    upright = np.cross(normal, np.eye(3)[np.abs(normal).round(3).argmin()])
    along = np.vstack([upright, np.diff(boundary, axis=0)[:: CURVE_POINTS // 2]])
    along -= np.outer(along @ normal, normal)
    along = along[np.linalg.norm(along, axis=1) > 1e-6]
    along /= np.linalg.norm(along, axis=1, keepdims=True)
    axes = np.stack([along, np.cross(normal, along)], axis=1)
    places = axes @ boundary.T
    areas = np.ptp(places, axis=2).prod(1)
    # Ties, as round a circle or a right triangle, go to the rectangle that follows the axes.
    best = 0 if areas[0] < 1.1 * areas.min() else areas.argmin()
    u, v = (np.linspace(side.min(), side.max(), GRID_SIDE) for side in places[best])
    flat = u[:, None, None] * axes[best, 0] + v[None, :, None] * axes[best, 1]
    return np.asarray(flat + normal * (boundary[0] @ normal))


def _face_patches(selected: list[int], grids: Floats, triangles: Floats, faces: Indices) -> Indices:
    """A merged patch names one of its faces. The others take the patch whose grid is nearest."""
    patches = np.full(max(faces.max(), *selected) + 1, -1)
    patches[selected] = np.arange(len(selected))
    for face in np.unique(faces[patches[faces] < 0]):
        centres = triangles[faces == face].mean(1)[:16]
        offsets = grids.reshape(len(grids), 1, -1, 3) - centres[:, None]
        patches[face] = np.linalg.norm(offsets, axis=3).min(2).mean(1).argmin()
    return patches


def read_part(service: Service, file: Path, **mesh_options: float) -> Part:
    """Raises `DataError` with the service's reason for a file that gives no complex or no mesh."""
    answers = []
    for route, options in (("complex", {}), ("mesh", mesh_options)):
        response = service.post(route, file, format="json", **options)
        if not response.is_success:
            raise DataError(f"{file}: {response.json()['detail']}")
        answers.append(response.json())
    return Part.of(*answers)


def step_files(folder: Path) -> list[Path]:
    files = sorted(file for file in folder.rglob("*") if file.suffix.lower() in (".step", ".stp"))
    if not files:
        raise DataError(f"{folder} holds no STEP file. Give a folder of `.step` or `.stp` files.")
    return files


def cached(files: Iterable[Path], folder: Path, cache: Path) -> Iterator[Path]:
    """The npz in `cache` of each usable one of `folder`'s files. Stale ones are made again."""
    with Service("--workers", "1") as service:
        for file in files:
            target = cache / f"{file.relative_to(folder)}.{CACHE_VERSION}.npz"
            if not target.exists() or target.stat().st_mtime < file.stat().st_mtime:
                try:
                    part = read_part(service, file)
                    if len(part.triangles) > MOST_TRIANGLES:
                        raise DataError(f"{file}: It has over {MOST_TRIANGLES} triangles.")
                except DataError as error:
                    print(f"Left out {error}", file=sys.stderr)
                    continue
                target.parent.mkdir(parents=True, exist_ok=True)
                with (partial := target.with_suffix(".partial")).open("wb") as output:
                    np.savez(output, **vars(part))
                partial.replace(target)
            yield target


def load(file: Path) -> Part:
    with np.load(file) as arrays:
        return Part(*(arrays[field.name] for field in fields(Part)))

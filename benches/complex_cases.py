"""Inputs for `/v1/complex` made from a known solid, and the scores of what comes back."""

import io
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from OCP.BRep import BRep_Tool
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepGProp import BRepGProp
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.BRepTools import BRepTools
from OCP.GProp import GProp_GProps
from OCP.STEPControl import STEPControl_Reader
from OCP.TopAbs import TopAbs_FACE, TopAbs_REVERSED, TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS

Floats = NDArray[np.float64]
Labels = NDArray[np.int64]
Json = dict[str, Any]
Shape = Any

PATCH_KINDS = ["Cylinder", "Torus", "BSpline", "Plane", "Cone", "Sphere"]
CURVE_KINDS = ["Circle", "BSpline", "Line", "Ellipse"]


def read_step(data: bytes) -> Shape:
    reader = STEPControl_Reader()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "part.step"
        path.write_bytes(data)
        reader.ReadFile(str(path))
    reader.TransferRoots()
    return reader.OneShape()


def faces(shape: Shape) -> list[Shape]:
    as_face = getattr(TopoDS, "Face_s", None) or TopoDS.Face
    explorer, found = TopExp_Explorer(shape, TopAbs_FACE), []
    while explorer.More():
        found.append(as_face(explorer.Current()))
        explorer.Next()
    return found


def volume(shape: Shape) -> float:
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(shape, properties)
    return float(properties.Mass())


def is_valid_solid(shape: Shape) -> bool:
    return bool(TopExp_Explorer(shape, TopAbs_SOLID).More() and BRepCheck_Analyzer(shape).IsValid())


@dataclass
class Mesh:
    triangles: Floats  # T × 3 × 3, anticlockwise from outside
    face: Labels  # T

    @classmethod
    def of(cls, shape: Shape, deflection: float = 0.05, angle: float = 0.5) -> "Mesh":
        BRepTools.Clean_s(shape)
        BRepMesh_IncrementalMesh(shape, deflection, False, angle, False)
        triangles, labels = [], []
        for index, face in enumerate(faces(shape)):
            place = TopLoc_Location()
            mesh = BRep_Tool.Triangulation_s(face, place)
            moved = (
                mesh.Node(n + 1).Transformed(place.Transformation()) for n in range(mesh.NbNodes())
            )
            nodes = np.array([node.Coord() for node in moved])
            corners = np.array([mesh.Triangle(n + 1).Get() for n in range(mesh.NbTriangles())]) - 1
            triangles.append(
                nodes[corners[:, ::-1] if face.Orientation() == TopAbs_REVERSED else corners]
            )
            labels += [index] * len(corners)
        return cls(np.concatenate(triangles), np.array(labels))

    def area_vectors(self) -> Floats:
        a, b, c = self.triangles.transpose(1, 0, 2)
        return np.asarray(np.cross(b - a, c - a), dtype=np.float64)

    def stl(self) -> bytes:
        records = np.zeros(
            len(self.face), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("pad", "<u2")]
        )
        records["corners"] = self.triangles
        return bytes(80) + len(records).to_bytes(4, "little") + records.tobytes()

    def sample(self, count: int, seed: int = 0) -> tuple[Floats, Floats, Labels]:
        """Points spread by area, with their normals and faces."""
        random, vectors = np.random.default_rng(seed), self.area_vectors()
        areas = np.linalg.norm(vectors, axis=1)
        chosen = random.choice(len(areas), count, p=areas / areas.sum())
        points = np.einsum(
            "ij,ijk->ik", random.dirichlet(np.ones(3), count), self.triangles[chosen]
        )
        return points, vectors[chosen] / areas[chosen, None], self.face[chosen]


def npy(*columns: NDArray[Any]) -> bytes:
    buffer = io.BytesIO()
    np.save(buffer, np.column_stack(columns).astype(np.float32))
    return buffer.getvalue()


def with_noise(points: Floats, share: float = 0.002, seed: int = 0) -> Floats:
    """Gaussian noise on each coordinate, as a share of the longest side."""
    deviation = share * float(np.ptp(points, axis=0).max())
    return points + np.random.default_rng(seed).normal(0, deviation, points.shape)


def check_constraints(body: Json) -> None:
    """Raises unless the returned matrices meet every constraint of a complex."""
    corners, curves, patches = (len(body[key]) for key in ("corners", "curves", "patches"))
    fe = np.array(body["patch2curve"], int).reshape(patches, curves)
    ev = np.array(body["curve2corner"], int).reshape(curves, corners)
    fv = np.array(body["patch2corner"], int).reshape(patches, corners)
    is_open = np.array([not curve["closed"] for curve in body["curves"]], int)
    boundless = [p["type"] in ("Sphere", "Torus") and p["u_closed"] for p in body["patches"]]
    holds = {
        "it has a patch": patches > 0,
        "a curve lies between two patches": (fe.sum(0) == 2).all(),
        "an open curve has two corners": (ev.sum(1) == 2 * is_open).all(),
        "boundaries are closed loops": (fe @ ev == 2 * fv).all(),
        "a patch has a curve": np.logical_or(fe.any(1), boundless).all(),
        "a corner has a curve": ev.any(0).all(),
    }
    if broken := [rule for rule, is_met in holds.items() if not is_met]:
        raise AssertionError(f"The complex breaks these rules: {broken}")


def selection_f1(selected: list[int], origin: Labels) -> float:
    """A true element counts once, however many of its copies were selected."""
    matches = len(set(origin[selected]) - {-1})
    return 2 * matches / (len(selected) + len(set(origin) - {-1}))


def project(patch: Json, points: Floats) -> Floats:
    """The points' feet on a patch's analytic surface; the points themselves for a B-spline."""
    numbers = np.array(patch.get("torus", patch["param"]))

    def onto_circle(centre: Floats, offset: Floats, radius: float) -> Floats:
        return np.asarray(centre + radius * offset / np.linalg.norm(offset, axis=1, keepdims=True))

    if patch["type"] == "BSpline":
        return points
    if patch["type"] == "Plane":
        return np.asarray(points - np.outer(points @ numbers[:3] - numbers[3], numbers[:3]))
    if patch["type"] == "Sphere":
        return onto_circle(numbers[:3], points - numbers[:3], numbers[3])
    axis, origin = numbers[:3], numbers[3:6]
    on_axis = origin + np.outer((points - origin) @ axis, axis)
    if patch["type"] == "Cylinder":
        return onto_circle(on_axis, points - on_axis, numbers[6])
    if patch["type"] == "Torus":
        spine = onto_circle(origin, points - on_axis, numbers[6])
        return onto_circle(spine, points - spine, numbers[7])
    ruling = onto_circle(axis * np.cos(numbers[6]), points - on_axis, np.sin(numbers[6]))
    return np.asarray(origin + ruling * ((points - origin) * ruling).sum(1, keepdims=True))


def refined_points(body: Json, points: Floats) -> Floats:
    """Each point moved onto its patch. One with no patch stays where it is."""
    moved, found = points.copy(), np.array(body["point_patch"])
    for index, patch in enumerate(body["patches"]):
        moved[found == index] = project(patch, points[found == index])
    return moved


def synthetic_prediction(exact: Json, seed: int) -> tuple[dict[str, Floats], dict[str, Labels]]:
    """A spoilt copy of an exact complex, and the true element behind each candidate, or −1.

    Some elements are weak, some come twice, strays are added, and a few adjacencies are wrong.
    """
    random = np.random.default_rng(seed)
    shapes = {
        "corners": np.array([corner["pts"] for corner in exact["corners"]]).reshape(-1, 1, 3),
        "curves": np.array([curve["pts"] for curve in exact["curves"]]).reshape(-1, 34, 3),
        "patches": np.array([patch["grid"] for patch in exact["patches"]]).reshape(-1, 400, 3),
    }
    low, high = shapes["patches"].min((0, 1)), shapes["patches"].max((0, 1))
    arrays: dict[str, Floats] = {}
    origins: dict[str, Labels] = {}
    for name, points in shapes.items():
        count = len(points)
        copies = random.choice(count, count // 5, replace=False)
        strays = random.choice(count, count // 10, replace=False)
        source = np.concatenate([np.arange(count), copies, strays])
        validness = random.uniform(0.7, 1.0, len(source))
        validness[:count][random.random(count) < 0.08] = 0.4
        validness[count:] = random.uniform(0.3, 0.7, len(source) - count)
        validness[count + len(copies) :] -= 0.1
        shifts = random.normal(0, 0.004, (len(source), 1, 3))
        shifts[count + len(copies) :] *= 50
        placed = (points[source] - (low + high) / 2) / (high - low).max() + shifts
        origins[name] = np.concatenate([source[: count + len(copies)], np.full(len(strays), -1)])
        arrays[f"{name}_valid_prob"] = validness
        if name == "corners":
            arrays["corners_position"] = placed[:, 0]
            continue
        kinds, flag = (CURVE_KINDS, "closed") if name == "curves" else (PATCH_KINDS, "u_closed")
        elements = [exact[name][index] for index in source]
        arrays[f"{name}_points"] = placed + random.normal(0, 0.001, placed.shape)
        arrays[f"{name}_closed_prob"] = np.array([0.9 if each[flag] else 0.1 for each in elements])
        arrays[f"{name}_type_prob"] = np.eye(len(kinds))[
            [kinds.index(each["type"]) for each in elements]
        ]
    for key, matrix, rows, columns in [
        ("curve_corner", "curve2corner", "curves", "corners"),
        ("patch_curve", "patch2curve", "patches", "curves"),
        ("patch_corner", "patch2corner", "patches", "corners"),
    ]:
        true = np.array(exact[matrix]).reshape(len(shapes[rows]), len(shapes[columns]))
        true = np.pad(true, (0, 1))[np.ix_(origins[rows], origins[columns])] == 1
        draw, is_wrong = random.random(true.shape), random.random(true.shape)
        right = np.where(true, 0.7 + 0.3 * draw, 0.1 * draw)
        wrong = np.where(true, 0.2 + 0.3 * draw, 0.4 + 0.3 * draw)
        arrays[f"{key}_similarity"] = np.where(is_wrong < np.where(true, 0.04, 0.003), wrong, right)
    return arrays, origins


def npz(arrays: dict[str, Any]) -> bytes:
    buffer = io.BytesIO()
    np.savez(buffer, **arrays)
    return buffer.getvalue()

"""Makes the web page's samples, `flange.step` and `scan.ply`: `python samples/make.py`."""

import math
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepFilletAPI import BRepFilletAPI_MakeFillet
from OCP.BRepGProp import BRepGProp, BRepGProp_Face
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.BRepPrimAPI import BRepPrimAPI_MakeBox, BRepPrimAPI_MakeCylinder
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt, gp_Vec
from OCP.GProp import GProp_GProps
from OCP.STEPConstruct import STEPConstruct
from OCP.STEPControl import STEPControl_AsIs, STEPControl_Writer
from OCP.TCollection import TCollection_HAsciiString
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE
from OCP.TopExp import TopExp
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS
from OCP.TopTools import TopTools_IndexedMapOfShape

Shape = Any  # OCP has no type stubs.
Triple = tuple[float, float, float]

FOLDER = Path(__file__).parent
SCAN_POINTS = 6000
# Each name goes to the face whose centre of mass is nearest, in mm.
FACE_NAMES: dict[str, Triple] = {
    "Mounting face": (0, 0, 0),
    "Bearing bore": (-14, 0, 10),
    "Pocket floor": (24, 0, 10),
    "Oil port": (-14, -28, 10),
}


def box(corner: Triple, size: Triple) -> Shape:
    return BRepPrimAPI_MakeBox(gp_Pnt(*corner), *size).Shape()


def cylinder(base: Triple, radius: float, height: float, axis: Triple = (0, 0, 1)) -> Shape:
    return BRepPrimAPI_MakeCylinder(gp_Ax2(gp_Pnt(*base), gp_Dir(*axis)), radius, height).Shape()


def cut(shape: Shape, *tools: Shape) -> Shape:
    for tool in tools:
        shape = BRepAlgoAPI_Cut(shape, tool).Shape()
    return shape


def entities(shape: Shape, kind: object) -> Iterator[Shape]:
    found = TopTools_IndexedMapOfShape()
    TopExp.MapShapes_s(shape, kind, found)
    return (found.FindKey(index + 1) for index in range(found.Extent()))


def upright_edges(shape: Shape) -> Iterator[Shape]:
    for edge in map(TopoDS.Edge, entities(shape, TopAbs_EDGE)):
        curve = BRepAdaptor_Curve(edge)
        start, end = curve.Value(curve.FirstParameter()), curve.Value(curve.LastParameter())
        if abs(start.Z() - end.Z()) > 1e-6:
            yield edge


def rounded(shape: Shape, radius: float) -> Shape:
    maker = BRepFilletAPI_MakeFillet(shape)
    for edge in upright_edges(shape):
        maker.Add(radius, edge)
    return maker.Shape()


def flange() -> Shape:
    return cut(
        rounded(box((-50, -35, 0), (100, 70, 20)), 10),
        cylinder((-14, 0, 0), 16, 20),
        box((14, -13, 10), (22, 26, 10)),
        box((4, -35, 12), (22, 11, 8)),
        *(cylinder((x, y, 0), 4.25, 20) for x in (-39, 39) for y in (-24, 24)),
        cylinder((14, 25, 10), 5, 10),
        cylinder((-14, -35, 10), 4, 14, axis=(0, 1, 0)),
    )


def bracket() -> Shape:
    body = BRepAlgoAPI_Fuse(box((0, 0, 0), (60, 40, 12)), cylinder((20, 20, 12), 13, 14)).Shape()
    return cut(body, cylinder((20, 20, 0), 7, 26), cylinder((48, 20, 0), 5, 12))


def centre(face: Shape) -> Triple:
    properties = GProp_GProps()
    BRepGProp.SurfaceProperties_s(face, properties)
    x, y, z = properties.CentreOfMass().Coord()
    return x, y, z


def write_step(shape: Shape, names: dict[str, Triple], path: Path) -> None:
    writer = STEPControl_Writer()
    writer.Transfer(shape, STEPControl_AsIs)
    finder = writer.WS().TransferWriter().FinderProcess()
    for name, place in names.items():
        _, face = min(
            ((math.dist(centre(face), place), face) for face in entities(shape, TopAbs_FACE)),
            key=lambda pair: pair[0],
        )
        STEPConstruct.FindEntity_s(finder, face).SetName(TCollection_HAsciiString(name))
    writer.Write(str(path))
    # Without its time stamp, the file is the same on every run.
    path.write_text(re.sub(r"'\d{4}-\d\d-\d\dT[\d:]{8}'", "''", path.read_text(), count=1))


def scan(shape: Shape, count: int) -> NDArray[np.float32]:
    """Rows of x, y, z, nx, ny, nz: points on the exact surfaces, spread evenly by area."""
    BRepMesh_IncrementalMesh(shape, 0.005)
    surfaces, corners, areas = [], [], []
    for face in map(TopoDS.Face, entities(shape, TopAbs_FACE)):
        mesh, surface = BRep_Tool.Triangulation_s(face, TopLoc_Location()), BRepGProp_Face(face)
        for triangle in range(1, mesh.NbTriangles() + 1):
            nodes = mesh.Triangle(triangle).Get()
            a, b, c = (np.array(mesh.Node(node).Coord()) for node in nodes)
            surfaces.append(surface)
            corners.append([mesh.UVNode(node).Coord() for node in nodes])
            areas.append(float(np.linalg.norm(np.cross(b - a, c - a))))

    random = np.random.default_rng(0)
    rows = []
    for chosen in random.choice(len(areas), count, p=np.array(areas) / sum(areas)):
        u, v = random.dirichlet([1, 1, 1]) @ np.array(corners[chosen])
        point, normal = gp_Pnt(), gp_Vec()
        surfaces[chosen].Normal(u, v, point, normal)
        rows.append([*point.Coord(), *normal.Normalized().Coord()])
    return np.array(rows, dtype=np.float32)


def write_ply(rows: NDArray[np.float32], path: Path) -> None:
    header = ["ply", "format binary_little_endian 1.0", f"element vertex {len(rows)}"]
    header += [f"property float {name}" for name in ("x", "y", "z", "nx", "ny", "nz")]
    path.write_bytes("\n".join([*header, "end_header\n"]).encode() + rows.astype("<f4").tobytes())


if __name__ == "__main__":
    write_step(flange(), FACE_NAMES, FOLDER / "flange.step")
    write_ply(scan(bracket(), SCAN_POINTS), FOLDER / "scan.ply")

"""Small parts of our own, and checks that many tests share."""

import io
import tempfile
from pathlib import Path

import numpy as np
from OCP.BRep import BRep_Builder
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut
from OCP.BRepPrimAPI import BRepPrimAPI_MakeBox, BRepPrimAPI_MakeCylinder
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
from OCP.STEPControl import STEPControl_AsIs, STEPControl_Writer
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS_Compound


def box(size=(10, 20, 40), corner=(0, 0, 0)):
    return BRepPrimAPI_MakeBox(gp_Pnt(*corner), *size).Shape()


def cylinder(radius, height, base=(0, 0, 0), direction=(0, 0, 1)):
    axis = gp_Ax2(gp_Pnt(*base), gp_Dir(*direction))
    return BRepPrimAPI_MakeCylinder(axis, radius, height).Shape()


def cut(shape, *tools):
    for tool in tools:
        shape = BRepAlgoAPI_Cut(shape, tool).Shape()
    return shape


def compound(*shapes):
    builder, result = BRep_Builder(), TopoDS_Compound()
    builder.MakeCompound(result)
    for shape in shapes:
        builder.Add(result, shape)
    return result


def explore(shape, kind):
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def step(shape):
    """The bytes of a STEP file of `shape`."""
    writer = STEPControl_Writer()
    writer.Transfer(shape, STEPControl_AsIs)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "part.step"
        writer.Write(str(path))
        return path.read_bytes()


def assert_problem(response, status, code, *words):
    """Checks a problem response, and that its detail holds each of `words`."""
    assert response.status_code == status, response.text[:500]
    assert response.headers["content-type"] == "application/problem+json"
    problem = response.json()
    assert (problem["status"], problem["code"]) == (status, code), problem
    for word in words:
        assert word in problem["detail"], problem


def drilled_plate(holes):
    """A plate with a row of through holes of diameter 4."""
    tools = [cylinder(2, 5, (5 + 10 * index, 10, 0)) for index in range(holes)]
    return cut(box((10 * holes, 20, 5)), compound(*tools))


def arrays(response):
    assert response.status_code == 200, response.text
    return dict(np.load(io.BytesIO(response.content)))

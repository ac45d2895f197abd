"""Watertight tessellation of STEP files."""

import json
import re

import numpy as np
import pytest
from meshes import fetch
from OCP.BRepAlgoAPI import BRepAlgoAPI_Common, BRepAlgoAPI_Fuse
from OCP.BRepBuilderAPI import (
    BRepBuilderAPI_MakeEdge,
    BRepBuilderAPI_MakeFace,
    BRepBuilderAPI_NurbsConvert,
)
from OCP.BRepFill import BRepFill
from OCP.BRepFilletAPI import BRepFilletAPI_MakeFillet
from OCP.BRepGProp import BRepGProp
from OCP.BRepPrimAPI import BRepPrimAPI_MakeCone, BRepPrimAPI_MakeSphere, BRepPrimAPI_MakeTorus
from OCP.GeomAPI import GeomAPI_PointsToBSplineSurface
from OCP.gp import gp_Ax3, gp_Cylinder, gp_Pnt
from OCP.GProp import GProp_GProps
from OCP.TColgp import TColgp_Array2OfPnt
from OCP.TopAbs import TopAbs_EDGE
from OCP.TopoDS import TopoDS
from shapes import assert_problem, box, compound, cut, cylinder, explore, step


def sphere(radius, centre=(0, 0, 0)):
    return BRepPrimAPI_MakeSphere(gp_Pnt(*centre), radius).Shape()


def cone(base, top, height):
    return BRepPrimAPI_MakeCone(base, top, height).Shape()


def as_splines(shape):
    return BRepBuilderAPI_NurbsConvert(shape).Shape()


def rounded(shape, radius):
    fillet = BRepFilletAPI_MakeFillet(shape)
    for edge in explore(shape, TopAbs_EDGE):
        fillet.Add(radius, TopoDS.Edge_s(edge))
    return fillet.Shape()


def exact_volume(shape):
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(shape, properties, 1e-6)
    return properties.Mass()


# Each with its Euler number.
SOLIDS = {
    "cube": (box((10, 10, 10)), 2),
    "cylinder": (cylinder(5, 10), 2),
    "cone": (cone(5, 0, 10), 2),
    "needle": (cone(0, 0.2, 100), 2),
    "flat cone": (cone(50, 0, 1), 2),
    "sphere": (sphere(5), 2),
    "torus": (BRepPrimAPI_MakeTorus(8, 2).Shape(), 0),
    "thin ring": (BRepPrimAPI_MakeTorus(100, 0.1).Shape(), 0),
    "wire": (cylinder(0.05, 1000), 2),
    "spline sphere": (as_splines(sphere(5)), 2),
    "spline cone": (as_splines(cone(5, 0, 10)), 2),
    "octant": (BRepAlgoAPI_Common(sphere(5), box()).Shape(), 2),
    "rounded box": (rounded(box(), 2), 2),
    "thin tube": (cut(cylinder(50, 10), cylinder(49.98, 10, (0.005, 0.005, 0))), 0),
    "hole beside the rim": (cut(cylinder(50, 5), cylinder(0.02, 5, (35.33, 35.33, 0))), 0),
    "hole through the seam": (cut(cylinder(5, 20), cylinder(2, 20, (-10, 0, 10), (1, 0, 0))), 0),
    "drilled sphere": (cut(sphere(5), cylinder(1, 20, (1, -10, 2), (0, 1, 0))), 0),
    "crossed rods": (
        BRepAlgoAPI_Fuse(cylinder(3, 20), cylinder(3, 20, (0, -10, 10), (0, 1, 0))).Shape(),
        2,
    ),
    "void": (cut(box(), sphere(3, (5, 10, 20))), 4),
    "touching solids": (compound(box(), box(corner=(10, 0, 0))), 4),
    "far away": (cylinder(1, 2, (1e6, -1e6, 1e6)), 2),
    "tiny": (sphere(1e-3), 2),
}


@pytest.mark.parametrize("name", SOLIDS)
def test_a_solid_gives_a_closed_mesh_of_its_volume(service, name):
    shape, euler = SOLIDS[name]
    mesh = fetch(service, "mesh", step(shape))
    mesh.assert_solid()
    assert mesh.euler_number == euler
    assert mesh.volume == pytest.approx(exact_volume(shape), rel=0.01)
    assert mesh.warnings == ()


@pytest.mark.parametrize("name", SOLIDS)
def test_the_coarsest_mesh_is_closed_too(service, name):
    shape, euler = SOLIDS[name]
    mesh = fetch(service, "mesh", step(shape), deflection=1e9, angular_deflection=90)
    mesh.assert_solid()
    assert mesh.euler_number == euler


def test_a_cube_is_twelve_triangles_in_the_order_of_its_features(service):
    part = step(box((10, 10, 10)))
    mesh = fetch(service, "mesh", part)
    assert (len(mesh.vertices), mesh.face_ids.tolist()) == (8, sorted([*range(6)] * 2))
    normals = np.array(service.post("features", part).json()["face_point_grids"])[:, 3:6, 0, 0]
    np.testing.assert_allclose(mesh.area_vectors / 50, normals[mesh.face_ids], atol=1e-12)


def inner_points(mesh):
    """Points all over each triangle."""
    weights = [(i, j, 6 - i - j) for i in range(7) for j in range(7 - i)]
    return (np.array(weights) / 6 @ mesh.corners).reshape(-1, 3)


@pytest.mark.parametrize("deflection", [0.1, 0.01])
@pytest.mark.parametrize("name", ["sphere", "spline sphere", "torus"])
def test_the_mesh_keeps_within_the_deflection(service, name, deflection):
    mesh = fetch(service, "mesh", step(SOLIDS[name][0]), deflection=deflection)
    x, y, z = inner_points(mesh).T
    major, minor = (8, 2) if name == "torus" else (0, 5)
    worst = np.abs(np.hypot(np.hypot(x, y) - major, z) - minor).max()
    assert deflection / 4 < worst <= deflection


def test_a_small_bump_in_a_flat_spline_is_found(service):
    points = TColgp_Array2OfPnt(1, 21, 1, 21)
    for i, j in np.ndindex(21, 21):
        points.SetValue(i + 1, j + 1, gp_Pnt(i, j, 0))
    fit = GeomAPI_PointsToBSplineSurface()
    fit.Interpolate(points)
    surface = fit.Surface()
    surface.SetPole(6, 14, gp_Pnt(*surface.Pole(6, 14).Coord()[:2], 3))
    peak = max(surface.Value(u / 99, v / 99).Z() for u, v in np.ndindex(100, 100))
    mesh = fetch(service, "mesh", step(BRepBuilderAPI_MakeFace(surface, 1e-7).Face()))
    assert mesh.vertices[:, 2].max() == pytest.approx(peak, abs=0.03)


def test_an_open_sheet_is_meshed_across_its_seam(service):
    sheet = BRepBuilderAPI_MakeFace(gp_Cylinder(gp_Ax3(), 5), 0, 2 * np.pi, 0, 10).Face()
    mesh = fetch(service, "mesh", step(sheet))
    mesh.assert_manifold()
    assert mesh.euler_number == 0
    assert np.ptp(mesh.vertices[mesh.open_sides, 2], axis=1).max() < 1e-9
    assert mesh.areas.sum() == pytest.approx(100 * np.pi, rel=0.01)


def test_a_curved_face_that_lacks_an_edge_is_refused(service):
    sheet = BRepBuilderAPI_MakeFace(gp_Cylinder(gp_Ax3(), 5), 0, 2, 0, 30).Face()
    text = step(sheet).decode()
    use = re.findall(r"(#\d+) = ORIENTED_EDGE", text)[2]
    start, end = re.findall(r"EDGE_CURVE\('',(#\d+),(#\d+)", text)[2]
    text = text.replace(f"{use},", "").replace(f",{end},", f",{start},")
    assert_problem(service.post("mesh", text.encode()), 422, "meshing_failed", "a gap of 30.000 mm")


def test_a_sheet_that_twists_along_straight_edges_is_followed(service):
    def line(start, end):
        return BRepBuilderAPI_MakeEdge(gp_Pnt(*start), gp_Pnt(*end)).Edge()

    saddle = BRepFill.Face_s(line((-1, -1, 1), (1, -1, -1)), line((-1, 1, -1), (1, 1, 1)))
    x, y, z = inner_points(fetch(service, "mesh", step(saddle), deflection=0.01)).T
    assert (np.abs(z - x * y) / np.sqrt(1 + x**2 + y**2)).max() <= 0.01


def test_one_body_can_be_chosen(service):
    mesh = fetch(service, "mesh", step(compound(box(), box((1, 2, 3), (50, 0, 0)))), body=1)
    assert (mesh.volume, mesh.face_ids.max()) == (pytest.approx(6), 5)


def test_the_same_request_gives_the_same_bytes(service):
    part = step(SOLIDS["rounded box"][0])
    assert len({service.post("mesh", part, format="glb").content for _ in range(3)}) == 1


@pytest.mark.parametrize(
    "query",
    [{"deflection": 1e-8}, {"deflection": 1e-300}, {"mesh_size": 1e-3}, {"mesh_size": 1e-300}],
)
def test_too_fine_a_mesh_is_refused(service, query):
    assert_problem(service.post("mesh", step(sphere(5)), **query), 413, "limit_exceeded", "4000000")


@pytest.mark.parametrize("value", [0, -1, "nan", "inf", "fine"])
@pytest.mark.parametrize("name", ["deflection", "angular_deflection", "mesh_size"])
def test_a_bad_tolerance_is_named(service, name, value):
    assert_problem(service.post("mesh", step(box()), **{name: value}), 400, "bad_parameter", name)


def test_every_readable_reference_part(service, reference):
    expected = json.loads((reference / "features" / "expected.json").read_text())
    for name, facts in expected.items():
        if "volume" in facts:
            print(name)
            mesh = fetch(service, "mesh", reference / "features" / f"{name}.step")
            mesh.assert_solid()
            assert mesh.volume == pytest.approx(facts["volume"], rel=0.01)
            assert set(mesh.face_ids) == set(range(facts["faces"]))

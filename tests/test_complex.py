"""`/v1/complex` on meshes, point clouds and STEP files."""

import json
from collections import Counter

import complex_cases as cases
import numpy as np
import pytest
import shapes
from brepd_training.complexnet.scores import patch_f1
from complex_cases import Mesh
from OCP.BRepAlgoAPI import BRepAlgoAPI_Fuse
from OCP.BRepBuilderAPI import (
    BRepBuilderAPI_MakeEdge,
    BRepBuilderAPI_MakePolygon,
    BRepBuilderAPI_MakeVertex,
    BRepBuilderAPI_MakeWire,
    BRepBuilderAPI_Transform,
)
from OCP.BRepFilletAPI import BRepFilletAPI_MakeFillet
from OCP.BRepOffsetAPI import BRepOffsetAPI_ThruSections
from OCP.BRepPrimAPI import BRepPrimAPI_MakeCone, BRepPrimAPI_MakeSphere, BRepPrimAPI_MakeTorus
from OCP.gp import gp_Ax1, gp_Ax2, gp_Dir, gp_Elips, gp_Pnt, gp_Trsf, gp_Vec
from OCP.TopAbs import TopAbs_EDGE
from OCP.TopoDS import TopoDS
from scipy.spatial.transform import Rotation
from shapes import assert_problem, box, cut, cylinder


def block():
    """A through hole, a pocket, and a slot that cuts the top in two."""
    tools = (
        cylinder(4, 30, (9, 15, -5)),
        box((9, 12, 9), (27, 9, 13)),
        box((5, 40, 9), (18, -5, 14)),
    )
    return cut(box((40, 30, 20)), *tools)


def rounded(shape, radius):
    fillet = BRepFilletAPI_MakeFillet(shape)
    for edge in shapes.explore(shape, TopAbs_EDGE):
        fillet.Add(radius, TopoDS.Edge(edge))
    return fillet.Shape()


def turned():
    """A cone, a cylinder and a dome on one axis."""
    cone = BRepPrimAPI_MakeCone(14, 8, 10).Shape()
    dome = BRepPrimAPI_MakeSphere(gp_Pnt(0, 0, 18), 6).Shape()
    return BRepAlgoAPI_Fuse(
        BRepAlgoAPI_Fuse(cone, cylinder(8, 10, (0, 0, 10))).Shape(), dome
    ).Shape()


def cross_drilled():
    return cut(cylinder(10, 30), cylinder(5, 40, (-20, 2, 15), (1, 0, 0)))


def pyramid(sides):
    base = BRepBuilderAPI_MakePolygon()
    for angle in np.linspace(0, 2 * np.pi, sides, endpoint=False):
        base.Add(gp_Pnt(10 * np.cos(angle), 10 * np.sin(angle), 0))
    base.Close()
    loft = BRepOffsetAPI_ThruSections(True, True)
    loft.AddWire(base.Wire())
    loft.AddVertex(BRepBuilderAPI_MakeVertex(gp_Pnt(0, 0, 18)).Vertex())
    return loft.Shape()


def vase():
    loft = BRepOffsetAPI_ThruSections(True)
    for height, major, minor in [(0, 10, 7), (10, 13, 8), (20, 8, 6), (30, 9, 8)]:
        ellipse = gp_Elips(gp_Ax2(gp_Pnt(0, 0, height), gp_Dir(0, 0, 1)), major, minor)
        loft.AddWire(BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(ellipse).Edge()).Wire())
    return loft.Shape()


def moved(shape, shift, angle=0.0):
    motion = gp_Trsf()
    motion.SetRotation(gp_Ax1(gp_Pnt(), gp_Dir(1, 2, 3)), angle)
    motion.SetTranslationPart(gp_Vec(*shift))
    return BRepBuilderAPI_Transform(shape, motion, True).Shape()


# Each part with the kinds of its patches, and its counts of curves and corners.
PARTS = {
    "block": (block, {"Plane": 15, "Cylinder": 1}, 38, 24),
    "tilted": (lambda: moved(block(), (100, -50, 7), 0.7), {"Plane": 15, "Cylinder": 1}, 38, 24),
    "turned": (turned, {"Plane": 2, "Cone": 1, "Cylinder": 1, "Sphere": 1}, 4, 0),
    "puck": (lambda: rounded(cylinder(15, 16), 4), {"Plane": 2, "Cylinder": 1, "Torus": 2}, 4, 0),
    "die": (
        lambda: rounded(box((20, 24, 28)), 5),
        {"Plane": 6, "Cylinder": 12, "Sphere": 8},
        48,
        24,
    ),
    "ring": (lambda: BRepPrimAPI_MakeTorus(10, 3).Shape(), {"Torus": 1}, 0, 0),
    "hollow": (lambda: cut(box((20, 20, 20)), box((8, 8, 8), (6, 6, 6))), {"Plane": 12}, 24, 16),
    "cross_drilled": (cross_drilled, {"Plane": 2, "Cylinder": 2}, 4, 0),
    "pyramid": (lambda: pyramid(6), {"Plane": 7}, 12, 7),
    "vase": (vase, {"Plane": 2, "BSpline": 1}, 2, 0),
}


def complex_of(service, body, **query):
    response = service.post("complex", body, **query)
    assert response.status_code == 200, response.text
    cases.check_constraints(response.json())
    return response.json()


def topology(result):
    kinds = Counter(patch["type"] for patch in result["patches"])
    return kinds, len(result["curves"]), len(result["corners"])


def assert_solid(service, body, volume, within):
    response = service.post("complex", body, format="step")
    assert response.status_code == 200, response.text
    solid = cases.read_step(response.content)
    assert cases.is_valid_solid(solid)
    assert cases.volume(solid) == pytest.approx(volume, rel=within)
    assert service.post("features", response.content, format="npz").status_code == 200


def cloud_of(shape, count=8000):
    return Mesh.of(shape, 0.004, 0.15).sample(count)


@pytest.mark.parametrize("name", PARTS)
def test_a_mesh_gives_its_solid_back(service, name):
    make, *expected = PARTS[name]
    stl = Mesh.of(make(), 0.02, 0.4).stl()
    assert topology(complex_of(service, stl)) == tuple(expected)
    assert_solid(service, stl, cases.volume(make()), 5e-3 if name == "vase" else 1e-4)


@pytest.mark.parametrize("name", PARTS)
def test_a_cloud_gives_its_solid_back(service, name):
    make, *expected = PARTS[name]
    points, normals, _ = cloud_of(make())
    assert topology(complex_of(service, cases.npy(points, normals))) == tuple(expected)
    assert_solid(service, cases.npy(points, normals), cases.volume(make()), 5e-3)


@pytest.mark.parametrize("name", [name for name in PARTS if name != "pyramid"])
def test_a_step_file_gives_its_exact_complex(service, name):
    make, *expected = PARTS[name]
    result = complex_of(service, shapes.step(make()))
    assert topology(result) == tuple(expected)
    assert result["report"]["volume"] == pytest.approx(cases.volume(make()), rel=1e-4)


def test_our_own_meshes_of_rounded_parts_give_their_faces_back(service):
    for shape, expected in (
        (rounded(box((40, 30, 20)), 3), {"Plane": 6, "Cylinder": 12, "Sphere": 8}),
        (BRepPrimAPI_MakeTorus(20, 2).Shape(), {"Torus": 1}),
    ):
        stl = service.post("mesh", shapes.step(shape), format="stl").content
        result = service.post("complex", stl).json()
        assert Counter(patch["type"] for patch in result["patches"]) == expected
        assert result["report"]["solid"]


def test_split_faces_and_curves_are_merged(service):
    halves = BRepAlgoAPI_Fuse(box((10, 10, 10)), box((10, 10, 10), (10, 0, 0))).Shape()
    assert len(cases.faces(halves)) == 10
    assert topology(complex_of(service, shapes.step(halves))) == ({"Plane": 6}, 12, 8)
    merged = service.post("complex", shapes.step(halves), format="step").content
    assert len(cases.faces(cases.read_step(merged))) == 6


def test_loose_faces_with_gaps_and_duplicates_are_repaired(service):
    random, faces = np.random.default_rng(0), cases.faces(block())
    loose = [moved(face, random.uniform(-0.02, 0.02, 3)) for face in faces + faces[:3]]
    body = shapes.step(shapes.compound(*loose))
    result = complex_of(service, body)
    assert topology(result) == PARTS["block"][1:]
    assert "3 repeated faces" in " ".join(result["warnings"])
    assert_solid(service, body, cases.volume(block()), 5e-3)


def test_a_missing_face_leaves_only_the_empty_complex(service):
    body = shapes.step(shapes.compound(*cases.faces(box())[1:]))
    assert_problem(service.post("complex", body), 422, "empty_complex", "A face is missing")


def test_refinement_removes_noise_and_snaps_relations(service):
    clean, _, faces = cloud_of(moved(block(), (0, 0, 0), 0.7), 15_000)
    points = cases.with_noise(clean)
    result = complex_of(service, cases.npy(points))
    assert patch_f1(result, faces) == 1
    assert np.abs(cases.refined_points(result, clean) - clean).mean() < 0.005
    axes = np.array([patch["param"][:3] for patch in result["patches"]])
    cosines = np.abs(axes @ axes.T)
    assert np.minimum(cosines, 1 - cosines).max() < 1e-9
    assert result["report"]["solid"] and result["report"]["residuals"]["after"]["corners"] < 1e-6


def test_fine_detail_is_kept_from_a_mesh_and_lost_from_a_sparse_cloud(service):
    part = cut(box((40, 30, 20)), box((0.3, 0.3, 1), (20, 15, 19.7)))
    assert len(complex_of(service, Mesh.of(part).stl())["patches"]) == 11
    result = complex_of(service, cases.npy(*cloud_of(part)[:2]))
    assert len(result["patches"]) == 6 and result["report"]["solid"]


def test_a_curve_between_cylinders_is_a_b_spline_on_both(service):
    result = complex_of(service, cases.npy(*cloud_of(cross_drilled())[:2]))
    free = [curve["pts"] for curve in result["curves"] if curve["type"] == "BSpline"]
    x, y, z = np.reshape(free, (2 * 34, 3)).T
    assert np.abs(np.hypot(x, y) - 10).max() < 0.01
    assert np.abs(np.hypot(y - 2, z - 15) - 5).max() < 0.01


def test_a_mesh_with_a_hole_is_read_as_a_cloud(service):
    mesh = Mesh.of(cross_drilled())
    kept = np.argsort(np.linalg.norm(mesh.area_vectors(), axis=1))[1:]
    result = complex_of(service, Mesh(mesh.triangles[kept], mesh.face[kept]).stl(), sample=8000)
    assert topology(result) == PARTS["cross_drilled"][1:]
    assert "treated as a point cloud" in " ".join(result["warnings"])


@pytest.mark.parametrize("angle", [0, 0.7])
@pytest.mark.parametrize("centre", [(0, 0, 3), (25, 0, 3)], ids=["a whole edge", "a long stretch"])
def test_faces_are_extended_across_a_gap(service, centre, angle):
    points, _, _ = cloud_of(box((50, 40, 6)), 20_000)
    points = points[np.linalg.norm(points - centre, axis=1) > 14]
    cloud = cases.npy(Rotation.from_rotvec([angle, angle, 0]).apply(points))
    result = complex_of(service, cloud, proposer="geometric")
    assert topology(result) == ({"Plane": 6}, 12, 8)
    assert result["report"]["volume"] == pytest.approx(12_000, rel=1e-4)
    assert "has gaps" in " ".join(result["warnings"])


@pytest.mark.parametrize(
    ("centre", "radius"), [((20, 15, 20), 8), ((14, 15, 20), 9)], ids=["half", "whole"]
)
def test_a_rim_in_a_gap_is_closed(service, centre, radius):
    part = shapes.cut(box((40, 30, 20)), shapes.cylinder(6, 30, (14, 15, -5)))
    points, normals, _ = cloud_of(part, 20_000)
    kept = np.linalg.norm(points - centre, axis=1) > radius
    result = complex_of(service, cases.npy(points[kept], normals[kept]), proposer="geometric")
    assert topology(result) == ({"Plane": 6, "Cylinder": 1}, 14, 8)
    assert result["report"]["volume"] == pytest.approx(cases.volume(part), rel=1e-4)


def test_a_blind_hole_whose_floor_is_missing_is_not_drilled_through(service):
    part = shapes.cut(box((40, 30, 20)), shapes.cylinder(6, 30, (14, 15, 5)))
    points, normals, _ = cloud_of(part, 20_000)
    kept = (np.hypot(*(points[:, :2] - (14, 15)).T) > 6.01) | (np.abs(points[:, 2] - 6) > 4)
    result = complex_of(service, cases.npy(points[kept], normals[kept]), proposer="geometric")
    assert topology(result) == ({"Plane": 6, "Cylinder": 1}, 13, 8)
    assert not result["report"]["solid"]


def test_a_large_cloud_is_thinned_and_all_of_it_labelled(service):
    points, normals, faces = cloud_of(box(), 30_000)
    result = complex_of(service, cases.npy(points, normals), sample=2000)
    assert len(set(zip(result["point_patch"], faces, strict=True))) == 6
    assert "thinned from 30000 to 2000" in " ".join(result["warnings"])


def test_segment_ids_are_followed(service):
    points, _, faces = cloud_of(vase(), 3000)
    text = "\n".join(" ".join(map(str, row)) for row in np.column_stack([points, 10 * faces]))
    result = complex_of(service, text.encode())
    assert result["point_patch"] == faces.tolist()
    assert "4 as segment ids" in " ".join(result["warnings"])


def test_clouds_as_people_save_them_give_the_same_complex(service):
    rows = np.column_stack(cloud_of(box(), 1500)[:2]).astype(np.float32).astype(float)
    clean = "\n".join(" ".join(map(repr, row)) for row in rows.tolist())
    properties = "".join(f"property double {name}\n" for name in ["x", "y", "z", "nx", "ny", "nz"])
    header = f"ply\nformat binary_big_endian 1.0\nelement vertex 1500\n{properties}end_header\n"
    expected = complex_of(service, clean.encode())
    for saved in [
        cases.npy(np.asfortranarray(rows)),
        header.encode() + rows.astype(">f8").tobytes(),
        ("Scan\r\nX;Y;Z;Nx;Ny;Nz\r\n" + clean.replace(" ", ";").replace(".", ",")).encode("utf-16"),
        clean.replace(" ", ",").replace("\n", ",7\n\n").encode("utf-8-sig") + b",7",
    ]:
        assert {**complex_of(service, saved), "warnings": []} == {**expected, "warnings": []}


def test_the_formats_agree(service, cli, tmp_path):
    stl = Mesh.of(cylinder(5, 20, (1, 2, 3))).stl()
    result = complex_of(service, stl)
    wall = next(patch for patch in result["patches"] if patch["type"] == "Cylinder")
    assert wall["u_closed"] and wall["reversed"] is False and wall["params"] == wall["param"]
    assert np.abs(wall["param"])[[0, 1, 2, 3, 4, 6]] == pytest.approx([0, 0, 1, 1, 2, 5], abs=1e-5)
    lines = service.post("complex", stl, format="complex").text.splitlines()
    assert lines[:2] == ["-1", "0 2 3"] and len(lines) == 2 + 2 * 2 + 4 * 3
    assert lines[2].split()[:2] == ["Circle", "1"]
    assert [float(word) for word in lines[2].split()[2:]] == result["curves"][0]["pts"]
    scene = service.post("complex", stl, format="glb").content
    nodes = json.loads(scene[20 : 20 + int.from_bytes(scene[12:16], "little")])["nodes"]
    assert [node["name"] for node in nodes] == ["patches", "curves"]
    (tmp_path / "part.stl").write_bytes(stl)
    assert cli("complex", tmp_path / "part.stl", "-o", tmp_path / "part.step").returncode == 0
    assert (tmp_path / "part.step").read_bytes() == service.post(
        "complex", stl, format="step"
    ).content


@pytest.mark.parametrize(
    ("body", "query", "status", "code", "words"),
    [
        (b"0 0 0\n1 1 1\n", {}, 422, "too_few_points", "2 distinct points"),
        (b"0 0 0\n1 nan 1\n", {}, 422, "bad_points", "line 2"),
        (b"1 1 1\n" * 200, {}, 422, "no_geometry", "one place"),
        (cases.npy(np.zeros((3, 500))), {}, 422, "bad_points", "[3, 500]"),
        (
            cases.npy(np.random.default_rng(0).random((900, 3)) * [1, 1, 0]),
            {},
            422,
            "empty_complex",
            "two patches",
        ),
        (b"part.ply", {}, 415, "unsupported_kind", "point cloud"),
        (b"0 0 0\n1 1 1\n", {"proposer": "network"}, 422, "too_few_points", "2 distinct"),
        (b"0 0 0", {"time_limit": "nan"}, 400, "bad_parameter", "time_limit"),
    ],
    ids=["few", "nan", "one place", "transposed", "flat", "name", "network", "time"],
)
def test_bad_input_is_refused_with_its_cause(service, body, query, status, code, words):
    assert_problem(service.post("complex", body, **query), status, code, words)

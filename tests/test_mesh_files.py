"""Mesh files as people have them, in and out."""

import gzip
import re

import numpy as np
import pytest
from meshes import (
    CUBE_QUADS,
    CUBE_TRIANGLES,
    CUBE_VERTICES,
    STL_FACET,
    binary_stl,
    fetch,
    obj,
    off,
    ply,
    read_glb,
    text_stl,
)
from shapes import assert_problem, box, step

VERTICES = (np.array(CUBE_VERTICES) * 1.5 - 0.25).tolist()
CORNERS = np.array(VERTICES)[CUBE_TRIANGLES]
TEXT_FILES = {
    "obj": obj(VERTICES, CUBE_QUADS),
    "off": off(VERTICES, CUBE_QUADS),
    "ply": ply(VERTICES, CUBE_QUADS),
    "stl": text_stl(VERTICES, CUBE_TRIANGLES),
}
BINARY_STL = binary_stl(VERTICES, CUBE_TRIANGLES)
OTHER_FILES = {
    "little-endian PLY": ply(VERTICES, CUBE_QUADS, "binary_little_endian"),
    "big-endian PLY": ply(VERTICES, CUBE_QUADS, "binary_big_endian"),
    "binary STL": BINARY_STL,
    "binary STL that starts with solid": binary_stl(VERTICES, CUBE_TRIANGLES, b"solid facet\n"),
    "padded binary STL": BINARY_STL + b"\0" * 200,
    "STL on one line": TEXT_FILES["stl"].replace(b"\n", b" "),
    "ModelNet OFF": TEXT_FILES["off"].replace(b"OFF\n", b"OFF"),
    "OBJ with v/vt/vn": re.sub(rb"(?<= )(\d)(?=\s)", rb"\1/1/1", TEXT_FILES["obj"]),
    "OBJ with negative indices": obj(VERTICES, np.array(CUBE_QUADS) - 9),
    "OBJ with continued lines": TEXT_FILES["obj"].replace(b"f 1 ", b"f 1 \\\n"),
    "OBJ with colours": obj([[*vertex, 1, 0, 0] for vertex in VERTICES], CUBE_QUADS),
    "gzipped OBJ": gzip.compress(TEXT_FILES["obj"]),
}
SAVED_AS = {
    "clean": str.encode,
    "BOM": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "tabs": lambda text: text.replace(" ", "\t").encode(),
    "commas": lambda text: text.replace(" ", ",").encode(),
    "decimal commas": lambda text: text.replace(".", ",").encode(),
    "semicolons": lambda text: text.replace(".", ",").replace(" ", ";").encode(),
    "empty rows": lambda text: text.replace("\n", "\n\n  ").encode(),
    "upper case": lambda text: text.upper().encode(),
    "Latin-1 comment": lambda text: text.replace("\n", "\n# Gehäuse\n", 1).encode("latin-1"),
    "trailing NULs": lambda text: text.encode() + b"\0" * 9,
}


def assert_is_the_cube(mesh):
    assert len(mesh.vertices) == 8
    np.testing.assert_array_equal(mesh.corners, CORNERS)
    assert mesh.warnings == ()
    assert mesh.face_ids is None


@pytest.mark.parametrize("saved_as", SAVED_AS)
@pytest.mark.parametrize("kind", TEXT_FILES)
def test_text_gives_the_same_mesh_however_it_is_saved(service, kind, saved_as):
    assert_is_the_cube(fetch(service, "mesh", SAVED_AS[saved_as](TEXT_FILES[kind].decode())))


@pytest.mark.parametrize("name", OTHER_FILES)
def test_other_forms_give_the_same_mesh(service, name):
    assert_is_the_cube(fetch(service, "mesh", OTHER_FILES[name]))


def test_rounding_cracks_in_a_soup_are_welded(service):
    corners = CORNERS.reshape(-1, 3).copy()
    corners[0, 0] += 1e-9
    mesh = fetch(service, "mesh", text_stl(corners.tolist(), np.arange(36).reshape(-1, 3)))
    mesh.assert_solid()
    assert len(mesh.vertices) == 8


@pytest.mark.parametrize(
    ("outline", "area"),
    [
        ([(0, 0), (2, 1), (4, 0), (2, 3)], 4),
        ([(3, 0), (3, 3), (2, 3), (2, 1), (1, 1), (1, 3), (0, 3), (0, 0), (1, 0), (2, 0)], 7),
    ],
)
def test_a_concave_polygon_is_covered_once(service, outline, area):
    mesh = fetch(service, "mesh", obj([(x, y, 0) for x, y in outline], [range(len(outline))]))
    assert len(mesh.triangles) == len(outline) - 2
    assert mesh.area_vectors[:, 2].min() > 0
    assert mesh.areas.sum() == pytest.approx(area)


def test_a_polygon_with_a_bridged_hole_keeps_the_hole(service):
    corners = [(0, 0), (3, 0), (3, 3), (0, 3), (1, 1), (1, 2), (2, 2), (2, 1)]
    face = [0, 1, 2, 3, 0, 4, 5, 6, 7, 4]
    mesh = fetch(service, "mesh", obj([(x, y, 0) for x, y in corners], [face]))
    mesh.assert_manifold()
    assert mesh.areas.sum() == pytest.approx(8)


@pytest.mark.parametrize("middle", [(1, -1, 0), (1, 0.5, 0)], ids=["convex", "concave"])
def test_quads_that_share_two_edges_make_no_edge_twice(service, middle):
    vertices = [(0, 0, 0), middle, (2, 0, 0), (1, 2, 0), (1, 2, 3)]
    mesh = fetch(service, "subdivide", obj(vertices, [[0, 1, 2, 3], [2, 1, 0, 4]]))
    mesh.assert_manifold()
    assert mesh.euler_number == 1


def test_unused_vertices_and_components_keep_their_indices(service):
    vertices = [[9, 9, 9], *VERTICES, *(np.array(VERTICES) + 5).tolist()]
    triangles = np.vstack([np.array(CUBE_TRIANGLES) + 1, np.array(CUBE_TRIANGLES) + 9])
    mesh = fetch(service, "subdivide", obj(vertices, triangles), crease_angle=30)
    np.testing.assert_array_equal(mesh.vertices[:17], vertices)
    assert mesh.euler_number == 2 + 2 + 1


@pytest.mark.parametrize("turned", [[0], [3, 7], range(1, 12)])
def test_mixed_winding_is_made_to_face_outward(service, turned):
    triangles = [t[::-1] if index in turned else t for index, t in enumerate(CUBE_TRIANGLES)]
    mesh = fetch(service, "mesh", obj(VERTICES, triangles))
    mesh.assert_solid()
    assert f"{len(turned)} triangles were turned" in mesh.warnings[0]


def test_solids_that_touch_in_an_stl_file_stay_apart(service):
    vertices = [*CUBE_VERTICES, *([x + 1, y, z] for x, y, z in CUBE_VERTICES)]
    triangles = [*CUBE_TRIANGLES, *(np.array(CUBE_TRIANGLES) + 8)]
    mesh = fetch(service, "mesh", binary_stl(vertices, triangles))
    mesh.assert_solid()
    assert (len(mesh.vertices), mesh.volume) == (16, pytest.approx(2))


def test_a_pinched_vertex_is_split(service):
    vertices = [(0, 0, 0), (1, 0, 0), (1, 1, 0), (-1, 0, 0), (-1, -1, 0)]
    mesh = fetch(service, "mesh", obj(vertices, [[0, 1, 2], [0, 3, 4]]))
    assert mesh.triangles.tolist() == [[0, 1, 2], [5, 3, 4]]
    assert mesh.vertices[5].tolist() == [0, 0, 0]
    assert "vertex 1 " in mesh.warnings[0]


def test_a_collapsed_face_is_dropped(service):
    mesh = fetch(service, "mesh", obj(VERTICES, [*CUBE_TRIANGLES, [0, 1, 1]]))
    assert len(mesh.triangles) == 12
    assert "line 21" in mesh.warnings[0]


MOEBIUS = [[0, 1, 2], [1, 2, 3], [2, 3, 4], [3, 4, 0], [4, 0, 1]]
NOT_FINITE = [*VERTICES[:2], [0, float("nan"), 0], *VERTICES[3:]]
REFUSED = {
    "three faces": (obj(VERTICES, [*CUBE_TRIANGLES, [0, 1, 7]]), "non_manifold", "line 21"),
    "same triangle": (obj(VERTICES, [[0, 1, 2], [2, 1, 0]]), "non_manifold", "line 10"),
    "one-sided": (obj(VERTICES, MOEBIUS), "non_orientable", "line"),
    "index too high": (obj(VERTICES, [[0, 1, 8]]), "index_out_of_range", "line 9 uses vertex 9"),
    "index 0": (obj(VERTICES, [[-1, 1, 2]]), "index_out_of_range", "line 9 uses vertex 0"),
    "index too low": (obj(VERTICES, [[0, 1, -10]]), "index_out_of_range", "vertex -9"),
    "PLY index": (ply(VERTICES, [[0, 1, -1]], "binary_big_endian"), "index_out_of_range", "-1"),
    "NaN in OBJ": (obj(NOT_FINITE, CUBE_QUADS), "bad_coordinate", "line 3"),
    "NaN in STL": (binary_stl(NOT_FINITE, CUBE_TRIANGLES), "bad_coordinate", "facet 1"),
    "a word": (b"v 0 0 0\nv 1 one 0\n", "malformed_file", "line 2"),
    "two corners": (obj(VERTICES, [[0, 1]]), "malformed_file", "line 9"),
    "no faces": (ply(VERTICES, []), "no_geometry", "8 vertices"),
    "cut binary STL": (BINARY_STL[:-60], "truncated_file", "12 triangles"),
    "cut text STL": (TEXT_FILES["stl"].rpartition(b"vertex")[0], "truncated_file", "line 80"),
    "cut PLY": (OTHER_FILES["big-endian PLY"][:-3], "truncated_file", "face 5"),
    "false count": (TEXT_FILES["off"].replace(b"8 6", b"8 99999999999"), "truncated_file", "line"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_an_unusable_file_is_refused_with_its_place(service, name):
    body, code, place = REFUSED[name]
    assert_problem(service.post("subdivide", body), 422, code, place)


def test_another_kind_of_file_is_told_what_to_send(service):
    assert_problem(service.post("mesh", b"<!DOCTYPE html>"), 415, "unsupported_kind", "OBJ")


@pytest.mark.parametrize(("name", "error"), [("obj", 0), ("ply", 0), ("stl", 1e-7)])
def test_output_reads_back(service, name, error):
    expected = fetch(service, "subdivide", TEXT_FILES["obj"], levels=2)
    written = service.post("subdivide", TEXT_FILES["obj"], levels=2, format=name).content
    mesh = fetch(service, "mesh", written)
    assert len(mesh.vertices) == len(expected.vertices)
    np.testing.assert_allclose(mesh.corners, expected.corners, rtol=0, atol=error)


def test_every_format_has_outward_normals_and_face_ids(service):
    part = step(box((2, 2, 2), (-1, -1, -1)))
    mesh = fetch(service, "mesh", part)
    flat = mesh.area_vectors / mesh.areas[:, None]
    written = {
        f: service.post("mesh", part, format=f).content for f in ("stl", "ply", "glb", "obj")
    }

    np.testing.assert_allclose(np.frombuffer(written["stl"][84:], STL_FACET)["normal"], flat)

    body = written["ply"].partition(b"end_header\n")[2]
    vertices = np.frombuffer(body, [("position", "<f8", 3), ("normal", "<f4", 3)], 8)
    faces = np.frombuffer(body[vertices.nbytes :], [("n", "u1"), ("v", "<i4", 3), ("id", "<i4")])
    np.testing.assert_allclose(vertices["normal"], mesh.vertices / 3**0.5, atol=1e-6)
    np.testing.assert_array_equal(faces["id"], mesh.face_ids)

    glb = read_glb(written["glb"])
    np.testing.assert_array_equal(glb["POSITION"][glb["indices"]], mesh.corners)
    np.testing.assert_allclose(glb["NORMAL"][glb["indices"][:, 0]], flat)
    np.testing.assert_array_equal(glb["_FACE_ID"][glb["indices"][:, 0], 0], mesh.face_ids)

    text = written["obj"].decode()
    normals = np.array([row.split() for row in re.findall(r"^vn (.*)", text, re.M)], float)
    first_normals = np.array(re.findall(r"^f \d+//(\d+)", text, re.M), int) - 1
    np.testing.assert_allclose(normals[first_normals], flat)
    assert re.findall(r"^g face_(\d)", text, re.M) == list("012345")


def test_the_command_gives_the_same_bytes_as_the_route(service, cli, tmp_path):
    (tmp_path / "cube.obj").write_bytes(TEXT_FILES["obj"])
    done = cli("subdivide", tmp_path / "cube.obj", "--levels", 3, "-o", tmp_path / "cube.ply")
    assert done.returncode == 0, done.stderr
    response = service.post("subdivide", TEXT_FILES["obj"], levels=3, format="ply")
    assert (tmp_path / "cube.ply").read_bytes() == response.content

"""Mesh sizes set the local edge length."""

import json

import numpy as np
import pytest
from meshes import CUBE_TRIANGLES, CUBE_VERTICES, fetch, from_json, obj, read_glb
from OCP.BRepPrimAPI import BRepPrimAPI_MakeCone, BRepPrimAPI_MakeSphere, BRepPrimAPI_MakeTorus
from shapes import assert_problem, box, compound, cut, cylinder, step

CUBE = step(box((1, 1, 1)))


def post(service, part, rows, route="mesh", **query):
    files = {"file": part, "attributes": json.dumps(rows).encode()}
    return service.client.post(f"/v1/{route}", files=files, params=query)


def row(service, part, dim, centre, **attributes):
    """A row for the entity whose box has that centre."""
    entities = service.post("attributes", part).json()["entities"]
    centres = {
        e["index"]: np.reshape(e["bbox"], (2, 3)).mean(0) for e in entities if e["dim"] == dim
    }
    (index,) = (index for index, own in centres.items() if np.allclose(own, centre, atol=1e-6))
    return {"dim": dim, "index": index, **attributes}


def share_near(lengths, size):
    return np.mean(np.abs(lengths / size - 1) <= 0.3)


@pytest.mark.parametrize(
    "shape",
    [
        box((10, 7, 5)),
        cut(box((10, 10, 4)), cylinder(2, 4, (5, 5, 0))),
        BRepPrimAPI_MakeCone(5, 0, 8).Shape(),
        BRepPrimAPI_MakeSphere(5).Shape(),
        BRepPrimAPI_MakeTorus(6, 2).Shape(),
    ],
    ids=["box", "plate", "cone", "sphere", "torus"],
)
def test_a_global_size_sets_the_edge_length(service, shape):
    mesh = fetch(service, "mesh", step(shape), mesh_size=0.5)
    mesh.assert_solid()
    lengths = mesh.lengths(mesh.edges)
    assert lengths.mean() == pytest.approx(0.5, rel=0.15)
    assert lengths.max() <= 0.5 * 1.3 + 1e-9
    assert share_near(lengths, 0.5) > 0.9


@pytest.mark.parametrize("side", [1, 2, 10])
@pytest.mark.parametrize("second", [(1, 0, 0), (1, 1, 0), (1, 1, 1)])
def test_the_edges_beside_a_vertex_have_its_size(service, side, second):
    part = step(box((side, side, side)))
    sizes = {(0, 0, 0): 0.1, tuple(side * np.array(second)): 0.2}
    rows = [row(service, part, 0, point, mesh_size=size) for point, size in sizes.items()]
    mesh = from_json(post(service, part, rows))
    mesh.assert_solid()
    for point, size in sizes.items():
        np.testing.assert_allclose(mesh.lengths(mesh.edges_at(point)), size, rtol=0.3)


def test_sizes_are_interpolated_between_vertices(service):
    def size_at(x):
        return 0.03 + 0.09 * x

    rows = [row(service, CUBE, 0, point, mesh_size=size_at(point[0])) for point in CUBE_VERTICES]
    mesh = from_json(post(service, CUBE, rows))
    middles = mesh.vertices[mesh.edges].mean(axis=1)
    assert share_near(mesh.lengths(mesh.edges), size_at(middles[:, 0])) > 0.9


def test_an_edge_and_a_face_have_their_own_sizes(service):
    rows = [
        row(service, CUBE, 1, (0.5, 0, 0), mesh_size=0.02),
        row(service, CUBE, 2, (0.5, 0.5, 1), mesh_size=0.05),
    ]
    mesh = from_json(post(service, CUBE, rows, mesh_size=0.3))
    mesh.assert_solid()
    ends = mesh.vertices[mesh.edges]
    on_edge, on_top = (ends[..., 1:] == 0).all(axis=(1, 2)), (ends[..., 2] == 1).all(axis=1)
    assert share_near(mesh.lengths(mesh.edges[on_edge]), 0.02) == 1
    assert share_near(mesh.lengths(mesh.edges[on_top]), 0.05) > 0.9


def test_a_solids_size_overrides_the_global_one(service):
    part = step(compound(box((1, 1, 1)), box((1, 1, 1), (2, 0, 0))))
    mesh = from_json(
        post(service, part, [{"dim": 3, "index": 1, "mesh_size": 0.25}], mesh_size=0.1)
    )
    in_second = mesh.vertices[mesh.edges[:, 0], 0] > 1.5
    assert share_near(mesh.lengths(mesh.edges[~in_second]), 0.1) > 0.9
    assert share_near(mesh.lengths(mesh.edges[in_second]), 0.25) > 0.9


@pytest.mark.parametrize("route", ["mesh", "subdivide"])
def test_glb_shows_the_faces_colours(service, route):
    rows = [{"dim": 2, "index": 3, "color": [1, 0.5, 0, 1]}]
    glb = read_glb(post(service, CUBE, rows, route, format="glb").content)
    is_painted = np.isclose(glb["COLOR_0"], [1, 0.214, 0, 1], atol=1e-3).all(axis=1)
    np.testing.assert_array_equal(is_painted, glb["_FACE_ID"][:, 0] == 3)


@pytest.mark.parametrize(
    ("bad", "code"),
    [
        ({"index": 8, "mesh_size": 1}, "no_such_entity"),
        ({"index": 0, "mesh_size": 0}, "bad_attributes"),
    ],
)
def test_a_bad_row_is_named(service, bad, code):
    rows = [{"dim": 0, "index": 1, "mesh_size": 1}, {"dim": 0, **bad}]
    assert_problem(post(service, CUBE, rows), 422, code, "attributes[1]")


def test_a_mesh_file_takes_no_sizes(service):
    cube = obj(CUBE_VERTICES, CUBE_TRIANGLES)
    assert "no effect" in fetch(service, "mesh", cube, mesh_size=0.1).warnings[0]
    rows = [{"dim": 0, "index": 1, "mesh_size": 1}]
    assert_problem(post(service, cube, rows), 400, "bad_parameter", "attributes")

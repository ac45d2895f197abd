"""Attributes at work in meshes: sizes, colours and layers."""

import json
import struct
from collections import Counter

import numpy as np
import pytest
from shapes import box, cut, cylinder, step
from test_attributes_parts import BLUE, GREEN, RED, at, colored_step, content, listed, send

COMPONENT_TYPES = {5121: np.uint8, 5123: np.uint16, 5125: np.uint32, 5126: np.float32}


def read_glb(response):
    """The positions, triangles and colours of the only primitive."""
    data = content(response)
    (length,) = struct.unpack_from("<I", data, 12)
    root, binary = json.loads(data[20 : 20 + length]), data[28 + length :]
    ((primitive,),) = [mesh["primitives"] for mesh in root["meshes"]]

    def array(number):
        accessor = root["accessors"][number]
        width = {"SCALAR": 1, "VEC3": 3, "VEC4": 4}[accessor["type"]]
        view = root["bufferViews"][accessor["bufferView"]]
        start = view.get("byteOffset", 0) + accessor.get("byteOffset", 0)
        kind = COMPONENT_TYPES[accessor["componentType"]]
        values = np.frombuffer(binary, kind, accessor["count"] * width, start).reshape(-1, width)
        return values / np.iinfo(kind).max if accessor.get("normalized") else values

    columns = primitive["attributes"]
    triangles = array(primitive["indices"]).reshape(-1, 3)
    return array(columns["POSITION"]), triangles, array(columns["COLOR_0"])


def lengths_beside(vertices, triangles, point):
    """The lengths of the mesh edges that end at `point`."""
    sides = vertices[triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)]
    sides = sides[(np.linalg.norm(sides - point, axis=2) < 1e-6).any(axis=1)]
    assert len(sides) >= 3
    return np.linalg.norm(sides[:, 0] - sides[:, 1], axis=1)


@pytest.mark.parametrize("through_step", [False, True])
def test_the_sizes_of_two_vertices_survive_a_fragment(service, through_step):
    cube, sizes = step(box((2, 2, 2))), {(0, 0, 0): 0.1, (2, 0, 0): 0.2}
    corners = listed(service, cube, 0)
    rows = [
        {
            "input": "object",
            "dim": 0,
            "index": at(corners, *point, *point)["index"],
            "mesh_size": size,
        }
        for point, size in sizes.items()
    ]
    parts = [("object", cube), ("tool", step(box((3, 4, 4), (1, -1, -1))))]
    output = "step" if through_step else "glb"
    response = send(service, "boolean", parts, rows, op="fragment", format=output)
    if through_step:
        mesh = service.post("mesh", content(response)).json()
        vertices, triangles = np.array(mesh["vertices"]), np.array(mesh["triangles"])
    else:
        vertices, triangles, _ = read_glb(response)
    for point, size in sizes.items():
        assert lengths_beside(vertices, triangles, point) == pytest.approx(size, rel=0.3)


def test_glb_shows_each_faces_colour(service):
    parts = [
        ("object", colored_step(box((10, 10, 10)), "block", RED)),
        ("tool", colored_step(cylinder(1, 20, (5, 5, -5)), "drill", BLUE)),
    ]
    top = [{"input": "object", "dim": 2, "index": 5, "color": GREEN}]
    vertices, triangles, colors = read_glb(
        send(service, "boolean", parts, top, op="cut", format="glb")
    )
    for triangle in triangles:
        corners = vertices[triangle]
        on_wall = np.ptp(corners[:, 2]) > 0 and np.all(np.abs(corners[:, :2] - 5) < 1.01)
        wanted = BLUE if on_wall else GREEN if np.all(corners[:, 2] == 10) else RED
        assert colors[triangle, :3].tolist() == [wanted[:3]] * 3


def test_an_empty_result_is_a_scene_without_meshes(service):
    parts = [("object", step(box())), ("tool", step(box(corner=(50, 0, 0))))]
    data = content(send(service, "boolean", parts, op="common", format="glb"))
    assert data[:4] == b"glTF" and not json.loads(data[20:]).get("meshes")


@pytest.mark.parametrize("rise", [5, -5])
def test_layers_give_a_closed_mesh_with_vertices_at_their_levels_only(service, rise):
    plate = step(cut(box((10, 10, 10)), cylinder(2, 10, (5, 5, 0))))
    face = at(listed(service, plate, 2), 0, 0, 10, 10, 10, 10)["index"]
    options = {"face": face, "vector": f"1,0,{rise}", "layers": "2,1", "heights": "0.2,1"}
    lines = content(service.post("extrude", plate, format="obj", **options)).decode().splitlines()
    vertices = np.array([line.split()[1:] for line in lines if line.startswith("v ")], float)
    corners = [line.split()[1:] for line in lines if line.startswith("f ")]
    triangles = np.array([[int(corner.split("/")[0]) - 1 for corner in row] for row in corners])

    assert np.unique(((vertices[:, 2] - 10) / rise).round(9)).tolist() == [0, 0.1, 0.2, 1]
    sides = Counter(map(tuple, triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)))
    assert all(count == 1 and sides[end, start] == 1 for (start, end), count in sides.items())
    volume = np.linalg.det(vertices[triangles]).sum() / 6
    assert volume == pytest.approx(5 * (100 - 4 * np.pi), rel=0.01)

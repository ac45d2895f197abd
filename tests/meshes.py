"""Meshes of our own, readers of the service's output, and measures for the mesh tests."""

import json
import struct
from dataclasses import dataclass

import numpy as np

CUBE_VERTICES = [[x, y, z] for z in (0, 1) for y in (0, 1) for x in (0, 1)]
CUBE_QUADS = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]]
CUBE_TRIANGLES = [t for a, b, c, d in CUBE_QUADS for t in ([a, b, c], [a, c, d])]


@dataclass
class Mesh:
    vertices: np.ndarray
    triangles: np.ndarray
    face_ids: np.ndarray | None = None
    warnings: tuple = ()

    @property
    def corners(self):
        return self.vertices[self.triangles]

    @property
    def area_vectors(self):
        a, b, c = self.corners.transpose(1, 0, 2)
        return np.cross(b - a, c - a) / 2

    @property
    def areas(self):
        return np.linalg.norm(self.area_vectors, axis=1)

    @property
    def volume(self):
        return np.sum((self.corners[:, 0] - self.vertices[0]) * self.area_vectors) / 3

    @property
    def sides(self):
        return self.triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)

    @property
    def edges(self):
        keys = np.unique(self._keys(np.sort(self.sides)))
        return np.column_stack(np.divmod(keys, len(self.vertices)))

    @property
    def open_sides(self):
        return self.sides[~np.isin(self._keys(self.sides), self._keys(self.sides[:, ::-1]))]

    @property
    def euler_number(self):
        return len(self.vertices) - len(self.edges) + len(self.triangles)

    def lengths(self, edges):
        return np.linalg.norm(self.vertices[edges[:, 0]] - self.vertices[edges[:, 1]], axis=1)

    def edges_at(self, point):
        (vertex,) = np.flatnonzero(np.linalg.norm(self.vertices - point, axis=1) < 1e-9)
        return self.edges[(self.edges == vertex).any(axis=1)]

    def has_vertex(self, point):
        return np.linalg.norm(self.vertices - point, axis=1).min() < 1e-9

    def assert_manifold(self):
        """No side comes twice, so an edge has at most two triangles, wound alike."""
        assert len(np.unique(self._keys(self.sides))) == len(self.sides)

    def assert_solid(self):
        self.assert_manifold()
        assert len(self.open_sides) == 0
        assert self.volume > 0
        longest = self.lengths(self.sides).reshape(-1, 3).max(axis=1)
        assert (self.areas / longest**2).min() > 1e-9

    def _keys(self, pairs):
        return pairs[:, 0] * len(self.vertices) + pairs[:, 1]


def fetch(service, route, body, /, **query):
    return from_json(service.post(route, body, **query))


def from_json(response):
    assert response.status_code == 200, response.text[:500]
    body = response.json()
    face_ids = np.array(body["face_ids"]) if "face_ids" in body else None
    vertices, triangles = np.array(body["vertices"]), np.array(body["triangles"])
    return Mesh(vertices, triangles, face_ids, tuple(body["warnings"]))


def _rows(prefix, rows):
    return "".join(prefix + " ".join(map(str, row)) + "\n" for row in rows)


def obj(vertices, faces):
    from_one = ([index + 1 for index in face] for face in faces)
    return (_rows("v ", vertices) + _rows("f ", from_one)).encode()


def _counted_body(vertices, faces):
    return _rows("", vertices) + _rows("", ([len(face), *face] for face in faces))


def off(vertices, faces):
    return f"OFF\n{len(vertices)} {len(faces)} 0\n{_counted_body(vertices, faces)}".encode()


def ply(vertices, faces, encoding="ascii"):
    header = (
        f"ply\nformat {encoding} 1.0\nelement vertex {len(vertices)}\n"
        "property float x\nproperty float y\nproperty float z\n"
        f"element face {len(faces)}\nproperty list uchar int vertex_indices\nend_header\n"
    )
    if encoding == "ascii":
        return (header + _counted_body(vertices, faces)).encode()
    order = ">" if encoding == "binary_big_endian" else "<"
    records = (struct.pack(f"{order}B{len(face)}i", len(face), *face) for face in faces)
    return header.encode() + np.array(vertices, f"{order}f4").tobytes() + b"".join(records)


def text_stl(vertices, triangles):
    loops = (_rows("vertex ", (vertices[index] for index in triangle)) for triangle in triangles)
    facets = (f"facet normal 0 0 0\nouter loop\n{loop}endloop\nendfacet\n" for loop in loops)
    return f"solid part\n{''.join(facets)}endsolid part\n".encode()


STL_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])


def binary_stl(vertices, triangles, header=b""):
    facets = np.zeros(len(triangles), STL_FACET)
    facets["corners"] = np.array(vertices)[np.array(triangles)]
    return header.ljust(80) + struct.pack("<I", len(triangles)) + facets.tobytes()


def read_glb(data):
    """The arrays of a GLB file's only primitive, by attribute name and `indices`."""
    magic, version, length, json_length = struct.unpack_from("<4sIII", data)
    assert (magic, version, length) == (b"glTF", 2, len(data))
    scene, buffer = json.loads(data[20 : 20 + json_length]), data[28 + json_length :]
    (primitive,) = scene["meshes"][0]["primitives"]

    def array(index):
        accessor = scene["accessors"][index]
        view = scene["bufferViews"][accessor["bufferView"]]
        raw = buffer[view["byteOffset"] :][: view["byteLength"]]
        dtype = {5125: "<u4", 5126: "<f4"}[accessor["componentType"]]
        return np.frombuffer(raw, dtype).reshape(accessor["count"], -1)

    arrays = {name: array(index) for name, index in primitive["attributes"].items()}
    return arrays | {"indices": array(primitive["indices"]).reshape(-1, 3)}

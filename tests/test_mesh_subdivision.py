"""Loop subdivision: positions worked by hand, creases, snapping, and agreement with libigl."""

import numpy as np
import pytest
from meshes import CUBE_TRIANGLES, CUBE_VERTICES, Mesh, fetch, obj
from OCP.BRepPrimAPI import BRepPrimAPI_MakeCone, BRepPrimAPI_MakeSphere, BRepPrimAPI_MakeTorus
from scipy.spatial import KDTree
from shapes import assert_problem, box, cut, cylinder, step

CUBE = obj(CUBE_VERTICES, CUBE_TRIANGLES)
SQUARE = [(1, 0), (0, 1), (-1, 0), (0, -1)]


def band(lower, upper):
    """Triangles between two rings of four vertices, given by their first indices."""
    pairs = [(i, (i + 1) % 4) for i in range(4)]
    return [[lower + i, lower + j, upper + j, upper + i] for i, j in pairs]


def fan(centre, ring, outward):
    return [[centre, ring + i, ring + (i + 1) % 4][::outward] for i in range(4)]


def ring(radius, height):
    return [(radius * x, radius * y, height) for x, y in SQUARE]


CONE = obj([*ring(1, 0), (0, 0, 2), (0, 0, 0)], fan(4, 0, 1) + fan(5, 0, -1))
CYLINDER = obj(
    [*ring(1, 0), *ring(1, 2), (0, 0, 2), (0, 0, 0)], band(0, 4) + fan(8, 4, 1) + fan(9, 0, -1)
)
TORUS = obj(
    [*ring(4, 0), *ring(3, 1), *ring(2, 0), *ring(3, -1)],
    band(0, 4) + band(4, 8) + band(8, 12) + band(12, 0),
)


@pytest.mark.parametrize(
    ("body", "triangles", "euler", "first_vertex", "new_vertex"),
    [
        # Six neighbours that sum to (3, 3, 3), at 1/16 each. The bottom's diagonal.
        (CUBE, 12, 2, (3 / 16, 3 / 16, 3 / 16), (1 / 2, 1 / 2, 0)),
        # Four neighbours that sum to (0, 0, 2), at 3/32 each. The edge up to the tip.
        (CONE, 8, 2, (5 / 8, 0, 3 / 16), (3 / 8, 0, 3 / 4)),
        # Five neighbours that sum to (1, 1, 4), at 3/40 each. The upright edge.
        (CYLINDER, 16, 2, (7 / 10, 3 / 40, 3 / 10), (3 / 4, 0, 1)),
        # Six neighbours that sum to (6, 0, 0), at 1/16 each. The edge to (3, 0, 1).
        (TORUS, 32, 0, (23 / 8, 0, 0), (21 / 8, -1 / 8, 1 / 2)),
    ],
    ids=["cube", "cone", "cylinder", "torus"],
)
def test_counts_and_positions(service, body, triangles, euler, first_vertex, new_vertex):
    mesh = fetch(service, "subdivide", body)
    np.testing.assert_allclose(mesh.vertices[0], first_vertex, atol=1e-15)
    assert mesh.has_vertex(new_vertex)
    for levels in range(4):
        mesh = fetch(service, "subdivide", body, levels=levels)
        mesh.assert_solid()
        assert (len(mesh.triangles), mesh.euler_number) == (triangles * 4**levels, euler)


def test_loops_own_weights(service):
    # For four neighbours, u = (5/8 − (3/8)²) / 4 = 31/256.
    tip = fetch(service, "subdivide", CONE, weights="loop").vertices[4]
    np.testing.assert_allclose(tip, (0, 0, 2 * (1 - 4 * 31 / 256)), atol=1e-15)


def test_a_boundary_vertex_with_one_triangle_is_no_corner(service):
    mesh = fetch(service, "subdivide", obj([(0, 0, 0), (8, 0, 0), (0, 8, 0)], [[0, 1, 2]]))
    assert mesh.vertices[:3, :2].tolist() == [[1, 1], [6, 1], [1, 6]]
    assert sorted(mesh.vertices[3:, :2].tolist()) == [[0, 4], [4, 0], [4, 4]]


def test_a_crease_follows_its_own_curve_through_the_levels(service):
    # The rim is at 125° and the slant edges at 84°, so only the rim is a crease.
    mesh = fetch(service, "subdivide", CONE, crease_angle=100, levels=2)
    # Level 1 gives 3/4, between midpoints at 1/2. Level 2 gives 3/4 · 3/4 + 1/8.
    np.testing.assert_allclose(mesh.vertices[0], (11 / 16, 0, 0), atol=1e-15)
    assert mesh.vertices[:, 2].min() == 0
    assert mesh.vertices[4, 2] < 2


def test_three_creases_make_a_corner(service):
    mesh = fetch(service, "subdivide", CUBE, crease_angle=30, levels=3)
    assert mesh.vertices[:8].tolist() == CUBE_VERTICES
    assert mesh.volume == pytest.approx(1, abs=1e-12)


def test_a_part_keeps_its_edges_and_face_ids(service):
    part = step(box())
    coarse, fine = fetch(service, "mesh", part), fetch(service, "subdivide", part, levels=3)
    fine.assert_solid()
    assert fine.volume == pytest.approx(8000, rel=1e-12)
    np.testing.assert_array_equal(fine.vertices[:8], coarse.vertices)
    for face in range(6):
        own, parent = (m.area_vectors[m.face_ids == face].sum(axis=0) for m in (fine, coarse))
        np.testing.assert_allclose(own, parent, atol=1e-9)


@pytest.mark.parametrize("shape", [box(), BRepPrimAPI_MakeCone(5, 0, 9).Shape()])
def test_a_crease_angle_of_180_is_plain_loop(service, shape):
    part = step(shape)
    coarse = fetch(service, "mesh", part)
    plain = fetch(service, "subdivide", obj(coarse.vertices, coarse.triangles), levels=2)
    melted = fetch(service, "subdivide", part, levels=2, crease_angle=180)
    np.testing.assert_array_equal(melted.vertices, plain.vertices)


def test_a_cone_keeps_its_tip_and_a_round_rim(service):
    mesh = fetch(service, "subdivide", step(BRepPrimAPI_MakeCone(5, 0, 9).Shape()), levels=2)
    assert mesh.has_vertex((0, 0, 9))
    base, side = (np.unique(mesh.triangles[mesh.face_ids == face]) for face in (0, 1))
    rim = mesh.vertices[np.intersect1d(base, side)]
    assert np.abs(rim[:, 2]).max() < 1e-12
    assert np.ptp(np.hypot(rim[:, 0], rim[:, 1])) < 1e-3


def test_a_spheres_poles_are_not_corners(service):
    part = step(BRepPrimAPI_MakeSphere(5).Shape())
    kept, plain = (
        fetch(service, "subdivide", part, **query) for query in ({}, {"crease_angle": 180})
    )
    np.testing.assert_array_equal(kept.vertices, plain.vertices)


SNAPPED = {
    "sphere": (BRepPrimAPI_MakeSphere(5).Shape(), 500 / 3 * np.pi, lambda r, z: np.hypot(r, z) - 5),
    "torus": (
        BRepPrimAPI_MakeTorus(8, 2).Shape(),
        64 * np.pi**2,
        lambda r, z: np.hypot(r - 8, z) - 2,
    ),
    "cone": (
        BRepPrimAPI_MakeCone(5, 0, 10).Shape(),
        250 / 3 * np.pi,
        lambda r, z: np.maximum(r - 5 + z / 2, -z),
    ),
    "tube": (
        cut(cylinder(5, 10), cylinder(3, 10)),
        160 * np.pi,
        lambda r, z: np.maximum(abs(r - 4) - 1, abs(z - 5) - 5),
    ),
}


@pytest.mark.parametrize("name", SNAPPED)
def test_snapping_converges_on_the_true_part(service, name):
    shape, volume, distance = SNAPPED[name]
    part, errors = step(shape), []
    for levels in range(4):
        mesh = fetch(service, "subdivide", part, levels=levels, snap="true", deflection=1)
        mesh.assert_solid()
        x, y, z = mesh.vertices.T
        assert np.abs(distance(np.hypot(x, y), z)).max() < 1e-9
        errors.append(abs(mesh.volume - volume))
    gains = np.divide(errors[:-1], errors[1:])
    # A cone starts as one fan, and the ring that its first level adds is no finer than the rim was.
    assert gains[0] > (2 if name == "cone" else 3)
    assert (gains[1:] > 3).all()


@pytest.mark.parametrize("levels", [11, 32, 10**12])
@pytest.mark.parametrize("kind", ["obj", "step"])
def test_too_many_levels_are_refused_with_the_number_that_fits(service, kind, levels):
    response = service.post("subdivide", CUBE if kind == "obj" else step(box()), levels=levels)
    assert_problem(response, 413, "limit_exceeded", "10 levels fit")


@pytest.mark.parametrize(
    "query",
    [
        {"levels": -1},
        {"weights": "cubic"},
        {"crease_angle": 181},
        {"crease_angle": "nan"},
        {"snap": "true"},
    ],
)
def test_a_bad_parameter_is_named(service, query):
    assert_problem(service.post("subdivide", CUBE, **query), 400, "bad_parameter", *query)


def assert_matches_libigl(service, body):
    igl = pytest.importorskip("igl")
    coarse, ours = fetch(service, "mesh", body), fetch(service, "subdivide", body, levels=2)
    theirs = Mesh(*igl.loop(coarse.vertices, coarse.triangles, 2))
    assert ours.vertices.shape == theirs.vertices.shape
    old = len(coarse.vertices)
    np.testing.assert_allclose(ours.vertices[:old], theirs.vertices[:old], rtol=0, atol=1e-9)
    # The two number their new vertices differently, so triangles are matched by their centres.
    _, match = KDTree(theirs.corners.mean(axis=1)).query(ours.corners.mean(axis=1))
    turns = [np.roll(theirs.corners[match], turn, axis=1) for turn in range(3)]
    assert np.abs(ours.corners - turns).max(axis=(2, 3)).min(axis=0).max() < 1e-9


def test_an_open_mesh_matches_libigl(service):
    assert_matches_libigl(service, obj(CUBE_VERTICES, CUBE_TRIANGLES[1:]))


@pytest.mark.parametrize("name", ["fandisk", "spot", "suzanne", "woody"])
def test_the_reference_meshes_match_libigl(service, reference, name):
    assert_matches_libigl(service, reference / "meshes" / f"{name}.obj")

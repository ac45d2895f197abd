"""ComplexNet: the Rust engine against PyTorch, the proposers that use it, and its trainer."""

import io
import json
import subprocess
import sys
from dataclasses import asdict, replace

import complex_cases as cases
import numpy as np
import pytest
import torch
from brepd_training.complexnet import clouds, model_file
from brepd_training.complexnet.fit import Lesson, Run, Schedule, fit
from brepd_training.complexnet.network import ComplexNet
from brepd_training.complexnet.parts import cached, load, step_files
from brepd_training.complexnet.scores import matching_f1, patch_f1
from brepd_training.complexnet.shape import SHAPES, Shape
from brepd_training.complexnet.targets import example
from brepd_training.model_file import Card, write
from brepd_training.service import ROOT, Service
from complex_cases import Mesh
from shapes import assert_problem, box, cut, cylinder, step
from test_complex import assert_solid, block, cloud_of, complex_of, moved, topology

SHIPPED = ROOT / "models" / "complexnet.safetensors"
TINY = Shape(16, (12, 24), (1, 1), 2, 2, 7, 32, (12, 20, 12), (3, 2))
DRILLED = ({"Plane": 6, "Cylinder": 1}, 14, 8)


def drilled():
    return cut(box((40, 30, 20)), cylinder(6, 30, (14, 15, -5)))


def random_network(shape):
    """Noise also goes on weights that start at zero, which would hide the layers before them."""
    torch.manual_seed(0)
    network = ComplexNet(shape)
    for value in network.state_dict().values():
        value += 0.3 * torch.randn_like(value) / value.shape[-1] ** 0.5
    return network


def prediction_of(service, body, **query):
    response = service.post("complex", body, format="npz", **query)
    assert response.status_code == 200, response.text
    return np.load(io.BytesIO(response.content))


@pytest.mark.parametrize("size", ["shipped", "tiny", "paper"])
def test_the_engine_equals_pytorch(tmp_path, size):
    file = SHIPPED if size == "shipped" else tmp_path / "random.safetensors"
    if size != "shipped":
        model_file.save(random_network(SHAPES.get(size, TINY)), Card(), file)
    network, _ = model_file.load(file)
    with Service("--model-dir", tmp_path) as service:
        for shape in (block(), cylinder(9, 30)):
            rows = np.column_stack(cloud_of(shape, 6000)[:2]).astype(np.float32).astype(float)
            ours = prediction_of(service, cases.npy(rows), model=file.stem)
            theirs = network.predict((rows[:, :3] - ours["centre"]) / ours["size"], rows[:, 3:])
            assert set(ours) == {*theirs, "centre", "size", "format_version"}
            for key, values in theirs.items():
                assert np.ptp(values) > 0.01, key
                np.testing.assert_allclose(ours[key], values, rtol=0, atol=1e-3, err_msg=key)


def test_the_shipped_model_is_small_and_has_a_card(service):
    assert SHIPPED.stat().st_size < 10e6
    (card,) = service.client.get("/v1/models").json()["proposers"]
    assert card["name"] == "complexnet" and card["limitations"]
    assert "MFCAD" in card["training_data"] and "AAGNet" in card["training_data"]
    assert card["accuracy"]["simple-clean-network"]["patches"] >= 0.7


@pytest.mark.parametrize("angle", [0, 0.7])
def test_the_network_alone_gives_a_simple_solid_in_any_pose(service, angle):
    part = moved(drilled(), (100, -50, 7), angle)
    points, normals, faces = cloud_of(part)
    for cloud in (cases.npy(points, normals), cases.npy(cases.with_noise(points))):
        result = complex_of(service, cloud, proposer="network")
        assert topology(result) == DRILLED and patch_f1(result, faces) == 1
        assert result["report"]["volume"] == pytest.approx(cases.volume(part), rel=5e-3)


def test_the_network_takes_a_mesh_as_points(service):
    mesh = Mesh.of(drilled(), 0.01, 0.2)
    response = service.post("complex", mesh.stl(), proposer="network", sample=8000)
    assert "network;dur" in response.headers["server-timing"]
    assert topology(response.json()) == DRILLED
    assert len(set(zip(response.json()["triangle_patch"], mesh.face, strict=True))) == 7
    assert "network" not in service.post("complex", mesh.stl()).headers["server-timing"]


@pytest.mark.parametrize("seed", [4, 5])
def test_pooling_closes_gaps_that_geometry_cannot(service, seed):
    part = cut(box((40, 30, 20)), box((20, 40, 20), (25, -5, 12)))
    points, normals, _ = cloud_of(part, 10_000)
    kept = clouds.without_regions(points, 0.2, 3, np.random.default_rng(seed))
    cloud, stepped = cases.npy(points[kept], normals[kept]), ({"Plane": 8}, 18, 12)
    assert topology(complex_of(service, cloud, proposer="geometric")) != stepped
    assert complex_of(service, cloud) == complex_of(service, cloud, proposer="pooled")
    assert topology(complex_of(service, cloud)) == stepped
    assert_solid(service, cloud, cases.volume(part), 1e-3)


def test_pooling_restores_a_missing_corner(service):
    points, normals, _ = cloud_of(drilled(), 20_000)
    kept = np.linalg.norm(points - [40, 30, 20], axis=1) > 11
    cloud = cases.npy(points[kept], normals[kept])
    assert topology(complex_of(service, cloud)) == DRILLED
    assert_solid(service, cloud, cases.volume(drilled()), 1e-3)


SPLIT_HOLE = pytest.mark.xfail(
    reason="a prediction holds no points, and its hole comes out as two cylinders",
    raises=AssertionError,
    strict=True,
)


@pytest.mark.parametrize(
    ("part", "expected"),
    [
        pytest.param(box((40, 30, 20)), ({"Plane": 6}, 12, 8), id="box"),
        pytest.param(drilled(), DRILLED, id="drilled", marks=SPLIT_HOLE),
    ],
)
def test_a_downloaded_prediction_is_an_input_in_the_clouds_coordinates(
    service, cli, tmp_path, part, expected
):
    cloud = cases.npy(*cloud_of(moved(part, (100, -50, 7)))[:2])
    (tmp_path / "scan.npy").write_bytes(cloud)
    assert cli("complex", tmp_path / "scan.npy", "-o", tmp_path / "scan.npz").returncode == 0
    result = complex_of(service, tmp_path / "scan.npz")
    assert topology(result) == expected
    corners = np.array([corner["pts"] for corner in result["corners"]])
    np.testing.assert_allclose(
        [corners.min(0), corners.max(0)], [[100, -50, 7], [140, -20, 27]], atol=1
    )
    newer = cases.npz({**np.load(tmp_path / "scan.npz"), "format_version": 2})
    assert_problem(service.post("complex", newer), 422, "bad_prediction", "Upgrade brepd")


def test_the_order_of_the_points_and_the_sense_of_the_normals_change_nothing(service):
    points, normals, _ = cloud_of(drilled())
    signs = np.random.default_rng(0).choice([-1, 1], (len(points), 1))
    first, second = (
        prediction_of(service, cloud)
        for cloud in (cases.npy(points, normals), cases.npy(points[::-1], (signs * normals)[::-1]))
    )
    for key in first:
        np.testing.assert_array_equal(first[key], second[key], key)


@pytest.mark.parametrize("proposer", ["network", "pooled"])
def test_any_cloud_gives_a_valid_complex_or_a_clear_refusal(service, proposer):
    random = np.random.default_rng(0)
    spread, ball = random.random((2000, 3)), random.normal(size=(2000, 3))
    for points in [
        spread,
        spread[:100],
        spread * [1, 1, 0],
        spread * [1, 0, 0],
        spread * [1, 1e-3, 1e-3],
        ball / np.linalg.norm(ball, axis=1, keepdims=True),
        np.vstack([cloud_of(box(), 2000)[0], [[4000, 0, 0]]]),
        *(cloud_of(block(), count)[0] for count in (150, 400, 1500)),
    ]:
        response = service.post("complex", cases.npy(points), proposer=proposer, time_limit=1)
        if response.status_code == 200:
            cases.check_constraints(response.json())
        else:
            assert_problem(response, 422, "empty_complex", "candidates")


def test_requests_that_the_network_cannot_serve_say_so(service):
    cloud, part = cases.npy(cloud_of(box(), 500)[0]), step(box())
    for body, query, words in [
        (part, {"format": "npz"}, "point cloud or a mesh"),
        (cloud, {"format": "npz", "proposer": "geometric"}, "proposer=network"),
        (cloud, {"model": "complexnet", "proposer": "geometric"}, "uses no model"),
    ]:
        assert_problem(service.post("complex", body, **query), 400, "bad_parameter", words)
    assert_problem(
        service.post("complex", cloud, model="machining"), 404, "no_such_model", "complexnet"
    )
    assert_problem(
        service.post("segment", part, model="complexnet"), 404, "no_such_model", "machining"
    )
    assert "No network was run" in complex_of(service, part, proposer="network")["warnings"][0]


def test_a_weight_file_of_the_wrong_shape_is_refused_with_the_tensors_name(cli, tmp_path):
    whole, name = ComplexNet(TINY).state_dict(), "layers.1.paths.curves.feed.hidden.weight"
    for tensors, shape, words in [
        (whole | {name: whole[name].T.contiguous()}, TINY, f"`{name}`"),
        (whole | {name: whole[name] * torch.nan}, TINY, f"`{name}`"),
        ({key: value for key, value in whole.items() if key != name}, TINY, f"`{name}`"),
        (whole, replace(TINY, layers=1), "`layers.1."),
        (whole, replace(TINY, hidden=64), "`layers.0.paths.corners.feed.hidden.weight`"),
        (whole, replace(TINY, grid=4096), "`grid` is 4096"),
        (whole, replace(TINY, channels=()), "`channels`"),
    ]:
        header = {"version": 1, "form": "complex", "options": asdict(shape)}
        write(tensors, header, tmp_path / "broken.safetensors")
        result = cli("serve", "--listen", "127.0.0.1:0", "--model-dir", tmp_path)
        assert result.returncode != 0
        assert words in result.stderr.decode() and "broken.safetensors" in result.stderr.decode()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("steps")
    (folder / "deep").mkdir()
    (folder / "deep" / "drilled.STP").write_bytes(step(drilled()))
    (folder / "shaft.step").write_bytes(step(cylinder(9, 30)))
    (folder / "broken.step").write_bytes(step(box())[:900])
    return folder


def test_targets_are_the_exact_complex_and_follow_the_augmentation(folder, tmp_path):
    part, shaft = map(load, cached(step_files(folder), folder, tmp_path))
    assert [len(part.corners), len(part.curves), len(part.grids)] == [8, 14, 7]
    assert shaft.curve_closed.all() and shaft.patch_closed.sum() == 1
    random = np.random.default_rng(0)
    for _ in range(20):
        cloud = clouds.augmented(part, random)
        assert np.ptp(cloud.points, axis=0).max() == pytest.approx(1, abs=1e-5)
        for patch in np.flatnonzero(~part.patch_closed):
            grid = cloud.part.grids[patch]
            normal = np.cross(grid[-1, 0] - grid[0, 0], grid[0, -1] - grid[0, 0])
            heights = (cloud.points[cloud.patches == patch] - grid[0, 0]) @ normal
            assert (np.abs(heights) < 0.025 * np.linalg.norm(normal)).all()
    assert len(clouds.without_regions(cloud.points[:1000], 0.2, 3, random)) == 800


def test_a_closed_curve_too_small_to_bend_is_still_a_target(tmp_path):
    pricked = cut(box((40, 30, 20)), cylinder(0.005, 30, (14, 15, -5)))
    (tmp_path / "pricked.step").write_bytes(step(pricked))
    (part,) = map(load, cached(step_files(tmp_path), tmp_path, tmp_path))
    curves = example(clouds.clean(part, np.random.default_rng(0)), TINY).truths[1]
    assert curves.closed.sum() == 2
    assert np.abs(curves.feet[:, curves.closed] - part.curves[curves.closed, 0]).max() < 1e-3


def test_the_command_logs_each_loss_and_its_model_is_served(folder, tmp_path):
    flags = ["--out", "out/own.safetensors", "--steps", "2", "--batch", "1", "--processes", "2"]
    command = [sys.executable, "-m", "brepd_training.complexnet", folder, *flags]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stderr
    assert "Left out" in result.stderr and "broken.step" in result.stderr
    losses = json.loads((tmp_path / "runs" / "own" / "losses.jsonl").read_text())
    assert all(
        losses[key] > 0 for key in ("validness", "type", "closedness", "geometry", "topology")
    )
    with Service("--model-dir", tmp_path / "out") as service:
        names = [own["name"] for own in service.client.get("/v1/models").json()["proposers"]]
        assert names == ["complexnet", "own"]
        own = prediction_of(service, cases.npy(cloud_of(box())[0]), model="own")
        assert own["curves_points"].shape == (SHAPES["small"].queries[1], 34, 3)


def test_a_resumed_run_equals_an_unbroken_one(folder, tmp_path):
    """The rates of the first three steps are those of the warm-up, however many steps follow."""
    lessons = [Lesson(list(cached(step_files(folder), folder, tmp_path)), TINY.queries, 1)]

    def weights(name, steps):
        return fit(Run(TINY, lessons, Schedule(steps, batch=1), tmp_path / name)).state_dict()

    early, resumed, unbroken = weights("a", 1), weights("a", 3), weights("b", 3)
    torch.testing.assert_close(resumed, unbroken, rtol=0, atol=0)
    assert any(not torch.equal(early[key], resumed[key]) for key in early)
    assert len((tmp_path / "a" / "losses.jsonl").read_text().splitlines()) == 2


def test_scores_pair_elements_one_to_one():
    true = np.array([[0, 0, 0], [1, 0, 0.0]])
    assert matching_f1(np.array([[0, 0, 0.01], [0, 0.01, 0], [5, 5, 5]]), true, 0.03) == 0.4
    found = {"patches": [{}] * 3, "point_patch": [0, 0, 0, 1, 1, -1]}
    assert patch_f1(found, np.array([0, 0, 0, 1, 1, 1])) == 0.8
    assert patch_f1(found, np.array([0, 0, 0, 1, 1, 1]), unseen=1) == 1

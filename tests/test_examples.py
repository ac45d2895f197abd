"""The curl and Python scripts in `examples/`, run as their readers would."""

import ast
import json
import os
import runpy
import subprocess
import sys

import numpy as np
import pytest
import torch
from brepd_training.service import ROOT, Service
from shapes import box, drilled_plate, step

CURL = ROOT / "examples" / "curl.sh"
LOADER = ROOT / "examples" / "torch_loader.py"
KEY = "a key with spaces"


@pytest.fixture(scope="module")
def settings():
    with Service("--api-key", KEY) as service:
        yield {"BREPD_URL": service.url, "BREPD_API_KEY": KEY, "no_proxy": "*"}


def run(settings, *command):
    environment = os.environ | settings
    return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=600)


def test_curl_saves_each_result(settings, tmp_path):
    part, out = tmp_path / "a plate.step", tmp_path / "the results"
    part.write_bytes(step(drilled_plate(1)))
    finished = run(settings, CURL, part, out)
    assert finished.returncode == 0, finished.stderr
    assert sorted(finished.stdout.splitlines()) == sorted(map(str, out.iterdir()))

    assert len(json.loads((out / "segment.json").read_text())["labels"]) == 7
    assert (out / "segment.glb").read_bytes().startswith(b"glTF")
    assert np.load(out / "features.npz")["face_features"].shape == (7, 7)
    stl = (out / "mesh.stl").read_bytes()
    triangles = int.from_bytes(stl[80:84], "little")
    assert len(stl) == 84 + 50 * triangles
    assert (out / "subdivided.obj").read_text().count("\nf ") == 4 * triangles
    entities = json.loads((out / "attributes.json").read_text())["entities"]
    assert sum(entity["dim"] == 2 for entity in entities) == 7
    assert len(json.loads((out / "complex.json").read_text())["patches"]) == 7


def test_curl_shows_an_error_and_saves_nothing(settings, tmp_path):
    part, out = tmp_path / "cut.step", tmp_path / "out"
    part.write_bytes(step(box())[:2000])
    finished = run(settings, CURL, part, out)
    assert finished.returncode == 1
    assert "truncated_file" in finished.stderr
    assert list(out.iterdir()) == []


def test_the_loader_gives_batches(settings, tmp_path):
    for index in range(9):
        (tmp_path / f"{index}.step").write_bytes(step(box()))
    finished = run(settings, sys.executable, LOADER, tmp_path)
    assert finished.returncode == 0, finished.stderr
    batches = [ast.literal_eval(line) for line in finished.stdout.splitlines()]
    assert [batch["face_point_grids"] for batch in batches] == [(48, 7, 10, 10), (6, 7, 10, 10)]


def test_a_batch_keeps_each_parts_topology(settings, tmp_path, monkeypatch):
    for name, value in settings.items():
        monkeypatch.setenv(name, value)
    example = runpy.run_path(LOADER)
    (tmp_path / "a.step").write_bytes(step(box()))
    (tmp_path / "b.stp").write_bytes(step(drilled_plate(2)))
    (tmp_path / "c.step").write_bytes(step(box())[:2000])
    dataset = example["Parts"](tmp_path)
    parts = [dataset[0], dataset[1]]
    batch = example["join"](parts)

    coedges = torch.arange(len(batch["mate"]))
    assert torch.equal(batch["mate"][batch["mate"]], coedges)
    assert torch.equal(batch["next"].sort().values, coedges)
    for index, table in [("face", "face_features"), ("edge", "edge_features")]:
        expected = torch.cat([part[table][part[index]] for part in parts])
        assert torch.equal(batch[table][batch[index]], expected)
    with pytest.raises(ValueError, match=r"c\.step.*truncated_file"):
        dataset[2]

"""The training package, and the Rust engine against its PyTorch networks."""

import json
import os
import subprocess
import sys

import numpy as np
import pytest
import torch
from brepd_training import fit as fitting
from brepd_training.data import Graph, load
from brepd_training.evaluate import Tally, evaluate
from brepd_training.labels import DataError, labelled_parts, read_classes, read_numbers
from brepd_training.model_file import Model
from brepd_training.network import Shape, max_pool
from brepd_training.published import CurveEncoder, Part, SurfaceEncoder
from brepd_training.service import ROOT, Service
from brepd_training.train import new_model
from safetensors.torch import save_file
from shapes import arrays, box, cut, cylinder, step
from test_segment import PART
from torch import nn

MACHINING_FILE = ROOT / "models" / "machining.safetensors"
CLASSES = ["body", "floor", "bore"]


@pytest.fixture(scope="module")
def parts(tmp_path_factory, service):
    """Blocks with a blind hole, labelled from their geometry."""
    folder, random = tmp_path_factory.mktemp("parts"), np.random.default_rng(0)
    for index in range(12):
        radius, floor = random.uniform(2, 8, size=2)
        content = step(cut(box(random.uniform(20, 40, 3)), cylinder(radius, 50, (10, 10, floor))))
        found = service.post("features", content).json()
        is_bore, areas = np.array(found["face_features"]).T[[1, 5]]
        is_floor = np.isclose(areas, np.pi * (radius * found["scale"]) ** 2)
        (folder / f"{index}.step").write_bytes(content)
        np.savetxt(folder / f"{index}.seg", is_floor + 2 * is_bore, fmt="%d")
    (folder / "classes.txt").write_text("\n".join(CLASSES))
    return folder


@pytest.fixture(scope="module")
def examples(parts, tmp_path_factory):
    return load(parts, tmp_path_factory.mktemp("cache"), CLASSES)


def run_trainer(*arguments):
    command = [sys.executable, "-m", "brepd_training.train", *map(str, arguments)]
    environment = os.environ | {"PYTHONPATH": str(ROOT / "training")}
    return subprocess.run(command, capture_output=True, text=True, env=environment, check=False)


def assert_same_as_pytorch(service, name, model):
    found = arrays(service.post("features", PART, format="npz", regions=True))
    with torch.no_grad():
        expected = model.network(Graph.from_arrays(found))
    ours = arrays(service.post("segment", PART, format="npz", model=name, embeddings=True))
    faces = found["face_region"].astype(int)
    assert ours["logits"] == pytest.approx(expected.logits[faces].numpy(), abs=1e-3)
    assert ours["embeddings"] == pytest.approx(expected.embeddings[faces].numpy(), abs=1e-3)
    confidence = (expected.logits[faces] / model.temperature).softmax(dim=1).amax(dim=1)
    assert ours["confidence"] == pytest.approx(confidence.numpy(), abs=1e-3)


@pytest.mark.parametrize("name", ["machining", "modeling"])
def test_the_built_in_models_equal_pytorch(service, name):
    assert_same_as_pytorch(service, name, Model.load(ROOT / "models" / f"{name}.safetensors"))


def test_the_plain_form_on_regions_equals_pytorch(examples, tmp_path):
    model = new_model(CLASSES, Shape(3, 20, 12, residual=False), examples[0])
    model.save(tmp_path / "plain.safetensors")
    with Service("--model-dir", tmp_path) as service:
        assert_same_as_pytorch(service, "plain", model)


def test_the_plain_form_on_grids_equals_its_definition(tmp_path):
    torch.manual_seed(0)
    stages = [{"face": nn.Linear(48, 16), "edge": nn.Linear(48, 16)} for _ in range(3)]
    del stages[2]["edge"]
    network = nn.ModuleDict(
        {
            "surface_encoder": SurfaceEncoder(16, (16, 32, 64)),
            "curve_encoder": CurveEncoder(16, (16, 32, 64)),
            "stages": nn.ModuleList(map(nn.ModuleDict, stages)),
            "classifier": nn.Linear(16, 3),
        }
    ).eval()
    for weight in (value for value in network.parameters() if value.ndim > 1):
        nn.init.kaiming_normal_(weight)
    inputs = {"faces": {"grids": True}, "edges": {"grids": True}, "coedges": {"grids": False}}
    options = {"inputs": {"grids": inputs}, "stages": 3}
    header = {"version": 1, "form": "direct", "classes": CLASSES, "temperature": 1}
    metadata = {"brepd": json.dumps(header | {"options": options})}
    save_file(network.state_dict(), tmp_path / "grids.safetensors", metadata)
    with Service("--model-dir", tmp_path) as service:
        found = arrays(service.post("features", PART, format="npz"))
        ours = service.post("segment", PART, model="grids").json()["logits"]

    is_alone = found["mate"] == np.arange(len(found["mate"]))
    part, forward = Part.from_arrays(found), (found["coedge_reverse_flags"] == 0) | is_alone
    own, other = part.face, part.face[found["mate"].astype(int)]
    with torch.no_grad():
        faces = network["surface_encoder"](part.grids[0])
        edges = network["curve_encoder"](part.grids[1])
        for stage in stages:
            joined = torch.cat([faces[own], faces[other], edges[part.edge]], dim=1)
            rows = stage["face"](joined).relu()
            faces = torch.stack([rows[own == face].amax(dim=0) for face in range(len(faces))])
            if "edge" in stage:
                edges[part.edge[forward]] = stage["edge"](joined[forward]).relu()
        expected = network["classifier"](faces).numpy()
    assert np.ptp(expected, axis=0).min() > 0.05
    assert np.array(ours) == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize("flags", [[], ["--from", MACHINING_FILE]], ids=["new", "fine-tuned"])
def test_one_command_makes_a_model_that_is_served(parts, tmp_path, flags):
    output = tmp_path / "mine.safetensors"
    classes = parts / "classes.txt"
    result = run_trainer(parts, "-o", output, "--classes", classes, "--steps", 80, *flags)
    assert result.returncode == 0, result.stderr
    with Service("--model-dir", tmp_path) as service:
        assert evaluate(service, "mine", labelled_parts(parts))["face_accuracy"] == 1
        features = service.post("segment", parts / "0.step", model="mine").json()["features"]
    assert sorted((f["class"], len(f["faces"])) for f in features) == [
        ("body", 6),
        ("bore", 1),
        ("floor", 1),
    ]


def test_a_label_file_of_the_wrong_length_is_named(tmp_path):
    (tmp_path / "a.step").write_bytes(step(box()))
    (tmp_path / "a.seg").write_text("0\n1\n")
    result = run_trainer(tmp_path, "-o", tmp_path / "mine.safetensors")
    assert "a.seg has 2 lines, but its part has 6 faces" in result.stderr
    assert not (tmp_path / "mine.safetensors").exists()


def test_a_resumed_run_equals_an_unbroken_one(examples, tmp_path, monkeypatch):
    def run(checkpoint):
        network = new_model(CLASSES, Shape(2, 16, 8), examples[0]).network
        fitting.fit(network, [fitting.Source(examples, 1)], fitting.Schedule(6, 4), checkpoint)
        return network.classifier.weight

    def break_at_step_4(sources, schedule, number):
        steps.append(number)
        if steps == [1, 2, 3, 4]:
            raise KeyboardInterrupt
        return batch(sources, schedule, number)

    unbroken, batch, steps = run(tmp_path / "whole.pt"), fitting._batch, []
    monkeypatch.setattr(fitting, "CHECKPOINT_SECONDS", 0)
    monkeypatch.setattr(fitting, "_batch", break_at_step_4)
    with pytest.raises(KeyboardInterrupt):
        run(tmp_path / "broken.pt")
    assert torch.allclose(run(tmp_path / "broken.pt"), unbroken, atol=1e-7)
    assert steps == [1, 2, 3, 4, 4, 5, 6]


def test_max_pooling_has_the_right_gradient():
    rows = torch.rand(7, 3, dtype=torch.float64, generator=torch.Generator().manual_seed(0))
    owners = torch.tensor([0, 0, 0, 2, 2, 3, 3])
    assert torch.autograd.gradcheck(lambda x: max_pool(x, owners, 4), rows.requires_grad_())


def test_scores_worked_by_hand(tmp_path):
    (tmp_path / "a.seg").write_text("0\n1\n1\n1\n")
    (tmp_path / "a.inst").write_text("-1\n0\n1\n1\n")
    features = [{"class": "b", "faces": [1]}, {"class": "b", "faces": [2]}]
    result = {"classes": ["a", "b"], "labels": [0, 1, 1, 0], "confidence": [0.85] * 4}
    (tally := Tally()).add(tmp_path / "a.step", result | {"features": features})
    assert tally.scores() == {
        "face_accuracy": 0.75,
        "mean_iou": round((1 / 2 + 2 / 3) / 2, 4),
        "calibration_error": 0.1,
        "instance_f1": 0.5,
    }


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-32"])
def test_label_and_class_files_as_people_save_them(tmp_path, encoding):
    (path := tmp_path / "file").write_bytes('label\r\n3\r\n\r\n "0";\r12.0\r\n'.encode(encoding))
    assert read_numbers(path).tolist() == [3, 0, 12]
    path.write_bytes("Fläche\r\n\r\nLoch \r\n".encode(encoding))
    assert read_classes(path) == ["Fläche", "Loch"]
    path.write_bytes("1\n2.5\n".encode(encoding))
    with pytest.raises(DataError, match="line 2"):
        read_numbers(path)


def test_a_model_file_that_cannot_be_run_is_refused_by_name(cli, examples, tmp_path):
    model = new_model(CLASSES, Shape(2, 16, 8), examples[0])
    model.network.stages[1].update.output = nn.Linear(15, 16)
    model.save(tmp_path / "odd.safetensors")
    result = cli("segment", "-", "--model-dir", tmp_path, input=PART)
    assert result.returncode == 1
    assert b"odd.safetensors" in result.stderr
    assert b"stages.1.update.output.weight" in result.stderr

"""The built-in models on parts of our own, and the forms of their answers."""

import json
import math
import re
import shutil
import struct
from collections import Counter

import numpy as np
import pytest
from brepd_training.classes import MACHINING, MODELING
from brepd_training.evaluate import evaluate
from brepd_training.labels import labelled_parts
from brepd_training.moving import randomly_moved
from brepd_training.service import ROOT
from OCP.BRepBuilderAPI import BRepBuilderAPI_NurbsConvert
from OCP.BRepFilletAPI import BRepFilletAPI_MakeFillet
from OCP.BRepPrimAPI import BRepPrimAPI_MakeCone, BRepPrimAPI_MakeSphere
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
from OCP.ShapeUpgrade import ShapeUpgrade_ShapeDivideClosed
from OCP.TopAbs import TopAbs_EDGE
from OCP.TopoDS import TopoDS
from shapes import arrays, assert_problem, box, compound, cut, cylinder, explore, step


def machined_block(hole_direction=1):
    """60 × 40 × 30, with one rounded edge, a slot, a pocket and three kinds of hole."""
    block = box((60, 40, 30))
    rounding = BRepFilletAPI_MakeFillet(block)
    rounding.Add(4, TopoDS.Edge_s(next(explore(block, TopAbs_EDGE))))
    tip = gp_Ax2(gp_Pnt(28, 30, 18), gp_Dir(0, 0, -1))
    return cut(
        rounding.Shape(),
        box((8, 40, 9), (46, 0, 21)),
        box((14, 10, 8), (22, 6, 22)),
        cylinder(3, 30, (12, 12, 15 - 15 * hole_direction), (0, 0, hole_direction)),
        cylinder(2, 30, (12, 29, 0)),
        cylinder(4, 5, (12, 29, 25)),
        cylinder(3.5, 12, (28, 30, 18)),
        BRepPrimAPI_MakeCone(tip, 3.5, 0, 3.5 / math.tan(math.radians(59))).Shape(),
    )


PART = step(machined_block())
FEATURES = [
    ("blind_hole", 2),
    ("rectangular_pocket", 5),
    ("rectangular_through_slot", 3),
    ("round", 1),
    ("through_hole", 1),
    ("through_hole", 3),
]


def segment(service, part, **query):
    return service.post("segment", part, **query).raise_for_status().json()


def sizes(result):
    keys = ("diameter", "depth", "radius")
    rows = ((f["class"], *(round(f.get(key, 0), 2) for key in keys)) for f in result["features"])
    return sorted(rows)


def test_features_are_named_and_grouped(service):
    result = segment(service, PART)
    assert (result["model"], result["classes"]) == ("machining", MACHINING)
    assert sorted((f["class"], len(f["faces"])) for f in result["features"]) == FEATURES
    assert result["labels"] == np.argmax(result["logits"], axis=1).tolist()
    assert all(0.5 < confidence <= 1 for confidence in result["confidence"])
    written = [int(number) for number in re.findall(rb"#(\d+) = ADVANCED_FACE", PART)]
    assert result["faces"] == [{"step_id": number, "name": "", "body": 0} for number in written]


def test_each_pocket_and_hole_of_a_pattern_is_a_feature(service):
    cells = [(x, y) for x in range(2, 60, 12) for y in range(2, 48, 12)]
    tools = [box((4, 8, 3), (x, y, 7)) for x, y in cells]
    tools += [cylinder(2, 6, (x + 7.5, y + 4, 4)) for x, y in cells]
    found = service.post("segment", step(cut(box((62, 48, 10)), compound(*tools)))).json()
    kinds = Counter((feature["class"], len(feature["faces"])) for feature in found["features"])
    assert kinds == {("rectangular_pocket", 5): 20, ("blind_hole", 2): 20}


def test_holes_and_rounds_are_measured(service):
    features = {f.get("diameter", f["class"]): f for f in segment(service, PART)["features"]}
    expected = {
        6: {"depth": 30, "origin": [12, 12, 30], "axis": [0, 0, -1]},
        4: {"depth": 30, "origin": [12, 29, 30], "counterbore_diameter": 8, "counterbore_depth": 5},
        7: {"depth": 12, "origin": [28, 30, 30], "axis": [0, 0, -1], "point_angle": 118},
        "round": {"radius": 4},
    }
    for key, measures in expected.items():
        for name, value in measures.items():
            assert features[key][name] == pytest.approx(value), (key, name)
    assert set(features["rectangular_pocket"]) == {"class", "faces"}


def test_a_hole_points_into_the_part_and_a_slanted_one_is_measured_over_its_rims(service):
    slanted = cylinder(4, 90, (20, 20, -10), (0.3, 0, 1))
    part = cut(box((60, 40, 30)), cylinder(5, 11, (0, 20, 15), (1, 0, 0)), slanted)
    holes = {f["diameter"]: f for f in segment(service, step(part))["features"]}
    assert (holes[10]["axis"], holes[10]["origin"]) == ([1, 0, 0], pytest.approx([0, 20, 15]))
    assert holes[8]["depth"] == pytest.approx(30 * math.hypot(0.3, 1) + 8 * 0.3, abs=1e-3)


@pytest.mark.parametrize("model", ["machining", "modeling"])
def test_logits_do_not_depend_on_placement_or_scale(service, tmp_path, model):
    (path := tmp_path / "part.step").write_bytes(PART)
    expected, random = segment(service, PART, model=model), np.random.default_rng(3)
    for _ in range(3):
        moved = segment(service, randomly_moved(path, random), model=model)
        assert moved["labels"] == expected["labels"]
        assert np.array(moved["logits"]) == pytest.approx(np.array(expected["logits"]), abs=0.1)


def test_features_do_not_depend_on_how_faces_are_written(service):
    halving = ShapeUpgrade_ShapeDivideClosed(machined_block())
    halving.Perform()
    halved = segment(service, step(halving.Result()))
    expected = segment(service, PART)
    assert len(halved["labels"]) > len(expected["labels"])
    assert sizes(halved) == sizes(expected)
    assert sizes(segment(service, step(machined_block(hole_direction=-1)))) == sizes(expected)

    drilled = cut(box((30, 30, 20)), cylinder(4, 12, (15, 12, 8)))
    as_splines = step(BRepBuilderAPI_NurbsConvert(drilled).Shape())
    assert sizes(segment(service, as_splines)) == [("blind_hole", 8, 12, 0)]


def test_a_body_is_labelled_the_same_in_an_assembly(service):
    alone = segment(service, PART)
    together = segment(service, step(compound(machined_block(), box((900, 9, 9), (70, 0, 0)))))
    count = len(alone["labels"])
    assert np.array(together["logits"][:count]) == pytest.approx(
        np.array(alone["logits"]), abs=1e-3
    )
    assert [face["body"] for face in together["faces"]] == [0] * count + [1] * 6


def test_a_part_without_boundaries_gets_finite_logits(service):
    result = segment(service, step(BRepPrimAPI_MakeSphere(5).Shape()), model="modeling")
    assert result["classes"] == MODELING
    assert np.isfinite(np.array(result["logits"], dtype=float)).all()


def test_the_modeling_model_finds_the_fillet_and_the_cuts(service):
    classes = [MODELING[label] for label in segment(service, PART, model="modeling")["labels"]]
    by_machining = {f["class"]: f["faces"] for f in segment(service, PART)["features"]}
    assert [classes[face] for face in by_machining["round"]] == ["Fillet"]
    pocket = sorted(classes[face] for face in by_machining["rectangular_pocket"])
    assert pocket == ["CutEnd"] + ["CutSide"] * 4


@pytest.mark.parametrize(
    ("name", "written"),
    [
        ("Fläche <1>", "Fläche <1>".encode("latin-1")),
        ("底面", rb"\X2\5E959762\X0\ "[:-1]),
        ("it's 底面", "it''s 底面".encode()),
    ],
)
def test_a_face_keeps_its_name(service, name, written):
    named = PART.replace(b"ADVANCED_FACE(''", b"ADVANCED_FACE('" + written + b"'", 1)
    assert segment(service, named)["faces"][0]["name"] == name


def test_npz_and_seg_agree_with_json(service):
    expected = segment(service, PART, embeddings=True)
    found = arrays(service.post("segment", PART, format="npz", embeddings=True))
    for key in ("logits", "labels", "confidence", "embeddings", "classes"):
        assert np.array_equal(found[key], np.array(expected[key], dtype=found[key].dtype)), key
    assert found["face_step_id"].tolist() == [face["step_id"] for face in expected["faces"]]
    for index, feature in enumerate(expected["features"]):
        assert np.flatnonzero(found["face_feature"] == index).tolist() == feature["faces"]
    lines = service.post("segment", PART, format="seg").text.splitlines()
    assert list(map(int, lines)) == expected["labels"]
    assert "embeddings" not in segment(service, PART)


def face_colors(service):
    models = {model["name"]: model for model in service.client.get("/v1/models").json()["models"]}
    palette = np.array(models["machining"]["colors"])
    assert len(np.unique(palette, axis=0)) == len(MACHINING)
    return palette[segment(service, PART)["labels"]]


def test_step_output_is_coloured_by_class(service):
    coloured = service.post("segment", PART, format="step").raise_for_status().content
    entities = service.post("attributes", coloured).json()["entities"]
    colors = [entity["color"] for entity in entities if entity["dim"] == 2]
    assert np.array(colors) == pytest.approx(face_colors(service), abs=1e-4)


def test_glb_output_is_coloured_by_class(service):
    glb = service.post("segment", PART, format="glb").raise_for_status().content
    (length,) = struct.unpack_from("<I", glb, 12)
    scene, data = json.loads(glb[20 : 20 + length]), glb[28 + length :]

    def attribute(name, width):
        accessor = scene["accessors"][scene["meshes"][0]["primitives"][0]["attributes"][name]]
        start = scene["bufferViews"][accessor["bufferView"]].get("byteOffset", 0)
        return np.frombuffer(data, "<f4", accessor["count"] * width, start).reshape(-1, width)

    srgb = face_colors(service)[attribute("_FACE_ID", 1)[:, 0].astype(int), :3]
    linear = np.where(srgb > 0.04045, ((srgb + 0.055) / 1.055) ** 2.4, srgb / 12.92)
    assert attribute("COLOR_0", 4)[:, :3] == pytest.approx(linear, abs=1e-4)


def test_models_have_cards_and_an_unknown_one_is_a_404(service):
    for model in service.client.get("/v1/models").json()["models"]:
        assert all(model[key] for key in ("training_data", "accuracy", "limitations", "licence"))
        assert (ROOT / "models" / f"{model['name']}.safetensors").stat().st_size < 8e6
    assert_problem(service.post("segment", PART, model="../x"), 404, "no_such_model", "modeling")


def test_accuracy_on_the_curved_validation_parts(service, reference, tmp_path):
    shutil.unpack_archive(reference / "machining/curved-val.tar.xz", tmp_path, filter="data")
    scores = evaluate(service, "machining", labelled_parts(tmp_path))
    assert scores["face_accuracy"] >= 0.98
    assert scores["mean_iou"] >= 0.95
    assert scores["instance_f1"] >= 0.90


def test_accuracy_on_the_fusion_parts(service, reference):
    scores = evaluate(service, "modeling", labelled_parts(reference / "features"))
    assert scores["face_accuracy"] >= 0.75

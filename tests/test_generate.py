"""The part generators: repeatable, in the reader's face order, and right on known shapes."""

import math
import os
import signal
import subprocess
import sys
from collections import Counter
from dataclasses import replace
from pathlib import Path
from random import Random

import numpy as np
import pytest
from brepd_training.generate.blend import blend, edges_of, parallel_sets
from brepd_training.generate.body import Label, RejectedError, faces_of
from brepd_training.generate.files import instance_numbers, step_bytes, write_part
from brepd_training.generate.machining import stock
from brepd_training.generate.machining.cutting import cut_feature
from brepd_training.generate.machining.features import RECIPES, Feature
from brepd_training.generate.machining.holes import Hole
from brepd_training.generate.machining.part import machined_part
from brepd_training.generate.modeling.design import Design, Origin
from brepd_training.generate.modeling.part import modelled_part
from brepd_training.generate.runner import GenerationError, Run
from brepd_training.generate.sketch import GROUND, Oval, path, rectangle, turn
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps
from OCP.STEPControl import STEPControl_Reader

TRAINING = Path(__file__).parents[1] / "training"

# Planes and cylinders of each class, alone in a block.
SURFACES = {
    Feature.THROUGH_HOLE: (0, 1),
    Feature.TRIANGULAR_PASSAGE: (3, 0),
    Feature.RECTANGULAR_PASSAGE: (4, 0),
    Feature.SIX_SIDES_PASSAGE: (6, 0),
    Feature.TRIANGULAR_THROUGH_SLOT: (2, 0),
    Feature.RECTANGULAR_THROUGH_SLOT: (3, 0),
    Feature.CIRCULAR_THROUGH_SLOT: (0, 1),
    Feature.RECTANGULAR_THROUGH_STEP: (2, 0),
    Feature.TWO_SIDES_THROUGH_STEP: (3, 0),
    Feature.SLANTED_THROUGH_STEP: (2, 0),
    Feature.O_RING: (1, 2),
    Feature.BLIND_HOLE: (1, 1),
    Feature.TRIANGULAR_POCKET: (4, 0),
    Feature.RECTANGULAR_POCKET: (5, 0),
    Feature.SIX_SIDES_POCKET: (7, 0),
    Feature.CIRCULAR_END_POCKET: (3, 2),
    Feature.RECTANGULAR_BLIND_SLOT: (4, 0),
    Feature.V_CIRCULAR_END_BLIND_SLOT: (3, 1),
    Feature.H_CIRCULAR_END_BLIND_SLOT: (2, 2),
    Feature.TRIANGULAR_BLIND_STEP: (2, 0),
    Feature.CIRCULAR_BLIND_STEP: (1, 1),
    Feature.RECTANGULAR_BLIND_STEP: (3, 0),
}


def surface_type(face):
    return BRepAdaptor_Surface(face).GetType().name.removeprefix("GeomAbs_")


def area_and_centre(face):
    properties = GProp_GProps()
    BRepGProp.SurfaceProperties_s(face, properties)
    return [properties.Mass(), *properties.CentreOfMass().Coord()]


def areas(body):
    totals = Counter()
    for face, label in body.labelled_faces():
        totals[label.kind] += area_and_centre(face)[0]
    return dict(totals)


def surfaces(body, kind):
    return Counter(surface_type(f) for f, label in body.labelled_faces() if label.kind == kind)


def command(*arguments):
    return subprocess.run(
        [sys.executable, "-m", "brepd_training.generate", *map(str, arguments)],
        env=os.environ | {"PYTHONPATH": str(TRAINING)},
        capture_output=True,
        text=True,
        check=False,
    )


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def cube(_):
    return stock.block(10, 10, 10).body


@pytest.fixture(scope="module", params=[(machined_part, Feature), (modelled_part, Origin)])
def sample(request):
    make, classes = request.param
    bodies = []
    for seed in range(30):
        try:
            bodies.append(make(Random(seed)))
        except RejectedError:
            continue
    assert len(bodies) >= 25
    return bodies, classes


def test_every_class_occurs(sample):
    bodies, classes = sample
    assert {label.kind for body in bodies for label in body.labels} == set(classes)


def test_labels_are_in_the_order_of_the_faces_read_back(sample, tmp_path):
    file = tmp_path / "part.step"
    for body in sample[0]:
        write_part(body, file, instances=True)
        reader = STEPControl_Reader()
        reader.ReadFile(str(file))
        reader.TransferRoots()
        assert BRepCheck_Analyzer(reader.OneShape()).IsValid()
        read = [area_and_centre(face) for face in faces_of(reader.OneShape())]
        made = [area_and_centre(face) for face in body.faces]
        np.testing.assert_allclose(read, made, rtol=1e-3, atol=1e-2)
        kinds, instances = (np.loadtxt(file.with_suffix(end)) for end in (".seg", ".inst"))
        assert len(instances) == len(read)
        assert kinds.tolist() == [label.kind for label in body.labels]


@pytest.mark.parametrize(("generator", "files"), [("machining", 3), ("modeling", 2)])
def test_a_part_depends_only_on_its_seed_and_index(generator, files, tmp_path):
    make = {"machining": machined_part, "modeling": modelled_part}[generator]
    assert command(generator, "--out", tmp_path / "all", "--count", 6, "--seed", 3).returncode == 0
    run = Run(generator, make, generator == "machining", tmp_path / "pieces", 3)
    run.generate(range(4, 6))
    run.generate(range(6))
    assert len(contents(run.folder)) == 6 * files
    assert contents(run.folder) == contents(tmp_path / "all")
    other = replace(run, seed=4)
    other.generate(range(1))
    assert other.step_file(0).read_bytes() != run.step_file(0).read_bytes()


def test_parts_already_made_are_kept(tmp_path):
    run = Run("cube", cube, False, tmp_path, 1)
    run.step_file(0).write_text("kept")
    run.generate(range(2))
    assert run.step_file(0).read_text() == "kept"
    assert run.step_file(1).read_bytes() == step_bytes(cube(None))


def crash():
    signal.signal(signal.SIGSEGV, signal.SIG_DFL)
    signal.raise_signal(signal.SIGSEGV)


def hang():
    while True:
        pass


@pytest.mark.parametrize("fault", [crash, hang])
def test_a_run_outlives_a_fault_in_one_part(fault, tmp_path):
    struck = tmp_path / "struck"

    def make(rng):
        if not struck.exists():
            struck.touch()
            fault()
        return cube(rng)

    Run("cube", make, False, tmp_path, 1, cpu_limit=0.5).generate(range(2))
    assert len(list(tmp_path.glob("*.step"))) == 2


def test_a_part_that_always_fails_ends_the_run(tmp_path):
    def make(_):
        raise RejectedError

    with pytest.raises(GenerationError, match="part 7 failed 50 times"):
        Run("none", make, False, tmp_path, 1).generate(range(7, 9))


def test_a_negative_count_is_refused(tmp_path):
    result = command("machining", "--out", tmp_path, "--count", -1)
    assert result.returncode == 2
    assert "--count: '-1' is not a whole number" in result.stderr


@pytest.mark.parametrize("feature", RECIPES, ids=lambda feature: feature.name)
def test_a_lone_feature_has_the_faces_of_its_class(feature):
    piece = stock.block(30, 40, 50)
    cut_feature(Random(0), piece, feature, (0.3, 0.7))
    piece.flush()
    planes, cylinders = SURFACES[feature]
    assert surfaces(piece.body, feature) == Counter(Plane=planes, Cylinder=cylinders)
    assert set(piece.body.labels) == {Label(Feature.STOCK), Label(feature, 0)}


def test_crossing_slots_keep_their_own_faces_and_a_swallowed_one_leaves_no_gap():
    piece, slot = stock.block(20, 20, 10), Feature.RECTANGULAR_THROUGH_SLOT
    top = GROUND.moved(height=10)
    piece.queue_prism(Feature.BLIND_HOLE, top, [Oval(10 + 10j, 1)], 1)
    piece.queue_prism(slot, top.moved(8), [rectangle(4, 20)], 2)
    piece.queue_prism(slot, top.moved(8j), [rectangle(20, 4)], 5)
    piece.flush()
    # The deep slot cuts each face of the shallow one, and the top, in two and four.
    assert Counter(instance_numbers(piece.body)) == {-1: 9, 0: 6, 1: 3}
    shallow, deep = 16 * (4 + 2 * 2), 20 * (4 + 2 * 5) - 2 * 4 * 2
    assert areas(piece.body)[slot] == pytest.approx(shallow + deep)


def test_a_counterbored_hole_with_a_point_is_one_instance():
    piece = stock.block(20, 20, 20)
    hole = Hole(Feature.BLIND_HOLE, [-12j, 2 - 11j, 2 - 3j, 4 - 3j, 4])
    hole.queue(Random(0), piece, GROUND.moved(10 + 10j, height=20))
    piece.flush()
    assert surfaces(piece.body, Feature.BLIND_HOLE) == {"Cylinder": 2, "Plane": 1, "Cone": 1}
    assert Counter(instance_numbers(piece.body)) == {-1: 6, 0: 4}


def test_every_face_of_an_l_section_is_stock():
    assert stock.l_section(Random(0)).body.labels == [Label(Feature.STOCK)] * 8


def test_material_measures_to_a_buried_passage_and_sees_an_overhang():
    piece = stock.block(20, 20, 20)
    piece.queue_prism(
        Feature.RECTANGULAR_PASSAGE, GROUND.moved(5, height=8).upright(), [rectangle(4, 4)], 20
    )
    top, floor = GROUND.moved(height=20), GROUND.moved(height=8)
    assert piece.material.thickness(top, [7 + 10j]) == pytest.approx(8)
    assert piece.material.thickness(top, [15 + 10j]) == pytest.approx(20)
    assert piece.material.is_reachable(top, [7 + 10j])
    assert not piece.material.is_reachable(floor, [7 + 10j])


def test_an_arc_outline_lies_on_its_circle():
    points = path((2 * turn(0.3), 2 * turn(2)), 2 * turn(5)).outline()
    assert np.abs(points) == pytest.approx(2)
    assert (np.diff(np.unwrap(np.angle(points))) > 0).all()


def plate(*holes):
    design = Design(10)
    [design.body] = design.extrusions(GROUND, [[rectangle(20, 10), *holes]], -4)
    return design


def test_a_sketched_hole_is_extruded_and_a_later_one_is_cut():
    design = plate(Oval(5 + 5j, 1))
    design.cut_prisms(GROUND, [[Oval(15 + 5j, 2)]], 3)
    assert areas(design.body) == pytest.approx(
        {
            Origin.EXTRUDE_SIDE: 240 + 8 * math.pi,
            Origin.EXTRUDE_END: 400 - 6 * math.pi,
            Origin.CUT_SIDE: 12 * math.pi,
            Origin.CUT_END: 4 * math.pi,
        }
    )


def test_a_flush_join_continues_the_older_faces():
    design = plate()
    design.join(design.extrusions(GROUND, [[rectangle(2, 10)]], 5), flush=True)
    assert Counter(design.body.labels) == {
        Label(Origin.EXTRUDE_SIDE, 0): 4,
        Label(Origin.EXTRUDE_END, 0): 2,
        Label(Origin.EXTRUDE_SIDE, 1): 1,
        Label(Origin.EXTRUDE_END, 1): 1,
    }


@pytest.mark.parametrize(("angle", "ends"), [(math.tau, 0), (math.pi, 2)])
def test_only_a_partial_revolution_has_ends(angle, ends):
    body = Design(10).revolution(GROUND, [rectangle(2, 3).placed(5)], angle)
    assert surfaces(body, Origin.REVOLVE_SIDE) == {"Plane": 2, "Cylinder": 2}
    assert areas(body).get(Origin.REVOLVE_END, 0) == pytest.approx(6 * ends)


def test_blends_label_their_new_faces_and_corners():
    body, label = plate().body, Label(Origin.FILLET, 1)
    rounded = blend(body, edges_of(body), 1, label, rounded=True)
    assert surfaces(rounded, Origin.FILLET) == {"Cylinder": 12, "Sphere": 8}
    corners = max(parallel_sets(body, edges_of(body)), key=len)
    bevelled = blend(body, corners, 1, Label(Origin.CHAMFER, 1), rounded=False)
    assert areas(bevelled)[Origin.CHAMFER] == pytest.approx(4 * 4 * math.sqrt(2))


def test_a_blend_that_overruns_a_hole_is_rejected():
    body = plate(Oval(2 + 2j, 1.5)).body
    corners = max(parallel_sets(body, edges_of(body)), key=len)
    with pytest.raises(RejectedError):
        blend(body, corners, 3, Label(Origin.CHAMFER, 1), rounded=False)

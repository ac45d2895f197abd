"""The features of our own parts, against values worked out by hand."""

import gzip
import io
import json
import math
import re
import zipfile

import numpy as np
import pytest
from OCP.BRepBuilderAPI import BRepBuilderAPI_Copy, BRepBuilderAPI_MakeEdge, BRepBuilderAPI_Sewing
from OCP.BRepPrimAPI import BRepPrimAPI_MakeSphere, BRepPrimAPI_MakeTorus
from OCP.gp import gp_Ax1, gp_Ax2, gp_Dir, gp_Pnt, gp_Trsf, gp_Vec
from OCP.IGESControl import IGESControl_Writer
from OCP.TopAbs import TopAbs_FACE
from OCP.TopLoc import TopLoc_Location
from shapes import arrays, assert_problem, box, compound, cut, cylinder, explore, step

BOX = step(box((10, 20, 40), corner=(1, 2, 3)))
DRILLED = step(cut(box((20, 20, 10)), cylinder(5, 6, (10, 10, 4))))


def features(service, part, **query):
    return arrays(service.post("features", part, format="npz", **query))


def test_a_box_is_centred_and_scaled(service):
    found = features(service, BOX)
    assert found["centre"] == pytest.approx([6, 12, 23])
    assert found["scale"] == pytest.approx(0.05)
    assert sorted(found["face_features"][:, 5]) == pytest.approx([0.5, 0.5, 1, 1, 2, 2])
    assert (found["face_features"][:, [0, 1, 2, 3, 4, 6]] == [1, 0, 0, 0, 0, 0]).all()
    assert sorted(found["edge_features"][:, 3]) == pytest.approx([0.5] * 4 + [1] * 4 + [2] * 4)
    assert (np.delete(found["edge_features"], 3, axis=1) == [0, 1, 0, 0, 0, 0, 0, 0, 1]).all()

    grids = found["face_point_grids"]
    assert np.abs(grids[:, :3]).max(axis=(0, 2, 3)) == pytest.approx([0.25, 0.5, 1])
    assert (grids[:, 6] == np.pad(np.ones((8, 8)), 1)).all()
    along_u, along_v = (grids[:, :3, i, j] - grids[:, :3, 0, 0] for i, j in ((9, 0), (0, 9)))
    areas = found["face_features"][:, 5:6]
    assert np.cross(along_u, along_v) / areas == pytest.approx(grids[:, 3:6, 0, 0])
    assert ((grids[:, :3] * grids[:, 3:6]).sum(axis=1) > 0).all()


def test_coedges_chain_and_mirror_their_mates(service):
    found = features(service, DRILLED)
    grids, mate = found["coedge_point_grids"], found["mate"]
    assert (mate[mate] == np.arange(len(mate))).all()
    assert (found["edge"][mate] == found["edge"]).all()
    assert (found["face"][found["next"]] == found["face"]).all()
    assert grids[:, :3, -1] == pytest.approx(grids[found["next"], :3, 0])
    mirrored = grids[mate][:, :, ::-1]
    assert grids[:, 3:6] == pytest.approx(-mirrored[:, 3:6])
    assert grids[:, 6:9] == pytest.approx(mirrored[:, 9:])
    frames = found["coedge_lcs"][:, :3, :3]
    assert np.linalg.det(frames) == pytest.approx(1)
    assert frames @ frames.transpose(0, 2, 1) == pytest.approx(np.tile(np.eye(3), (30, 1, 1)))


def test_thousands_of_edges_each_get_their_own_samples(service):
    boxes = (box((1, 2, 3 + index / 100), corner=(2 * index, 0, 0)) for index in range(200))
    found = features(service, step(compound(*boxes)), dtype="f64")
    ends = found["coedge_point_grids"][:, :3, [0, -1]]
    assert ends[..., 1] == pytest.approx(ends[found["next"], :, 0])
    lengths = np.linalg.norm(ends[..., 1] - ends[..., 0], axis=1)
    assert lengths == pytest.approx(found["edge_features"][found["edge"], 3])
    assert found["edge_features"][:, 1].sum() == 2400


def test_a_blind_hole(service):
    found = features(service, DRILLED)
    (wall,) = found["face_features"][found["face_features"][:, 1] == 1]
    assert wall[5] == pytest.approx(2 * math.pi * 0.5 * 0.6)
    concave, convex, smooth, length, circle, closed = found["edge_features"].T[:6]
    assert (concave.sum(), convex.sum(), smooth.sum()) == (1, 13, 1)
    assert (circle == closed).all()
    assert length[concave == 1] == pytest.approx(math.pi)
    # The floor and the wall together fill a box of 1 × 1 × 0.6, sampled at ten points.
    floor_rim = np.flatnonzero(concave[found["edge"]])
    assert found["coedge_scale_factors"][floor_rim] == pytest.approx(2, rel=0.02)


def test_the_mask_follows_a_curved_boundary(service):
    found = features(
        service, step(cut(cylinder(10, 5), cylinder(4, 5, (3, 1, 0)))), grid_u=90, grid_v=90
    )
    for grid in found["face_point_grids"][found["face_features"][:, 0] == 1]:
        x, y = grid[:2] * 10
        assert (grid[6] == ((np.hypot(x, y) < 10) & (np.hypot(x - 3, y - 1) > 4))).all()


def test_a_pole_is_its_own_mate_and_is_zero(service):
    found = features(service, step(BRepPrimAPI_MakeSphere(7).Shape()))
    poles = found["mate"] == np.arange(4)
    assert poles.sum() == 2
    assert not found["coedge_point_grids"][poles].any()
    assert not found["coedge_lcs"][poles].any()
    assert found["face_features"][0, 5] == pytest.approx(4 * math.pi)


def test_a_tilted_torus_sets_the_box(service):
    torus = BRepPrimAPI_MakeTorus(gp_Ax2(gp_Pnt(), gp_Dir(1, 1, 1)), 10, 2).Shape()
    found = features(service, step(compound(box((1, 1, 1)), torus)))
    assert found["scale"] == pytest.approx(1 / (10 * math.sqrt(2 / 3) + 2), abs=1e-6)


def test_each_placed_instance_is_a_body(service):
    part, turn, shift = box(), gp_Trsf(), gp_Trsf()
    turn.SetRotation(gp_Ax1(gp_Pnt(), gp_Dir(0, 0, 1)), math.pi / 2)
    shift.SetTranslation(gp_Vec(70, 0, 0))
    assembly = step(compound(*(part.Moved(TopLoc_Location(move)) for move in (turn, shift))))
    whole = features(service, assembly)
    assert whole["face_body"].tolist() == [0] * 6 + [1] * 6
    assert whole["scale"] == pytest.approx(2 / 100)
    assert features(service, assembly, body=1)["centre"] == pytest.approx([75, 10, 20])
    assert_problem(service.post("features", assembly, body=2), 422, "no_such_body", "0 to 1")


def test_curves_and_sheets_beside_a_solid_are_dropped_with_a_warning(service):
    line = BRepBuilderAPI_MakeEdge(gp_Pnt(0, 0, 0), gp_Pnt(500, 0, 0)).Edge()
    sheet = next(explore(box(corner=(90, 0, 0)), TopAbs_FACE))
    part = step(compound(box(), line, sheet))
    found = service.post("features", part).json()
    assert (len(found["face_features"]), found["scale"]) == (6, pytest.approx(0.05))
    assert len(found["warnings"]) == 2
    headers = service.post("features", part, format="npz").headers
    assert headers.get_list("x-brepd-warning") == found["warnings"]


def test_loose_faces_are_refused_until_healed(service):
    loose = step(compound(*(BRepBuilderAPI_Copy(f).Shape() for f in explore(box(), TopAbs_FACE))))
    assert_problem(service.post("features", loose), 422, "open_body", "edge #", "heal=true")
    healed = service.post("features", loose, heal=True).json()
    assert [row[1] for row in healed["edge_features"]] == [1] * 12
    assert "sewed 12 edges" in healed["warnings"][0]
    assert all(healed["face_step_id"])


def test_a_missing_face_cannot_be_healed(service):
    sewing = BRepBuilderAPI_Sewing()
    for face in list(explore(box(), TopAbs_FACE))[1:]:
        sewing.Add(face)
    sewing.Perform()
    response = service.post("features", step(sewing.SewedShape()), heal=True)
    assert_problem(response, 422, "open_body", "Healing did not mend")


def test_step_ids_name_the_faces(service):
    written = [int(number) for number in re.findall(rb"#(\d+) = ADVANCED_FACE", DRILLED)]
    assert features(service, DRILLED)["face_step_id"].tolist() == written


def test_json_and_f32_hold_the_same_arrays(service):
    expected = features(service, DRILLED, regions=True)
    listed = service.post("features", DRILLED, regions=True).json()
    narrow = features(service, DRILLED, regions=True, dtype="f32")
    assert set(listed) == {*expected, "warnings"}
    for key, array in expected.items():
        assert np.array_equal(np.array(listed[key], dtype=array.dtype), array), key
        assert narrow[key].dtype == (np.uint32 if array.dtype == np.uint32 else np.float32)
        assert np.array_equal(narrow[key], array.astype(narrow[key].dtype)), key


def test_columns_and_grid_sizes_can_be_chosen(service):
    default = features(service, DRILLED)
    names = {"face_features": ["FaceAreaFeature", "Cylinder"], "edge_features": ["Smooth"]}
    parts = {"file": DRILLED, "feature_list": json.dumps(names).encode("utf-16")}
    for found in (
        features(service, DRILLED, feature_list="FaceAreaFeature,Smooth,Cylinder"),
        arrays(service.client.post("/v1/features?format=npz", files=parts)),
    ):
        assert (found["face_features"] == default["face_features"][:, [5, 1]]).all()
        assert (found["edge_features"] == default["edge_features"][:, [2]]).all()
    found = features(service, DRILLED, grid_u=4, grid_v=7, grid_edge=2)
    corners = default["face_point_grids"][:, :6, ::3, ::9]
    assert found["face_point_grids"][:, :6, :, ::6] == pytest.approx(corners)
    assert found["coedge_point_grids"] == pytest.approx(default["coedge_point_grids"][:, :, ::9])


def zipped(content):
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("part.stp", content)
        archive.writestr("__MACOSX/._part.stp", b"")
    return packed.getvalue()


SAVED_FORMS = {
    "byte-order mark": lambda text: b"\xef\xbb\xbf" + text,
    "UTF-16": lambda text: text.decode().encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.decode().encode("utf-16-be"),
    "CRLF": lambda text: text.replace(b"\n", b"\r\n"),
    "CR": lambda text: text.replace(b"\n", b"\r"),
    "one line": lambda text: text.replace(b"\n", b""),
    "comment first": lambda text: b"\n\n/* it's a part; #1 */\n" + text,
    "lower case": bytes.lower,
    "trailing NULs": lambda text: text + b"\0" * 999,
    "gzip": gzip.compress,
    "zip": zipped,
    # Our parser leaves this file to the kernel's.
    "odd header": lambda text: text.replace(b"FILE_DESCRIPTION((", b"FILE_DESCRIPTION((?,"),
}


@pytest.mark.parametrize("form", SAVED_FORMS)
def test_a_file_as_people_save_it_gives_the_same_bytes(service, form):
    saved = service.post("features", SAVED_FORMS[form](DRILLED), format="npz")
    assert saved.content == service.post("features", DRILLED, format="npz").content


def test_a_unit_does_not_outlive_its_file(service):
    in_metres = BOX.replace(b".MILLI.,.METRE.", b"$,.METRE.")
    scales = [features(service, part)["scale"] for part in (BOX, in_metres, BOX)]
    assert scales == pytest.approx([0.05, 0.05e-3, 0.05])


def test_inches_become_millimetres(service):
    millimetre = re.search(rb"(#\d+) = \( LENGTH_UNIT\(\).*?;", BOX)
    inch = b"""%s = (CONVERSION_BASED_UNIT('INCH',#9001) LENGTH_UNIT() NAMED_UNIT(#9003));
        #9001 = LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#9002);
        #9002 = (LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.));
        #9003 = DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);"""
    found = features(service, BOX.replace(millimetre[0], inch % millimetre[1]))
    assert found["centre"] == pytest.approx(25.4 * np.array([6, 12, 23]))


def test_a_flat_face_whose_loops_run_the_wrong_way_is_still_repaired(service):
    def flipped(bound):
        return bound[1] + (b".F." if bound[2] == b".T." else b".T.")

    found = features(service, re.sub(rb"(FACE_BOUND\('',#\d+,)(\.[TF]\.)", flipped, DRILLED))
    assert found["face_features"] == pytest.approx(features(service, DRILLED)["face_features"])


def test_the_loose_faces_of_an_iges_file_become_a_solid(service, tmp_path):
    writer = IGESControl_Writer()
    writer.AddShape(box())
    writer.Write(str(path := tmp_path / "box.igs"))
    found = features(service, path)
    assert sorted(found["face_features"][:, 5]) == pytest.approx([0.5, 0.5, 1, 1, 2, 2])
    assert found["edge_features"][:, 1].tolist() == [1] * 12
    assert_problem(service.post("features", path.read_bytes()[:-200]), 422, "truncated_file")


def test_touching_solids_of_an_iges_file_stay_apart_and_a_void_stays_inside(service, tmp_path):
    hollow = cut(box((10, 10, 10)), box((2, 2, 2), (4, 4, 4)))
    writer = IGESControl_Writer()
    writer.AddShape(compound(hollow, box((10, 10, 10), (10, 0, 0))))
    writer.Write(str(path := tmp_path / "two.igs"))
    found = features(service, path)
    assert sorted(np.bincount(found["face_body"])) == [6, 12]
    assert found["edge_features"][:, :2].sum(axis=0).tolist() == [12, 24]


@pytest.mark.parametrize("share", [0.01, 0.5, 0.999])
def test_a_cut_off_file_is_refused(service, share):
    response = service.post("features", DRILLED[: int(share * len(DRILLED))])
    assert_problem(response, 422, "truncated_file", "cut off at line")


def test_a_syntax_error_names_its_entity(service):
    plane = re.search(rb"(#\d+) = PLANE\(", BOX)
    response = service.post("features", BOX.replace(plane[0], plane[0] + b"1 a,"))
    assert_problem(response, 422, "malformed_file", plane[1].decode() + "=PLANE(")


def test_a_dangling_reference_is_refused(service):
    plane = re.search(rb"(#\d+) = PLANE\(.*?;", BOX)
    response = service.post("features", BOX.replace(plane[0], b""))
    assert_problem(response, 422, "dangling_reference", plane[1].decode())


def test_a_face_that_the_kernel_drops_is_not_hidden_by_a_sound_solid(service):
    two = step(compound(box(), box(corner=(50, 0, 0))))
    face = re.search(rb"(#\d+) = ADVANCED_FACE", two)[1].decode()
    response = service.post("features", two.replace(b"= PLANE(", b"= NO_SUCH_SURFACE(", 1))
    assert_problem(response, 422, "incomplete_geometry", face)


def test_a_file_that_only_refers_to_others_says_so(service):
    head = BOX[: BOX.index(b"DATA;")]
    data = b"DATA;\n#1=DOCUMENT_TYPE('');\n#2=DOCUMENT_FILE('a.stp','','',#1,'','');\nENDSEC;\n"
    response = service.post("features", head + data + b"END-ISO-10303-21;\n")
    assert_problem(response, 422, "no_geometry", "refers to other files")

"""`/v1/attributes/transfer`: all that can be matched is, and nothing else."""

import re

import pytest
from OCP.BRepBuilderAPI import BRepBuilderAPI_NurbsConvert, BRepBuilderAPI_Sewing
from shapes import assert_problem, box, compound, cut, cylinder, step
from test_attributes_parts import (
    RED,
    Document,
    at,
    content,
    entities,
    facts,
    listed,
    marked,
    near,
    numbered,
    painted_box,
    polygon,
    send,
    side_color,
)

A, B, C, D = (0, 0, 0), (10, 0, 0), (10, 10, 0), (0, 10, 0)


def transfer(service, source, target, **query):
    return send(service, "attributes/transfer", [("source", source), ("target", target)], **query)


def labels(response, dim):
    return [row.get("label") for row in entities(response, dim)]


def sheet(*outlines):
    sewing = BRepBuilderAPI_Sewing()
    for outline in outlines:
        sewing.Add(polygon(*outline))
    sewing.Perform()
    return step(sewing.SewedShape())


def drilled(order):
    holes = [cylinder(1.23456789, 40, (x, 7.7654321, 0)) for x in (2.7182818, 7.3890561)]
    return cut(box((10.123456, 20.987654, 31.415926)), *holes[::order])


def iges(shape):
    document = Document()
    document.part(shape)
    return document.iges("Faces")


def rounded(file, digits):
    """The file as an exporter with few digits would have written it."""

    def point(match):
        return re.sub(
            rb"-?\d+\.\d*(E[-+]?\d+)?", lambda n: b"%.*E" % (digits - 1, float(n[0])), match[0]
        )

    return re.sub(rb"CARTESIAN_POINT\([^;]*;", point, file)


@pytest.mark.parametrize(
    "export",
    [step, iges, lambda shape: step(BRepBuilderAPI_NurbsConvert(shape).Shape())],
    ids=["step", "iges", "splines"],
)
def test_a_re_export_gets_every_attribute(service, export):
    source = numbered(service, step(drilled(1)))
    response = transfer(service, source, export(drilled(-1)))
    assert facts(entities(response)) == facts(listed(service, source))
    assert {row["matched_by"] for row in entities(response)} == {"bbox"}
    assert [response.json()[key] for key in ("lost", "new", "ambiguous")] == [[], [], []]

    written = content(transfer(service, source, export(drilled(-1)), format="step"))
    assert facts(listed(service, written)) == facts(listed(service, source))


@pytest.mark.parametrize("digits", [5, 7])
def test_the_default_tolerance_follows_an_exporters_rounding(service, digits):
    source, target = numbered(service, step(drilled(1))), rounded(step(drilled(1)), digits)
    response = transfer(service, source, target)
    assert labels(response, 2) == [f"2.{index}" for index in range(8)]
    assert response.json()["lost"] == []
    assert transfer(service, source, target, tolerance=1e-8).json()["lost"] != []


@pytest.mark.parametrize("scale", [1e-3, 1, 1e3])
def test_a_face_that_moved_a_little_is_not_matched_at_any_scale(service, scale):
    source = painted_box((10 * scale,) * 3).step()
    response = transfer(service, source, step(box((10 * scale, 10 * scale, 10.01 * scale))))
    assert labels(response, 2) == [None, None, None, None, "bottom", None]


def test_a_revision_lists_what_was_lost_and_what_is_new(service):
    revised = cut(box((10, 10, 10)), cylinder(1, 10, (3, 3, 0)), box((2, 10, 2), (8, 0, 8)))
    response = transfer(service, painted_box().step(), step(revised))
    rows, body = entities(response), response.json()
    bottom = at(rows, 0, 0, 0, 10, 10, 0)
    assert (bottom["label"], bottom["color"]) == ("bottom", near(side_color("bottom")))
    assert rows[-1]["label"] == "block"
    assert sorted(row["label"] for row in body["lost"]) == ["right", "top"]
    new_faces = [row for row in body["new"] if row["dim"] == 2]
    assert len(new_faces) == 5 and all(set(row) == {"dim", "index", "bbox"} for row in new_faces)
    at(new_faces, 2, 2, 0, 4, 4, 10)


def test_the_target_keeps_what_the_source_does_not_set(service):
    source = marked(service, step(box((10, 10, 10))), [{"dim": 2, "index": 0, "color": RED}])
    left = entities(transfer(service, source, painted_box().step()), 2)[0]
    assert (left["label"], left["color"]) == ("left", RED)


def test_the_triangles_of_a_split_square_are_told_apart(service):
    source = numbered(service, sheet((A, B, C), (A, C, D)))
    assert labels(transfer(service, source, sheet((C, D, A), (B, C, A))), 2) == ["2.1", "2.0"]
    assert labels(transfer(service, numbered(service, sheet((A, B, C))), sheet((A, C, D))), 2) == [
        None
    ]

    other_split = transfer(service, source, sheet((A, B, D), (B, C, D)))
    assert labels(other_split, 2) == [None, None]
    assert "label" not in at(entities(other_split, 1), 0, 0, 0, 10, 10, 0)
    assert [row["dim"] for row in other_split.json()["lost"]] == [1, 2, 2]


def test_parts_that_touch_keep_their_own_faces_edges_and_vertices(service):
    left, right = box((5, 5, 5)), box((5, 5, 5), (5, 0, 0))
    source = numbered(service, step(compound(left, right)))
    swapped = transfer(service, source, step(compound(right, left)))
    for dim, count in enumerate([8, 12, 6, 1]):
        order = [*range(count, 2 * count), *range(count)]
        assert labels(swapped, dim) == [f"{dim}.{index}" for index in order]

    joined = transfer(service, numbered(service, step(left)), step(compound(right, left)))
    assert labels(joined, 2) == [None] * 6 + [f"2.{index}" for index in range(6)]


def test_copies_in_one_place_are_reported_and_not_guessed(service):
    source = numbered(service, step(compound(box(), box())))
    response = transfer(service, source, step(box()))
    assert not any("label" in row or "matched_by" in row for row in entities(response))
    assert len(response.json()["ambiguous"]) == 27
    assert response.json()["ambiguous"][-1] == {"dim": 3, "index": 0, "candidates": [0, 1]}


def test_refusals_name_the_part(service):
    assert_problem(transfer(service, step(box()), b"v 0 0 0\n"), 415, "unsupported_kind", "target")
    refused = transfer(service, step(box()), step(box()), tolerance="nan")
    assert_problem(refused, 400, "bad_parameter", "tolerance")


@pytest.mark.parametrize("name", ["56436_2a8fc254_3", "as1-oc-214", "dm1-id-214", "sg1-c5-214"])
def test_real_parts_get_their_own_labels_back(service, reference, name):
    original = (reference / "features" / f"{name}.step").read_bytes()
    response = transfer(service, numbered(service, original), original)
    rows = entities(response)
    assert [row.get("label") for row in rows] == [f"{row['dim']}.{row['index']}" for row in rows]

"""`/v1/boolean` and `/v1/extrude`."""

import re

import numpy as np
import pytest
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism
from OCP.gp import gp_Vec
from shapes import assert_problem, box, compound, cut, cylinder, step
from test_attributes_parts import (
    BLUE,
    GREEN,
    RED,
    TEAL,
    at,
    colored_step,
    content,
    entities,
    facts,
    listed,
    near,
    numbered,
    painted_box,
    polygon,
    send,
    side_color,
)

PLANES = {
    (0, 0): "left",
    (0, 10): "right",
    (1, 0): "front",
    (1, 10): "back",
    (2, 0): "bottom",
    (2, 10): "top",
}


@pytest.fixture(scope="module")
def block():
    return painted_box().step()


@pytest.fixture(scope="module")
def corner_tool():
    return colored_step(box((10, 10, 10), (5, 5, 5)), "corner", BLUE)


def boolean(service, op, target, *tools, attributes=None, **query):
    parts = [("object", target), *(("tool", tool) for tool in tools)]
    return send(service, "boolean", parts, attributes, op=op, **query)


def side_of_block(row):
    """The side of the 10 mm block in whose plane a face lies, if any."""
    low, high = row["bbox"][:3], row["bbox"][3:]
    flat = [(axis, round(low[axis])) for axis in range(3) if high[axis] - low[axis] < 1e-6]
    return PLANES.get(flat[0]) if flat else None


@pytest.mark.parametrize(
    ("op", "face_count", "solids"),
    [
        ("fuse", 12, ["block"]),
        ("cut", 9, ["block"]),
        ("common", 6, ["block"]),
        ("fragment", 18, ["block", "block", "corner"]),
    ],
)
def test_every_face_has_its_sources_attributes(service, block, corner_tool, op, face_count, solids):
    response = boolean(service, op, block, corner_tool)
    assert sorted(row["label"] for row in entities(response, 3)) == solids
    assert len(entities(response, 2)) == face_count
    for face in entities(response, 2):
        side = side_of_block(face)
        assert face.get("label") == side
        assert face["color"] == near(side_color(side) if side else BLUE)
        assert face["source"]["input"] == ("object" if side else "tool")

    written = content(boolean(service, op, block, corner_tool, format="step"))
    assert facts(listed(service, written)) == facts(entities(response))
    assert boolean(service, op, block, corner_tool, format="step").content == written


def test_matched_by_says_how_each_was_found(service, block):
    drill = step(cylinder(1, 20, (3, 3, -5)))
    rows = entities(boolean(service, "cut", block, drill))
    assert at(rows, 0, 0, 0, 0, 10, 10)["matched_by"] == "identity"
    assert at(rows, 0, 0, 10, 10, 10, 10)["matched_by"] == "bbox"
    wall = at(rows, 2, 2, 0, 4, 4, 10)
    assert (wall["matched_by"], wall.get("color")) == ("history", None)
    assert set(at(rows, 2, 2, 10, 4, 4, 10)) == {"dim", "index", "bbox"}

    written = content(boolean(service, "cut", block, drill, format="step"))
    assert facts(listed(service, written)) == facts(rows)


def test_split_edges_and_merged_vertices_keep_their_attributes(service):
    cube = numbered(service, step(box((10, 10, 10))))
    before = listed(service, cube)
    after = entities(boolean(service, "fragment", cube, step(box((4, 4, 4)))))
    edge = at(before, 0, 0, 0, 10, 0, 0)["label"]
    assert at(after, 0, 0, 0, 4, 0, 0)["label"] == at(after, 4, 0, 0, 10, 0, 0)["label"] == edge
    assert at(after, *[0] * 6)["label"] == at(before, *[0] * 6)["label"]


@pytest.mark.parametrize("op", ["fuse", "common", "fragment"])
def test_the_object_wins_where_the_inputs_coincide(service, block, op):
    twin = colored_step(box((10, 10, 10)), "twin", BLUE)
    assert facts(entities(boolean(service, op, block, twin))) == facts(listed(service, block))


def test_an_object_that_a_fuse_swallows_still_names_the_solid(service, block):
    shell = colored_step(box((30, 30, 30), (-10, -10, -10)), "shell", BLUE)
    response = boolean(service, "fuse", block, shell)
    assert [(row["label"], row["color"]) for row in entities(response, 3)] == [
        ("block", near(TEAL))
    ]
    assert [row["color"] for row in entities(response, 2)] == [BLUE] * 6


def test_triangles_in_one_box_keep_their_own_colours(service):
    def wedge(*corners):
        return BRepPrimAPI_MakePrism(polygon(*corners), gp_Vec(0, 0, 10)).Shape()

    lower = colored_step(wedge((0, 0, 0), (10, 0, 0), (0, 10, 0)), "lower", RED)
    upper = colored_step(wedge((10, 10, 0), (0, 10, 0), (10, 0, 0)), "upper", BLUE)
    halves = content(boolean(service, "fragment", lower, upper, format="step"))
    pin = step(cylinder(1, 20, (2, 2, -5)))
    written = content(boolean(service, "cut", halves, pin, format="step"))
    faces = listed(service, written, 2)
    mesh = service.post("mesh", written).json()
    centres = np.array(mesh["vertices"])[mesh["triangles"]].mean(axis=1)
    on_top = [
        (face, x + y)
        for face, (x, y, z) in zip(mesh["face_ids"], centres, strict=True)
        if z == near(10)
    ]
    assert {(tuple(faces[face]["color"]), across < 10) for face, across in on_top} == {
        (tuple(RED), True),
        (tuple(BLUE), False),
    }


def test_rows_of_the_attributes_part_reach_the_tool_that_they_name(service, block):
    drills = [step(cylinder(1, 20, (x, 5, -5))) for x in (3, 7)]
    rows = [
        {"input": "tool", "tool": 1, "dim": 3, "index": 0, "color": GREEN},
        {"input": "object", "dim": 3, "index": 0, "label": "plate"},
    ]
    result = entities(boolean(service, "cut", block, *drills, attributes=rows))
    assert "color" not in at(result, 2, 4, 0, 4, 6, 10)
    second = at(result, 6, 4, 0, 8, 6, 10)
    assert (second["color"], second["source"]["tool"]) == (GREEN, 1)
    assert result[-1]["label"] == "plate"

    rows.append({"input": "tool", "tool": 0, "dim": 2, "index": 3})
    refused = boolean(service, "cut", block, *drills, attributes=rows)
    assert_problem(refused, 422, "no_such_entity", "attributes[2]", "face 3")


def test_overlapping_solids_in_one_tool_file_cut_as_their_union(service, block):
    tools = step(compound(box((4, 20, 20), (6, -5, -5)), box((20, 20, 20), (8, -5, -5))))
    (solid,) = entities(boolean(service, "cut", block, tools), 3)
    assert solid["bbox"] == near([0, 0, 0, 6, 10, 10])


@pytest.mark.parametrize(
    ("op", "tool"), [("common", box(corner=(50, 0, 0))), ("cut", box((30, 30, 30), (-9, -9, -9)))]
)
def test_an_empty_result_is_an_answer(service, block, op, tool):
    response = boolean(service, op, block, step(tool))
    assert entities(response) == []
    assert "empty" in response.json()["warnings"][0]
    written = content(boolean(service, op, block, step(tool), format="step"))
    assert written.endswith(b"END-ISO-10303-21;\n") and b"ADVANCED_FACE" not in written


def test_failures_name_their_cause(service, block):
    sheet = step(polygon((-5, -5, 5), (15, -5, 5), (15, 15, 5), (-5, 15, 5)))
    assert_problem(boolean(service, "fuse", block, sheet), 422, "boolean_failed", "sheet")
    assert len(entities(boolean(service, "fragment", block, sheet), 3)) == 2
    crack = step(polygon((2, 2, 5), (15, 2, 5), (15, 8, 5), (2, 8, 5)))
    assert len(entities(boolean(service, "fragment", block, crack), 3)) == 1

    crossed = polygon((0, 0, 0), (10, 10, 0), (10, 0, 0), (0, 6, 0))
    bow_tie = step(BRepPrimAPI_MakePrism(crossed, gp_Vec(0, 0, 5)).Shape())
    refused = boolean(service, "fuse", bow_tie, step(box(corner=(3, 3, 3))))
    assert_problem(refused, 422, "boolean_failed")

    lidless = re.sub(rb"(CLOSED_SHELL\('',\()#\d+,", rb"\1", step(box()))
    assert_problem(
        boolean(service, "cut", block, lidless), 422, "boolean_failed", "tool 0", "closed"
    )

    assert_problem(boolean(service, "cut", block, block[:900]), 422, "truncated_file", "tool 0")
    assert_problem(boolean(service, "xor", block, block), 400, "bad_parameter", "op")
    assert_problem(boolean(service, "cut", block, block, fuzzy=-1), 400, "bad_parameter", "fuzzy")
    assert_problem(boolean(service, "cut", block), 400, "bad_request", "tool")


def test_the_top_of_an_extrusion_inherits_and_all_that_is_new_names_its_source(service):
    plate = numbered(service, step(cut(box((10, 10, 10)), cylinder(1, 10, (3, 3, 0)))))
    before = listed(service, plate)
    face = at(before, 0, 0, 10, 10, 10, 10)
    options = {"face": face["index"], "vector": "0,0,5", "layers": "2,3", "heights": "0.2,1"}
    attributes = [{"dim": 2, "index": face["index"], "color": RED, "mesh_size": 2}]
    rows = entities(send(service, "extrude", [("file", plate)], attributes, **options))

    assert [sum(row["dim"] == dim for row in rows) for dim in range(4)] == [10, 15, 7, 1]
    for row in rows:
        x, y, low, u, v, high = row["bbox"]
        source = at(before, x, y, 10, u, v, 10)
        is_swept, is_bottom = high - low > 1, high == near(10)
        assert row.get("label") == (None if is_swept else source["label"])
        assert row.get("matched_by") == (
            None if is_swept else "identity" if is_bottom else "history"
        )
        extrusion = {
            "vector": [0, 0, 5],
            "layers": [{"count": 2, "height": 0.2}, {"count": 3, "height": 1}],
            "source": {"dim": source["dim"], "index": source["index"]},
        }
        assert row.get("extrusion") == (None if is_bottom else extrusion)
    top = at(rows, 0, 0, 15, 10, 10, 15)
    assert (top["color"], top["mesh_size"]) == (RED, 2)

    written = send(service, "extrude", [("file", plate)], attributes, format="step", **options)
    assert facts(listed(service, content(written))) == facts(rows)


@pytest.mark.parametrize(
    ("options", "status", "code", "word"),
    [
        ({"face": 3, "vector": "0,0,1"}, 422, "no_such_entity", "0 to 2"),
        ({"face": 1, "vector": "1,1,0"}, 422, "extrusion_failed", "lies in"),
        ({"face": 0, "vector": "1,0,0"}, 422, "extrusion_failed", "both sides"),
        ({"face": 1, "vector": "0,0,0"}, 400, "bad_parameter", "vector"),
        ({"face": 1, "vector": "0,0,nan"}, 400, "bad_parameter", "vector"),
        ({"face": 1, "vector": "0,1"}, 400, "bad_parameter", "vector"),
        ({"face": 1}, 400, "bad_parameter", "vector"),
        ({"face": 1, "vector": "0,0,1", "layers": "0"}, 400, "bad_parameter", "layers"),
        ({"face": 1, "vector": "0,0,1", "layers": "99999"}, 400, "bad_parameter", "layers"),
        (
            {"face": 1, "vector": "0,0,1", "layers": "2", "heights": "0.5"},
            400,
            "bad_parameter",
            "heights",
        ),
    ],
)
def test_an_impossible_extrusion_is_refused(service, options, status, code, word):
    assert_problem(service.post("extrude", step(cylinder(2, 5)), **options), status, code, word)

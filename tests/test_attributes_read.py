"""`/v1/attributes`: reading STEP and IGES, the `attributes` part, and STEP output."""

import json
import re

import gmsh
import pytest
from OCP.BRepBuilderAPI import BRepBuilderAPI_NurbsConvert, BRepBuilderAPI_Transform
from OCP.BRepPrimAPI import BRepPrimAPI_MakeSphere, BRepPrimAPI_MakeTorus
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt, gp_Trsf
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE
from shapes import assert_problem, box, compound, cut, cylinder, explore, step
from test_attributes_parts import (
    BLUE,
    GLASS,
    GREEN,
    RED,
    SIDES,
    TEAL,
    Document,
    at,
    entities,
    facts,
    listed,
    marked,
    near,
    numbered,
    painted_box,
    send,
    side_color,
)


def test_a_plain_part_has_a_row_for_each_entity_and_no_attributes(service):
    rows = listed(service, step(box()))
    counts = enumerate([8, 12, 6, 1])
    assert [(row["dim"], row["index"]) for row in rows] == [
        (dim, index) for dim, count in counts for index in range(count)
    ]
    assert all(set(row) == {"dim", "index", "bbox"} for row in rows)
    assert rows[-1]["bbox"] == [0, 0, 0, 10, 20, 40]


@pytest.mark.parametrize("as_splines", [False, True])
def test_boxes_are_tight_round_trimmed_curved_faces(service, as_splines):
    cap = cut(BRepPrimAPI_MakeSphere(5).Shape(), box((20, 20, 20), (-17, -10, -10)))
    ring = BRepPrimAPI_MakeTorus(gp_Ax2(gp_Pnt(), gp_Dir(0, 0.6, 0.8)), 10, 2).Shape()
    shape = compound(cap, ring)
    if as_splines:
        shape = BRepBuilderAPI_NurbsConvert(shape).Shape()
    cap_row, ring_row = listed(service, step(shape), 3)
    assert cap_row["bbox"] == near([3, -4, -4, 5, 4, 4])
    assert ring_row["bbox"] == near([-12, -10, -8, 12, 10, 8])


@pytest.mark.parametrize("schema", ["AP203", "AP214IS", "AP242DIS"])
def test_a_face_overrides_its_solid(service, schema):
    document, shape = Document(), box()
    part = document.part(shape, "housing", TEAL)
    document.face(part, list(explore(shape, TopAbs_FACE))[5], "window", GLASS)
    document.edge(part, next(explore(shape, TopAbs_EDGE)), "seam", RED)
    rows = listed(service, document.step(schema))

    assert (rows[-1]["label"], rows[-1]["color"]) == ("housing", near(TEAL))
    window, seam = at(rows, 0, 0, 40, 10, 20, 40), at(rows, 0, 0, 0, 0, 0, 40)
    assert (window["label"], window["color"]) == ("window", near(GLASS))
    assert (seam["label"], seam["color"]) == ("seam", RED)
    others = [row for row in rows[:-1] if row not in (window, seam)]
    assert [row.get("color") for row in others] == [None] * 19 + [near(TEAL)] * 5
    assert not any("label" in row for row in others)


def test_each_instance_of_an_assembly_has_its_own_path_and_colour(service):
    document, shape = Document(), box((1, 1, 1))
    pin = document.part(shape, "pin", TEAL)
    document.face(pin, list(explore(shape, TopAbs_FACE))[5], "tip", RED)
    pair, machine = document.assembly("pair"), document.assembly("machine")
    document.place(pair, pin, (0, 0, 0), "first")
    document.place(pair, pin, (2, 0, 0), "second", BLUE)
    document.place(machine, pair, (0, 0, 0), "near")
    document.place(machine, pair, (0, 5, 0), "far")
    rows = listed(service, document.step())

    for y, outer in [(0, "near"), (5, "far")]:
        for x, inner, color in [(0, "first", TEAL), (2, "second", BLUE)]:
            solid = at(rows, x, y, 0, x + 1, y + 1, 1)
            assert solid["path"] == ["machine", outer, "pair", inner, "pin"]
            assert (solid["label"], solid["color"]) == ("pin", near(color))
            assert at(rows, x, y, 0, x + 1, y + 1, 0)["color"] == near(color)
            tip = at(rows, x, y, 1, x + 1, y + 1, 1)
            assert (tip["label"], tip["color"]) == ("tip", RED)


def test_a_style_in_the_context_of_one_instance_reaches_only_that_face(service):
    document = Document()
    pin, pair = document.part(box((1, 1, 1)), "pin", TEAL), document.assembly("pair")
    document.place(pair, pin, (2, 0, 0))
    document.place(pair, pin, (4, 0, 0))
    text = document.step("AP242DIS").decode()
    face = re.findall(r"(#\d+) = ADVANCED_FACE", text)[0]
    plain = re.findall(r"(#\d+) = STYLED_ITEM", text)[0]
    second = re.findall(r"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION\((#\d+)", text)[1]
    style = f"""
        #9001=DRAUGHTING_PRE_DEFINED_COLOUR('green'); #9002=FILL_AREA_STYLE_COLOUR('',#9001);
        #9003=FILL_AREA_STYLE('',(#9002)); #9004=SURFACE_STYLE_FILL_AREA(#9003);
        #9005=SURFACE_SIDE_STYLE('',(#9004)); #9006=SURFACE_STYLE_USAGE(.BOTH.,#9005);
        #9007=PRESENTATION_STYLE_ASSIGNMENT((#9006));
        #9008=CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM('',(#9007),{face},{plain},({second}));"""
    head, end, tail = text.rpartition("ENDSEC;")
    faces = listed(service, (head + style + end + tail).encode(), 2)
    assert [row["bbox"] for row in faces if row["color"] == GREEN] == [[4, 0, 0, 4, 1, 1]]


@pytest.mark.parametrize(
    ("written", "encoding", "name"),
    [
        ("\\X2\\5E955EA7\\X0\\ 1", "ascii", "底座 1"),
        ("\\X2\\D83DDD29\\X0\\\\X4\\0001F529\\X0\\", "ascii", "🔩🔩"),
        ("\\X2\\041A04\r\n3E\\X0\\", "ascii", "Ко"),
        ("Geh\\X\\E4use \\S\\X12", "ascii", "Gehäuse Ø12"),
        ("O''Brien; #1 /* a\\\\b", "ascii", "O'Brien; #1 /* a\\b"),
        ("Корпус 面", "utf-8", "Корпус 面"),
        ("Корпус 面", "utf-8-sig", "Корпус 面"),
        ("Корпус 面", "utf-16", "Корпус 面"),
        ("Gehäuse Ø12", "latin-1", "Gehäuse Ø12"),
        ("底座零件的安装面", "gbk", "底座零件的安装面"),
        ("ブラケットの表面", "shift_jis", "ブラケットの表面"),
    ],
)
def test_names_in_any_script(service, written, encoding, name):
    text = step(box()).decode()
    for keyword in ["MANIFOLD_SOLID_BREP", "ADVANCED_FACE", "EDGE_CURVE", "VERTEX_POINT"]:
        text = text.replace(f"{keyword}(''", f"{keyword}('{written}'", 1)
    rows = listed(service, text.encode(encoding))
    named = [(row["dim"], row["label"]) for row in rows if "label" in row]
    assert named == [(dim, name) for dim in range(4)]


@pytest.mark.parametrize("mode", ["Faces", "BRep"])
def test_iges_gives_names_and_colours(service, mode):
    rows = listed(service, painted_box().iges(mode))
    assert (rows[-1]["dim"], rows[-1]["label"]) == (3, "block")
    # The exporter colours a solid, but not a group of loose faces.
    assert rows[-1].get("color") == (near(TEAL) if mode == "BRep" else None)
    faces = {row["label"]: row["color"] for row in rows if row["dim"] == 2}
    assert faces == {side: near(side_color(side)) for side in SIDES}
    assert at(rows, 0, 0, 10, 10, 10, 10)["label"] == "top"


def test_step_output_reads_back_the_same_and_is_repeatable(service):
    labels = [
        "面 🔩",
        "it's 5', (ok')",
        "a\\X2\\b",
        "NONE",
        " ",
        "line\nbreak",
        "x" * 1000,
        "');#1=(",
    ]
    rows = [{"dim": 1, "index": index, "label": label} for index, label in enumerate(labels)]
    for dim in range(4):
        color = [0.1 * dim, 0.123456789, 1e-7, 0.3]
        rows.append({"dim": dim, "index": 0, "color": color, "mesh_size": 0.1 + dim})
    rows.append({"dim": 3, "index": 0, "label": "Bob's ブロック"})
    file = painted_box().step()
    wanted = entities(send(service, "attributes", [("file", file)], rows))
    assert [row.get("label") for row in wanted if row["dim"] == 1][: len(labels)] == labels

    written = marked(service, file, rows)
    assert written.isascii()
    assert facts(listed(service, written)) == facts(wanted)
    assert marked(service, file, rows) == written


def test_every_entity_of_mirrored_and_placed_parts_keeps_its_label(service):
    mirror = gp_Trsf()
    mirror.SetMirror(gp_Ax2(gp_Pnt(), gp_Dir(1, 0, 0)))
    drilled = cut(box(), cylinder(2, 40, (5, 5, 0)))
    document = Document()
    part = document.part(BRepBuilderAPI_Transform(drilled, mirror, True).Shape())
    pair = document.assembly("pair")
    document.place(pair, part, (0, 0, 0))
    document.place(pair, part, (50, 0, 0))
    # IGES keeps left-handed surfaces, which STEP cannot express.
    for file in [document.step(), document.iges("BRep")]:
        wanted = [{**row, "label": f"{row['dim']}.{row['index']}"} for row in listed(service, file)]
        assert facts(listed(service, numbered(service, file))) == facts(wanted)


def test_a_solids_new_colour_reaches_the_faces_that_showed_the_old_one(service):
    document, shape = Document(), box()
    document.face(document.part(shape, "block", TEAL), next(explore(shape, TopAbs_FACE)), color=RED)
    rows = [{"dim": 2, "index": 1, "color": GREEN}, {"dim": 3, "index": 0, "color": "#0000ff"}]
    faces = entities(send(service, "attributes", [("file", document.step())], rows), 2)
    assert [row["color"] for row in faces] == [RED, GREEN, BLUE, BLUE, BLUE, BLUE]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "latin-1"])
def test_the_attributes_part_as_people_save_it(service, encoding):
    text = json.dumps([{"dim": 2, "index": 1, "label": "Fläche"}], ensure_ascii=False, indent="\t")
    saved = (text.replace("\n", "\r\n") + "\r\n\r\n").encode(encoding)
    response = send(service, "attributes", [("file", step(box()))], saved)
    assert entities(response, 2)[1]["label"] == "Fläche"
    assert len(response.json()["warnings"]) == (encoding == "latin-1")


def test_a_listing_can_be_sent_back_as_the_attributes_part(service):
    listing = service.post("attributes", painted_box().step())
    plain = [("file", step(box((10, 10, 10))))]
    assert facts(entities(send(service, "attributes", plain, listing.content))) == facts(
        entities(listing)
    )


@pytest.mark.parametrize(
    ("row", "code", "words"),
    [
        ({"dim": 2, "index": 6, "label": "x"}, "no_such_entity", ["face 6", "0 to 5"]),
        ({"dim": 0, "index": 1e30}, "no_such_entity", ["0 to 7"]),
        ({"dim": 0, "index": 0, "mesh_size": 0}, "bad_attributes", ["mesh_size", "positive"]),
        ({"dim": 0, "index": 0, "mesh_size": -1}, "bad_attributes", ["mesh_size", "-1"]),
        ({"dim": 0, "index": 0, "mesh_size": "NaN"}, "bad_attributes", ["mesh_size"]),
        ({"dim": 0, "index": 0, "color": [255, 0, 0]}, "bad_attributes", ["color", "0 to 1"]),
        ({"dim": 0, "index": 0, "colour": RED}, "bad_attributes", ["colour", "color"]),
        ({"dim": 4, "index": 0}, "bad_attributes", ["dim"]),
        ({"dim": 0, "index": -1}, "bad_attributes", ["index"]),
        ({"dim": 0}, "bad_attributes", ["index", "missing"]),
        ({"dim": 0, "index": 0, "input": "tool"}, "bad_attributes", ["tool"]),
        (7, "bad_attributes", ["object"]),
    ],
)
def test_a_bad_row_is_named(service, row, code, words):
    response = send(service, "attributes", [("file", step(box()))], [{"dim": 0, "index": 0}, row])
    assert_problem(response, 422, code, "attributes[1]", *words)


def test_an_attributes_part_that_is_not_json_names_the_line(service):
    response = send(service, "attributes", [("file", step(box()))], b'[\n{"dim": 0,, }]')
    assert_problem(response, 422, "bad_attributes", "line 2")


def test_the_command_gives_the_routes_answer(service, cli):
    file = painted_box().step()
    assert cli("attributes", "-", input=file).stdout == service.post("attributes", file).content


def gmsh_rows(path):
    """Each entity that Gmsh reads: its dimension, box, name, and colour from 0 to 255."""
    gmsh.initialize(interruptible=False)
    try:
        gmsh.option.setNumber("General.Terminal", 0)
        gmsh.model.occ.importShapes(str(path))
        gmsh.model.occ.synchronize()
        model = gmsh.model
        return [
            (tag[0], model.getBoundingBox(*tag), model.getEntityName(*tag), model.getColor(*tag))
            for tag in model.getEntities()
        ]
    finally:
        gmsh.finalize()


def bytes_of(color):
    return pytest.approx([255 * channel for channel in color[:3]], abs=1)


def test_gmsh_reads_our_names_and_colours(service, tmp_path):
    path = tmp_path / "written.step"
    path.write_bytes(
        marked(service, painted_box().step(), [{"dim": 0, "index": 0, "mesh_size": 1}])
    )
    ours = listed(service, path)
    theirs = [row for row in gmsh_rows(path) if row[0] >= 2]
    assert len(theirs) == 7
    for _, bbox, _, color in theirs:
        assert list(color[:3]) == bytes_of(at(ours, *bbox)["color"])
    assert theirs[-1][2].endswith("block")


@pytest.mark.parametrize(
    "name",
    [
        "100027_258e3965_0",
        "56436_2a8fc254_3",
        "as1-oc-214",
        "cube3",
        "face_recognition_sample_part",
        "foot_front_prt",
        "footback",
        "sg1-c5-214",
        "TransformedComponent",
    ],
)
def test_colours_of_real_parts_agree_with_gmsh(service, reference, name):
    path = reference / "features" / f"{name}.step"
    ours, theirs = listed(service, path), gmsh_rows(path)
    for dim in (2, 3):
        colors = [list(row[3][:3]) for row in theirs if row[0] == dim]
        assert colors == [bytes_of(row["color"]) for row in ours if row["dim"] == dim]


def test_the_bodies_of_one_part_have_the_colours_that_gmsh_misses(service, reference):
    rows = listed(service, reference / "features" / "21256_997bab67_0078_2.step")
    steel = near([160 / 255] * 3 + [1])
    assert [row["color"] for row in rows if row["dim"] >= 2] == [steel] * (104 + 3)

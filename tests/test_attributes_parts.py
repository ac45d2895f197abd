"""Named and coloured parts for the attribute tests, and ways to read the answers."""

import json
import tempfile
from pathlib import Path

import pytest
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace, BRepBuilderAPI_MakePolygon
from OCP.gp import gp_Pnt, gp_Trsf, gp_Vec
from OCP.IGESCAFControl import IGESCAFControl_Writer
from OCP.Interface import Interface_Static
from OCP.Quantity import Quantity_Color, Quantity_ColorRGBA, Quantity_TOC_sRGB
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.TopAbs import TopAbs_FACE
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_ColorCurv, XCAFDoc_ColorSurf, XCAFDoc_DocumentTool
from shapes import box, explore

RED, GREEN, BLUE = [1, 0, 0, 1], [0, 1, 0, 1], [0, 0, 1, 1]
TEAL, GLASS = [0.2, 0.6, 0.5, 1], [0.4, 0.8, 0.9, 0.25]
SIDES = ["left", "right", "front", "back", "bottom", "top"]
VALUES = ("label", "color", "mesh_size")


class Document:
    """Writes names and colours with Open CASCADE's own exporters, as a CAD tool would."""

    def __init__(self):
        self.document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
        self.shapes = XCAFDoc_DocumentTool.ShapeTool_s(self.document.Main())
        self.colors = XCAFDoc_DocumentTool.ColorTool_s(self.document.Main())

    def mark(self, label, name=None, color=None, kind=XCAFDoc_ColorSurf):
        if name:
            TDataStd_Name.Set_s(label, TCollection_ExtendedString(name, True))
        if color:
            rgb = Quantity_Color(*map(float, color[:3]), Quantity_TOC_sRGB)
            self.colors.SetColor(label, Quantity_ColorRGBA(rgb, color[3]), kind)
        return label

    def part(self, shape, name=None, color=None):
        return self.mark(self.shapes.AddShape(shape, False), name, color)

    def face(self, part, face, name=None, color=None):
        return self.mark(self.shapes.AddSubShape(part, face), name, color)

    def edge(self, part, edge, name=None, color=None):
        return self.mark(self.shapes.AddSubShape(part, edge), name, color, XCAFDoc_ColorCurv)

    def assembly(self, name):
        return self.mark(self.shapes.NewShape(), name)

    def place(self, assembly, part, shift, name=None, color=None):
        move = gp_Trsf()
        move.SetTranslation(gp_Vec(*shift))
        instance = self.shapes.AddComponent(assembly, part, TopLoc_Location(move))
        return self.mark(instance, name, color)

    def step(self, schema="AP214IS"):
        STEPCAFControl_Writer()  # Defines the settings.
        settings = {"write.step.schema": schema, "write.stepcaf.subshapes.name": "On"}
        return self._write(STEPCAFControl_Writer, settings)

    def iges(self, mode):
        IGESCAFControl_Writer()
        return self._write(IGESCAFControl_Writer, {"write.iges.brep.mode": mode})

    def _write(self, writer_type, settings):
        self.shapes.UpdateAssemblies()
        before = {name: Interface_Static.CVal_s(name) for name in settings}
        for name, value in settings.items():
            assert Interface_Static.SetCVal_s(name, value)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "part"
            assert writer_type().Perform(self.document, str(path))
            for name, value in before.items():
                Interface_Static.SetCVal_s(name, value)
            return path.read_bytes()


def side_color(side):
    return [(1 + SIDES.index(side)) / 8, 0.25, 0.5, 1]


def painted_box(size=(10, 10, 10), corner=(0, 0, 0)):
    """A teal box named `block`, each of whose sides has its own name and colour."""
    document, shape = Document(), box(size, corner)
    part = document.part(shape, "block", TEAL)
    for side, face in zip(SIDES, explore(shape, TopAbs_FACE), strict=True):
        document.face(part, face, side, side_color(side))
    return document


def colored_step(shape, name, color):
    document = Document()
    document.part(shape, name, color)
    return document.step()


def polygon(*corners):
    outline = BRepBuilderAPI_MakePolygon()
    for corner in corners:
        outline.Add(gp_Pnt(*corner))
    outline.Close()
    return BRepBuilderAPI_MakeFace(outline.Wire()).Face()


def send(service, route, parts, attributes=None, **query):
    """Posts `parts`, a list of names and contents, as a multipart request."""
    if attributes is not None:
        text = attributes if isinstance(attributes, bytes) else json.dumps(attributes)
        parts = [*parts, ("attributes", text)]
    files = [(name, (name, content)) for name, content in parts]
    return service.client.post(f"/v1/{route}", files=files, params=query)


def content(response):
    assert response.status_code == 200, response.text
    return response.content


def entities(response, dim=None):
    return [row for row in json.loads(content(response))["entities"] if dim in (None, row["dim"])]


def listed(service, file, dim=None):
    return entities(service.post("attributes", file), dim)


def marked(service, file, attributes):
    """`file` as STEP with those attributes."""
    return content(send(service, "attributes", [("file", file)], attributes, format="step"))


def numbered(service, file):
    """`file` as STEP in which every entity has a label of its own."""
    rows = [{"dim": row["dim"], "index": row["index"]} for row in listed(service, file)]
    return marked(service, file, [{**row, "label": f"{row['dim']}.{row['index']}"} for row in rows])


def near(value):
    return pytest.approx(value, abs=1e-5)


def at(rows, *bbox):
    """The only row with that box."""
    (row,) = [row for row in rows if row["bbox"] == near(list(bbox))]
    return row


def facts(rows):
    """What the rows say, whatever their numbering."""
    places = [(row["dim"], *(round(bound, 4) + 0.0 for bound in row["bbox"])) for row in rows]
    values = [json.dumps([row.get(key) for key in VALUES]) for row in rows]
    return set(zip(places, values, strict=True))

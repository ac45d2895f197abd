"""Writes a plate with a grid of holes as STEP. The kernel's writer is quadratic in the holes."""

import math
from itertools import product

Point = tuple[float, ...]
PITCH, RADIUS, THICKNESS = 10.0, 2.0, 5.0  # mm
AXES: tuple[Point, ...] = ((1, 0, 0), (0, 1, 0), (0, 0, 1))
HEAD = """ISO-10303-21;
HEADER;
FILE_DESCRIPTION((''),'2;1');
FILE_NAME('plate','',(''),(''),'','','');
FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));
ENDSEC;
DATA;
#1=APPLICATION_CONTEXT('');
#2=PRODUCT_CONTEXT('',#1,'mechanical');
#3=PRODUCT('plate','plate','',(#2));
#4=PRODUCT_DEFINITION_FORMATION('','',#3);
#5=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');
#6=PRODUCT_DEFINITION('','',#4,#5);
#7=PRODUCT_DEFINITION_SHAPE('','',#6);
#8=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
#9=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
#10=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#8,#9))
REPRESENTATION_CONTEXT('',''));
"""


class Writer:
    """Each method gives an entity's `#N`. Equal entities are written once."""

    def __init__(self) -> None:
        self.ids: dict[str, str] = {}

    def add(self, kind: str, *values: str | float | list[str]) -> str:
        texts = (f"({','.join(v)})" if isinstance(v, list) else str(v) for v in values)
        return self.ids.setdefault(f"{kind}('',{','.join(texts)})", f"#{len(self.ids) + 20}")

    def triple(self, kind: str, values: Point) -> str:
        return self.add(kind, [str(float(value)) for value in values])

    def frame(self, origin: Point, axis: int) -> str:
        directions = (self.triple("DIRECTION", AXES[(axis + turn) % 3]) for turn in (0, 1))
        return self.add("AXIS2_PLACEMENT_3D", self.triple("CARTESIAN_POINT", origin), *directions)

    def use(self, start: Point, end: Point, curve: str, forward: bool) -> str:
        ends = (self.add("VERTEX_POINT", self.triple("CARTESIAN_POINT", p)) for p in (start, end))
        edge = self.add("EDGE_CURVE", *ends, curve, ".T.")
        return self.add("ORIENTED_EDGE", "*", "*", edge, flag(forward))

    def line(self, start: Point, end: Point) -> str:
        low, high = sorted([start, end])
        direction = self.triple("DIRECTION", tuple(a != b for a, b in zip(low, high, strict=True)))
        origin, vector = self.triple("CARTESIAN_POINT", low), self.add("VECTOR", direction, 1.0)
        return self.use(low, high, self.add("LINE", origin, vector), start == low)

    def circle(self, x: float, y: float, z: float, forward: bool) -> str:
        curve = self.add("CIRCLE", self.frame((x, y, z), 2), RADIUS)
        return self.use((x + RADIUS, y, z), (x + RADIUS, y, z), curve, forward)

    def face(self, surface: str, loops: list[list[str]], outward: bool) -> str:
        bounds = [self.add("FACE_BOUND", self.add("EDGE_LOOP", loop), ".T.") for loop in loops]
        return self.add("ADVANCED_FACE", bounds, surface, flag(outward))


def flag(value: bool) -> str:
    return ".T." if value else ".F."


def plate(holes: int) -> bytes:
    step, columns, faces = Writer(), math.ceil(math.sqrt(holes)), []
    size = (PITCH * columns, PITCH * columns, THICKNESS)
    cells = (divmod(index, columns) for index in range(holes))
    centres = [(PITCH * (column + 0.5), PITCH * (row + 0.5)) for row, column in cells]
    for axis, is_high in product(range(3), (False, True)):
        shares = [(is_high, u, v) for u, v in ((0, 0), (1, 0), (1, 1), (0, 1))]
        corners = [tuple(size[n] * share[n - axis] for n in range(3)) for share in shares]
        corners = corners if is_high else corners[::-1]
        loops = [[step.line(corners[n - 1], corners[n]) for n in range(4)]]
        if axis == 2:
            loops += [[step.circle(x, y, corners[0][2], not is_high)] for x, y in centres]
        faces.append(step.face(step.add("PLANE", step.frame(corners[0], axis)), loops, is_high))
    for x, y in centres:
        low, high = ((x + RADIUS, y, z) for z in (0.0, THICKNESS))
        loop = [step.line(low, high), step.circle(x, y, THICKNESS, True)]
        loop += [step.line(high, low), step.circle(x, y, 0.0, False)]
        wall = step.add("CYLINDRICAL_SURFACE", step.frame((x, y, 0), 2), RADIUS)
        faces.append(step.face(wall, [loop], False))
    solid = step.add("MANIFOLD_SOLID_BREP", step.add("CLOSED_SHELL", faces))
    shape = step.add("ADVANCED_BREP_SHAPE_REPRESENTATION", [solid], "#10")
    body = "".join(f"{number}={entity};\n" for entity, number in step.ids.items())
    tail = f"#11=SHAPE_DEFINITION_REPRESENTATION(#7,{shape});\nENDSEC;\nEND-ISO-10303-21;\n"
    return (HEAD + body + tail).encode()

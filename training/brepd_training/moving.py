"""Puts a part somewhere else, to check that its labels do not depend on where it is."""

import io
from pathlib import Path

import numpy as np
from OCP.BRepBuilderAPI import BRepBuilderAPI_Transform
from OCP.gp import gp_Quaternion, gp_Trsf, gp_Vec
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.STEPControl import STEPControl_AsIs, STEPControl_Reader, STEPControl_Writer

MAX_SHIFT = 500.0  # millimetres
MAX_SCALE = 10.0


def randomly_moved(part: Path, random: np.random.Generator) -> bytes:
    """The STEP file of the part under a uniform rotation, a shift and a scale."""
    Message.DefaultMessenger_s().Printers().First().SetTraceLevel(Message_Gravity.Message_Fail)
    reader = STEPControl_Reader()
    reader.ReadFile(str(part))
    reader.TransferRoots()
    motion = gp_Trsf()
    motion.SetRotation(gp_Quaternion(*random.normal(size=4)).Normalized())
    motion.SetScaleFactor(MAX_SCALE ** random.uniform(-1, 1))
    motion.SetTranslationPart(gp_Vec(*random.uniform(-MAX_SHIFT, MAX_SHIFT, size=3)))
    writer, stream = STEPControl_Writer(), io.BytesIO()
    # As most exporters do, leave the parameter curves for the reader to rebuild.
    Interface_Static.SetIVal_s("write.surfacecurve.mode", 0)
    moved = BRepBuilderAPI_Transform(reader.OneShape(), motion, True).Shape()
    writer.Transfer(moved, STEPControl_AsIs)
    writer.WriteStream(stream)
    return stream.getvalue()

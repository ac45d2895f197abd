"""A labelled body as NAME.step, NAME.seg and NAME.inst."""

import io
import re
from collections.abc import Iterable
from pathlib import Path

from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.STEPControl import STEPControl_AsIs, STEPControl_Writer

from .body import NO_INSTANCE, Body, RejectedError

# The writer stamps the time and a running count into these two, so equal parts would differ.
_FILE_NAME = re.compile(rb"FILE_NAME\(.*?\);", re.DOTALL)
_PRODUCT = re.compile(rb"= PRODUCT\('.*?',\s*'.*?',\s*'',\s*", re.DOTALL)


def write_part(body: Body, step_file: Path, *, instances: bool) -> None:
    """The STEP file appears last, so a part that has one is complete."""
    step = step_bytes(body)
    _write_atomically(step_file.with_suffix(".seg"), _lines(label.kind for label in body.labels))
    if instances:
        _write_atomically(step_file.with_suffix(".inst"), _lines(instance_numbers(body)))
    _write_atomically(step_file, step)


def instance_numbers(body: Body) -> list[int]:
    """Counts from 0 without gaps, in the order of making."""
    present = sorted({label.instance for label in body.labels} - {NO_INSTANCE})
    numbers = {instance: number for number, instance in enumerate(present)}
    return [numbers.get(label.instance, NO_INSTANCE) for label in body.labels]


def step_bytes(body: Body) -> bytes:
    Message.DefaultMessenger_s().Printers().First().SetTraceLevel(Message_Gravity.Message_Fail)
    writer = STEPControl_Writer()
    # Without parameter curves a file is a third of the size, and quicker to write and to read.
    Interface_Static.SetIVal_s("write.surfacecurve.mode", 0)
    stream = io.BytesIO()
    if writer.Transfer(body.solid, STEPControl_AsIs) != IFSelect_RetDone:
        raise RejectedError("the solid has no STEP form")
    writer.WriteStream(stream)
    step = stream.getvalue()
    if step.count(b"ADVANCED_FACE") != len(body.faces):
        raise RejectedError("the STEP writer dropped or split a face")
    step = _FILE_NAME.sub(b"FILE_NAME('part','',(''),(''),'Open CASCADE','brepd','');", step, 1)
    return _PRODUCT.sub(b"= PRODUCT('part','part','',", step, 1)


def _lines(values: Iterable[int]) -> bytes:
    return "".join(f"{value}\n" for value in values).encode()


def _write_atomically(file: Path, content: bytes) -> None:
    partial = file.with_name(f".{file.name}.partial")
    partial.write_bytes(content)
    partial.replace(file)

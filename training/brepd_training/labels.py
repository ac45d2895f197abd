"""Reads label and class files as people save them."""

import codecs
import json
import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

STEP_ENDINGS = (".step", ".stp")
BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class DataError(Exception):
    """A fault in the user's files. Its message names the file and the mend."""


def labelled_parts(folder: Path) -> list[Path]:
    """The STEP files under `folder` that have a `.seg` file beside them."""
    steps = (path for path in folder.rglob("*") if path.suffix.lower() in STEP_ENDINGS)
    parts = sorted(path for path in steps if path.with_suffix(".seg").exists())
    if not parts:
        raise DataError(f"{folder} holds no NAME.step with a NAME.seg beside it.")
    return parts


def read_numbers(path: Path) -> NDArray[np.int64]:
    """One whole number a line, below a heading if there is one."""
    numbers: list[int] = []
    for position, (line, text) in enumerate(_lines(path)):
        if match := re.fullmatch(r"([+-]?\d{1,9})([.,]0+)?(e\+00)?", text):
            numbers.append(int(match[1]))
        elif position > 0 or any(character.isdigit() for character in text):
            raise DataError(f"{path}, line {line}: {text!r} is not one whole number.")
    return np.array(numbers, dtype=np.int64)


def read_labels(part: Path, faces: int, classes: Sequence[str]) -> NDArray[np.int64]:
    path = part.with_suffix(".seg")
    labels = _one_for_each_face(path, faces)
    if (wrong := labels[(labels < 0) | (labels >= len(classes))]).size:
        raise DataError(f"{path} has the label {wrong[0]}; use 0 to {len(classes) - 1}.")
    return labels


def read_instances(part: Path, faces: int) -> NDArray[np.int64] | None:
    """Each face's feature instance, or -1 for none, where the part has an `.inst` file."""
    path = part.with_suffix(".inst")
    return _one_for_each_face(path, faces) if path.exists() else None


def read_classes(path: Path) -> list[str]:
    """A JSON list of names, or one name a line."""
    names = [text for _, text in _lines(path)]
    if names and names[0].startswith("["):
        try:
            names = [str(name) for name in json.loads(_decode(path))]
        except json.JSONDecodeError as error:
            raise DataError(f"{path} is not a JSON list of names: {error}.") from error
    if len(set(names)) < max(2, len(names)):
        raise DataError(f"{path} must name two or more classes, each of them once.")
    return names


def _one_for_each_face(path: Path, faces: int) -> NDArray[np.int64]:
    numbers = read_numbers(path)
    if len(numbers) != faces:
        raise DataError(f"{path} has {len(numbers)} lines, but its part has {faces} faces.")
    return numbers


def _lines(path: Path) -> list[tuple[int, str]]:
    """The lines that say something, with their numbers."""
    lines = (line.strip().strip(',;"\0\x1a').strip() for line in _decode(path).splitlines())
    return [(at, line) for at, line in enumerate(lines, 1) if line and not line.startswith("#")]


def _decode(path: Path) -> str:
    raw = path.read_bytes()
    encoding = next((name for mark, name in BYTE_ORDER_MARKS if raw.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and 0 in raw[:2]:
        encoding = "utf-16-be" if raw[0] == 0 else "utf-16-le"
    try:
        return raw.decode(encoding)
    except UnicodeDecodeError as error:
        raise DataError(f"{path} is not Unicode text. Save it as UTF-8.") from error

"""The sets of parts that the built-in models are trained and scored on."""

import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from .data import Example, load, unlabel_misread
from .labels import DataError
from .service import reference_data


@dataclass(frozen=True)
class Generated:
    generator: str
    count: int
    seed: int


GENERATED = {
    "generated-machining": Generated("machining", 15_000, seed=1),
    "generated-machining-val": Generated("machining", 200, seed=2),
    "generated-patterned": Generated("patterned", 1_500, seed=1),
    "generated-patterned-val": Generated("patterned", 100, seed=2),
    "generated-modeling": Generated("modeling", 2_800, seed=1),
    "generated-modeling-val": Generated("modeling", 100, seed=2),
    "generated-simple": Generated("simple", 5_000, seed=1),
    "generated-simple-val": Generated("simple", 100, seed=2),
}
FUSION = "fusion"
SHARDS = {"mfcad-train": "0/2"}
"""MFCAD's parts are much alike, so half of them is enough."""


@dataclass(frozen=True)
class Workspace:
    """A folder that keeps parts, their arrays and checkpoints between runs."""

    root: Path

    def parts(self, name: str) -> Path:
        """The folder of a set, with labels only where they fit the faces as brepd reads them."""
        folder = self.files(name)
        if name in GENERATED:
            unlabel_misread(folder, self.root / "features" / name)
        return folder

    def files(self, name: str, count: int | None = None) -> Path:
        """Generates or unpacks a set, or at least its first `count` parts, unless that is done."""
        folder = self.root / "parts" / name
        if made := GENERATED.get(name):
            command = [sys.executable, "-m", f"{__package__}.generate", made.generator]
            flags = ["--out", folder, "--count", count or made.count, "--seed", made.seed]
            subprocess.run([*command, *map(str, flags)], check=True)
            return folder
        if (data := reference_data()) is None:
            raise DataError(f"`{name}` is published data. Set BREPD_REFERENCE_DATA to its folder.")
        if name == FUSION:
            return data / "features"
        if not folder.exists():
            unpacked = self.root / "unpacking"
            shutil.unpack_archive(data / "machining" / f"{name}.tar.xz", unpacked)
            folder.parent.mkdir(parents=True, exist_ok=True)
            (unpacked / name).replace(folder)
        return folder

    def examples(self, name: str, classes: list[str]) -> list[Example]:
        return load(self.parts(name), self.root / "features" / name, classes, SHARDS.get(name))

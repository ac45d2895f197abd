"""Region graphs with their labels, from the npz files that `brepd features` writes."""

import json
import subprocess
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

from .labels import DataError, labelled_parts, read_instances, read_labels, read_numbers
from .service import binary

# The grids go unused, so they are as small as they can be.
EXTRACT_FLAGS = "--regions --grid-u 2 --grid-v 2 --grid-edge 2 --dtype f32"
UNKNOWN = -1


@dataclass(frozen=True)
class Graph:
    """The regions and links of one part, or of several side by side."""

    regions: Tensor
    """Regions × columns."""
    links: Tensor
    """Links × columns."""
    ends: Tensor
    """2 × links: each link's own region, and the one that it leads to."""

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, NDArray[Any]]) -> "Graph":
        return cls(
            torch.from_numpy(arrays["region_features"]),
            torch.from_numpy(arrays["link_features"]),
            torch.from_numpy(arrays["link_regions"].astype(np.int64).T),
        )


@dataclass(frozen=True)
class Example:
    graph: Graph
    labels: Tensor
    """Of each region."""
    joined: Tensor
    """For each link: 1 within a feature instance, 0 between two, or `UNKNOWN`."""


def collate(examples: Sequence[Example], device: torch.device) -> Example:
    graphs = [example.graph for example in examples]
    starts = np.cumsum([0, *(len(graph.regions) for graph in graphs[:-1])]).tolist()
    ends = [graph.ends + start for graph, start in zip(graphs, starts, strict=True)]
    graph = Graph(
        torch.cat([graph.regions for graph in graphs]).to(device),
        torch.cat([graph.links for graph in graphs]).to(device),
        torch.cat(ends, dim=1).to(device),
    )
    labels = torch.cat([example.labels for example in examples]).to(device)
    return Example(graph, labels, torch.cat([example.joined for example in examples]).to(device))


def load(
    folder: Path, cache: Path, classes: Sequence[str], shard: str | None = None
) -> list[Example]:
    """The labelled parts of `folder`, or of its shard `I/N`. `cache` keeps their arrays."""
    parts = labelled_parts(folder)
    outputs = _extract(folder, cache, shard)
    usable = [(part, outputs.get(str(part.relative_to(folder)))) for part in parts]
    examples = [read_example(part, cache / name, classes) for part, name in usable if name]
    if not examples:
        raise DataError(f"No part in {folder} could be read. {cache}/manifest.jsonl says why.")
    print(f"{folder}: {len(examples)} of {len(parts)} parts are used", file=sys.stderr)
    return examples


def unlabel_misread(folder: Path, cache: Path) -> None:
    """Deletes the labels of generated parts that are refused, or whose faces the reader splits."""
    parts, outputs = labelled_parts(folder), _extract(folder, cache, None)
    for part in parts:
        name, labels = outputs.get(part.name), part.with_suffix(".seg")
        if not name or len(np.load(cache / name)["face_region"]) != len(read_numbers(labels)):
            labels.unlink()


def read_example(part: Path, npz: Path, classes: Sequence[str]) -> Example:
    with np.load(npz) as arrays:
        graph, face_region = Graph.from_arrays(arrays), arrays["face_region"]

    def by_region(values: NDArray[np.int64]) -> Tensor:
        return torch.from_numpy(values[np.unique(face_region, return_index=True)[1]])

    joined = torch.full((len(graph.links),), UNKNOWN, dtype=torch.int8)
    if (instances := read_instances(part, len(face_region))) is not None:
        own, other = by_region(instances)[graph.ends]
        joined = torch.where((own < 0) | (other < 0), joined, (own == other).to(torch.int8))
    return Example(graph, by_region(read_labels(part, len(face_region), classes)), joined)


def _extract(folder: Path, cache: Path, shard: str | None) -> dict[str, str]:
    """Runs `brepd features`, and gives the name of each readable part's npz."""
    manifest = cache / "manifest.jsonl"
    command = [str(binary()), "features", str(folder), "-o", str(cache), *EXTRACT_FLAGS.split()]
    if shard:
        command += ["--shard", shard]
        manifest = cache / f"manifest-{shard.replace('/', '-of-')}.jsonl"
    # Exit code 1 is a run in which some files were refused, which it has reported.
    if subprocess.run(command, check=False).returncode not in (0, 1) or not manifest.exists():
        raise DataError(f"`{' '.join(command)}` failed.")
    rows = map(json.loads, manifest.read_text(encoding="utf-8").split("\n")[1:-1])
    return {row["input"]: row["output"] for row in rows if "output" in row}

"""UV-Net's encoders and BRepNet's kernel form in PyTorch.

Parameters have the names that they have in a published checkpoint. The modules compute the plain
definition, which makes them the yardstick for the Rust engine's results and speed.
"""

from argparse import Namespace
from collections import OrderedDict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn

Kernel = Mapping[str, Sequence[str]]
"""The walks to `faces`, `edges` and `coedges`."""
Standardization = Mapping[str, Sequence[Mapping[str, float]]]
"""For each feature table, the `mean` and `standard_deviation` of each column."""

WINGED_EDGE: Kernel = {
    "faces": ["f", "mf"],
    "edges": ["e", "ne", "pe", "mne", "mpe"],
    "coedges": ["", "m", "n", "p", "mn", "mp"],
}
ENTITIES = ("face", "edge", "coedge")
PUBLISHED_WIDTHS = (64, 128, 256)
DEFAULT_COLUMNS = (7, 10, 1)
PADDED_COEDGES = 30
"""A face with fewer coedges pools a row of zeros as well."""


class GridEncoder(nn.Module):
    """Three convolutions, a mean over the grid, and a linear layer."""

    def __init__(self, axes: int, channels: int, widths: Sequence[int], embedding: int) -> None:
        super().__init__()
        convolution = nn.Conv2d if axes == 2 else nn.Conv1d
        norm = nn.BatchNorm2d if axes == 2 else nn.BatchNorm1d
        self.conv1, self.conv2, self.conv3 = (
            nn.Sequential(
                convolution(inputs, outputs, 3, padding=1, bias=False),
                norm(outputs),
                nn.LeakyReLU(inplace=True),
            )
            for inputs, outputs in zip([channels, *widths[:-1]], widths, strict=True)
        )
        self.fc = nn.Sequential(
            nn.Linear(widths[-1], embedding, bias=False),
            nn.BatchNorm1d(embedding),
            nn.LeakyReLU(inplace=True),
        )

    def forward(self, grids: Tensor) -> Tensor:
        maps = self.conv3(self.conv2(self.conv1(grids)))
        embeddings: Tensor = self.fc(maps.flatten(2).mean(2))
        return embeddings


class SurfaceEncoder(GridEncoder):
    """Embeds grids of the shape N × channels × 10 × 10."""

    def __init__(
        self, embedding: int = 64, widths: Sequence[int] = PUBLISHED_WIDTHS, channels: int = 7
    ) -> None:
        super().__init__(2, channels, widths, embedding)


class CurveEncoder(GridEncoder):
    """Embeds grids of the shape N × channels × 10."""

    def __init__(
        self, embedding: int = 64, widths: Sequence[int] = PUBLISHED_WIDTHS, channels: int = 12
    ) -> None:
        super().__init__(1, channels, widths, embedding)


@dataclass(frozen=True)
class Part:
    """One part's inputs. Lists hold an entry for faces, for edges and for coedges."""

    grids: list[Tensor]
    features: list[Tensor]
    ends: list[Tensor]
    """Coedges × walks: where each walk ends."""
    face: Tensor
    edge: Tensor

    @classmethod
    def from_arrays(
        cls,
        arrays: Mapping[str, NDArray[Any]],
        kernel: Kernel = WINGED_EDGE,
        standardization: Standardization | None = None,
    ) -> "Part":
        """`arrays` is what `brepd features` writes."""
        moves = {key[0]: arrays[key].astype(np.int64) for key in ("next", "mate", "face", "edge")}
        moves["p"] = np.argsort(moves["n"])
        curves = arrays["coedge_point_grids"]
        left = _left_coedges(moves["e"], arrays["coedge_reverse_flags"])
        grids = [arrays["face_point_grids"], curves[left], curves]
        keys = [f"{entity}_features" for entity in ENTITIES]
        tables = [arrays[key] for key in keys]
        if standardization is not None:
            tables = [_standardise(arrays[key], standardization[key]) for key in keys]
        return cls(
            grids=[torch.from_numpy(grid).float() for grid in grids],
            features=[torch.from_numpy(table).float() for table in tables],
            ends=[_walk_ends(kernel[f"{entity}s"], moves) for entity in ENTITIES],
            face=torch.from_numpy(moves["f"]),
            edge=torch.from_numpy(moves["e"]),
        )


def _left_coedges(edge: NDArray[np.int64], is_reversed: NDArray[Any]) -> NDArray[np.intp]:
    first = np.unique(edge, return_index=True)[1]
    second = len(edge) - 1 - np.unique(edge[::-1], return_index=True)[1]
    return np.where(is_reversed[second], first, second)


def _standardise(table: NDArray[Any], columns: Sequence[Mapping[str, float]]) -> NDArray[Any]:
    means = np.array([column["mean"] for column in columns])
    deviations = np.array([column["standard_deviation"] for column in columns])
    return np.asarray((table - means) / deviations)


def _walk_ends(walks: Sequence[str], moves: Mapping[str, NDArray[np.int64]]) -> Tensor:
    ends = np.tile(np.arange(len(moves["n"]))[:, None], len(walks))
    for column, walk in enumerate(walks):
        for letter in walk:
            ends[:, column] = moves[letter][ends[:, column]]
    return torch.from_numpy(ends)


class KernelLayer(nn.Module):
    """Joins the states at the ends of each coedge's walks, and applies an MLP."""

    def __init__(self, inputs: int, width: int, depth: int, *, is_output: bool) -> None:
        super().__init__()
        steps: OrderedDict[str, nn.Module] = OrderedDict()
        for index in range(depth):
            is_plain = is_output and index == depth - 1
            steps[f"linear_{index}"] = nn.Linear(width if index else inputs, width, not is_plain)
            if not is_plain:
                steps[f"relu_{index}"] = nn.ReLU(inplace=True)
        self.mlp = nn.Sequential(OrderedDict(mlp=nn.Sequential(steps)))

    def forward(self, states: Sequence[Tensor], part: Part) -> Tensor:
        joined = [
            table.index_select(0, ends.flatten()).view(len(ends), -1)
            for table, ends in zip(states, part.ends, strict=True)
            if ends.numel()
        ]
        outputs: Tensor = self.mlp(torch.cat(joined, dim=1))
        return outputs


def _pool(rows: Tensor, owners: Tensor, floor: Tensor) -> Tensor:
    """Each owner's element-wise maximum over its rows and its `floor`."""
    start = floor[:, None].repeat(1, rows.shape[1])
    return start.scatter_reduce(0, owners[:, None].expand_as(rows), rows.contiguous(), "amax")


class KernelNetwork(nn.Module):
    """The kernel form, for a checkpoint's `hyper_parameters["opts"]`."""

    def __init__(
        self,
        options: Namespace,
        kernel: Kernel = WINGED_EDGE,
        encoder_widths: Sequence[int] = PUBLISHED_WIDTHS,
        columns: Sequence[int] = DEFAULT_COLUMNS,
    ) -> None:
        super().__init__()
        self.use_grids = [bool(getattr(options, f"use_{kind}_grids")) for kind in ENTITIES]
        self.use_features = [bool(getattr(options, f"use_{kind}_features")) for kind in ENTITIES]
        if self.use_grids[0]:
            self.surface_encoder = SurfaceEncoder(options.surf_embedding_size, encoder_widths)
        if any(self.use_grids[1:]):
            self.curve_encoder = CurveEncoder(options.curve_embedding_size, encoder_widths)

        embeddings = [options.surf_embedding_size, *[options.curve_embedding_size] * 2]
        walks = [len(kernel[f"{entity}s"]) for entity in ENTITIES]
        first_inputs = sum(
            walks[at] * max(1, self.use_grids[at] * embeddings[at] + self.use_features[at] * count)
            for at, count in enumerate(columns)
        )
        width, depth = options.num_filters, options.num_mlp_layers
        inputs = [first_inputs, *[sum(walks) * width] * (options.num_layers - 1)]
        self.layers = nn.ModuleList(
            KernelLayer(size, 3 * width, depth, is_output=False) for size in inputs[:-1]
        )
        self.output_layer = KernelLayer(inputs[-1], width, depth, is_output=True)
        self.classification_layer = nn.Linear(width, options.num_classes)

    def forward(self, part: Part) -> tuple[Tensor, Tensor]:
        """Each face's logits and embedding."""
        states = [self._start(part, at) for at in range(len(ENTITIES))]
        face_zeros, edge_zeros = (torch.zeros(len(table)) for table in states[:2])
        for layer in self.layers:
            coedges, for_edges, for_faces = layer(states, part).chunk(3, dim=1)
            faces = _pool(for_faces, part.face, face_zeros)
            states = [faces, _pool(for_edges, part.edge, edge_zeros), coedges]
        is_padded = part.face.bincount(minlength=len(face_zeros)) < PADDED_COEDGES
        floor = torch.where(is_padded, 0.0, -torch.inf)
        embeddings = _pool(self.output_layer(states, part), part.face, floor)
        return self.classification_layer(embeddings), embeddings

    def _start(self, part: Part, at: int) -> Tensor:
        pieces = []
        if self.use_grids[at]:
            encoder = self.curve_encoder if at else self.surface_encoder
            pieces.append(encoder(part.grids[at]))
        if self.use_features[at]:
            pieces.append(part.features[at])
        return torch.cat(pieces, dim=1) if pieces else torch.zeros(len(part.features[at]), 1)


def load_checkpoint(path: Path, kernel: Kernel = WINGED_EDGE) -> KernelNetwork:
    """The network of a published checkpoint, ready for inference."""
    with torch.serialization.safe_globals([Namespace]):
        checkpoint = torch.load(path, map_location="cpu", weights_only=True)
    network = KernelNetwork(checkpoint["hyper_parameters"]["opts"], kernel)
    network.load_state_dict(checkpoint["state_dict"])
    return network.eval()

"""brepd's model file: safetensors, with a JSON header in its metadata."""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Self

from safetensors import SafetensorError, safe_open
from safetensors.torch import load_file, save
from torch import Tensor

from .labels import DataError
from .network import DirectNetwork, Shape

KEY = "brepd"
VERSION = 1
INPUTS = {"regions": {"version": 1}}


@dataclass
class Card:
    description: str = ""
    training_data: str = ""
    accuracy: dict[str, dict[str, float]] = field(default_factory=dict)
    """For each evaluation set, its measures by name."""
    limitations: str = ""
    licence: str = ""


def write(tensors: dict[str, Tensor], header: Mapping[str, object], path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.partial")
    partial.write_bytes(save(tensors, {KEY: json.dumps(header)}))
    partial.replace(path)


@dataclass
class Model:
    network: DirectNetwork
    classes: list[str]
    joins: bool
    """The network has learned which regions are in one feature."""
    temperature: float = 1.0
    card: Card = field(default_factory=Card)

    def save(self, path: Path) -> None:
        shape = self.network.shape
        options = {"inputs": INPUTS, "stages": shape.stages, "residual": shape.residual}
        header = {
            "version": VERSION,
            "form": "direct",
            "classes": self.classes,
            "options": options | {"joins": self.joins},
            "temperature": self.temperature,
            "card": asdict(self.card),
        }
        tensors = {name: value.cpu() for name, value in self.network.state_dict().items()}
        write(tensors, header, path)

    @classmethod
    def load(cls, path: Path) -> Self:
        try:
            with safe_open(path, "pt") as file:
                header = json.loads((file.metadata() or {}).get(KEY, "{}"))
        except SafetensorError as error:
            raise DataError(f"{path} is not a model file: {error}.") from error
        options = header.get("options", {})
        if header.get("version") != VERSION or options.get("inputs") != INPUTS:
            raise DataError(f"{path} is not a model that this package trained. Start from one.")
        tensors = load_file(path)
        faces, region_columns = tensors["region_encoder.hidden.weight"].shape
        edges, link_columns = tensors["link_encoder.hidden.weight"].shape
        shape = Shape(options["stages"], faces, edges, options["residual"])
        network = DirectNetwork(shape, (region_columns, link_columns), len(header["classes"]))
        network.load_state_dict(tensors)
        card = Card(**header["card"])
        return cls(network.eval(), header["classes"], options["joins"], header["temperature"], card)

"""The weight file: safetensors in half precision, with the sizes and the card in its header."""

import json
from dataclasses import asdict
from pathlib import Path

from safetensors import SafetensorError, safe_open
from safetensors.torch import load_file

from ..labels import DataError
from ..model_file import KEY, VERSION, Card, write
from .network import ComplexNet
from .shape import Shape

FORM = "complex"


def save(network: ComplexNet, card: Card, path: Path) -> None:
    header = {"version": VERSION, "form": FORM, "options": asdict(network.shape)}
    tensors = {name: value.cpu().half() for name, value in network.state_dict().items()}
    write(tensors, header | {"card": asdict(card)}, path)


def load(path: Path) -> tuple[ComplexNet, Card]:
    try:
        with safe_open(path, "pt") as file:
            header = json.loads((file.metadata() or {}).get(KEY, "{}"))
    except SafetensorError as error:
        raise DataError(f"{path} is not a model file: {error}.") from error
    if (header.get("version"), header.get("form")) != (VERSION, FORM):
        raise DataError(f"{path} is not a ComplexNet that this package trained.")
    sizes = {
        key: tuple(own) if type(own) is list else own for key, own in header["options"].items()
    }
    network = ComplexNet(Shape(**sizes))  # type: ignore[arg-type]
    network.load_state_dict(load_file(path))
    return network.eval(), Card(**header["card"])

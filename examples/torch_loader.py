"""Feeds a PyTorch loader from a running service: `python examples/torch_loader.py parts/`.

BREPD_URL names the service, and BREPD_API_KEY is its key if it has one. To train for many epochs,
write the arrays once with `brepd features parts/ -o out/`, and load those files in the same way.
"""

import argparse
import io
import os
from pathlib import Path

import httpx
import numpy as np
import torch
from torch.utils.data import DataLoader, Dataset

Graph = dict[str, torch.Tensor]

URL = os.environ.get("BREPD_URL", "http://localhost:8080")
KEY = os.environ.get("BREPD_API_KEY")
VALUES = ["face_features", "face_point_grids", "edge_features", "coedge_features"]
# Each index array has a row for each coedge, and points into the rows of another array.
INDICES = {"next": "next", "mate": "next", "face": "face_features", "edge": "edge_features"}


class Parts(Dataset[Graph]):
    def __init__(self, folder: Path) -> None:
        self.paths = sorted(p for p in folder.rglob("*") if p.suffix.lower() in (".step", ".stp"))

    def __len__(self) -> int:
        return len(self.paths)

    def __getitem__(self, index: int) -> Graph:
        response = httpx.post(
            f"{URL}/v1/features",
            params={"format": "npz", "dtype": "f32"},
            headers={"Authorization": f"Bearer {KEY}"} if KEY else {},
            content=self.paths[index].read_bytes(),
            timeout=130,
        )
        if response.is_error:
            raise ValueError(f"{self.paths[index]}: {response.text}")
        arrays = np.load(io.BytesIO(response.content))
        values = {key: torch.from_numpy(arrays[key]) for key in VALUES}
        return values | {key: torch.from_numpy(arrays[key].astype(np.int64)) for key in INDICES}


def join(parts: list[Graph]) -> Graph:
    """Parts differ in size, so a batch is one graph with the parts side by side."""
    batch = {key: torch.cat([part[key] for part in parts]) for key in VALUES}
    for key, target in INDICES.items():
        starts = np.cumsum([0] + [len(part[target]) for part in parts[:-1]])
        batch[key] = torch.cat([part[key] + at for part, at in zip(parts, starts, strict=True)])
    return batch


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="a folder of STEP files")
    parts = Parts(parser.parse_args().folder)
    if len(parts) == 0:
        parser.error("the folder has no .step or .stp file")
    for batch in DataLoader(parts, batch_size=8, num_workers=2, collate_fn=join):
        print({key: tuple(array.shape) for key, array in batch.items()})


if __name__ == "__main__":
    main()

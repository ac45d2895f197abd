"""Writes a small file of each kind into the fuzzer's corpus."""

import gzip
import io
import pickle
import struct
from pathlib import Path

import numpy as np
import torch

VERTICES = "0 0 0\n1 0 0\n1 1 0\n0 1 0\n.5 .5 1e0\n"
FACES = "4 3 2 1 0\n3 0 1 4\n3 1 2 4\n3 2 3 4\n3 3 0 4\n"
PLY = (
    "ply\nformat {} 1.0\nelement vertex 5\nproperty float x\nproperty float y\nproperty float z\n"
    "element face {}\nproperty list uchar int vertex_indices\nend_header\n"
)
STEP = (
    "ISO-10303-21;\nHEADER;\nFILE_NAME('a''b');\nENDSEC;\nDATA;\n/* note */\n"
    "#1=POINT('\\X2\\9762\\X0\\ \\S\\d \\X\\E4',(1.,-2.E-3));\n"
    '#2=(A(*,#1,$)B(LENGTH(1),.T.,"0F"));\nENDSEC;\nEND-ISO-10303-21;\n'
)


def seeds() -> dict[str, bytes]:
    table = np.arange(15, dtype=">f4").reshape(5, 3)
    np.save(npy := io.BytesIO(), table)
    np.savez(npz := io.BytesIO(), corners_position=table)
    torch.save({"state_dict": {"weight": torch.ones(2, 3).T}}, checkpoint := io.BytesIO())
    facet = "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\n"
    texts = {
        "step": STEP,
        "obj": "".join(f"v {row}\n" for row in VERTICES.splitlines()) + "f 1/1 2 -3 5 4\nf 2 1 3\n",
        "off": f"OFF\n5 5 0\n{VERTICES}{FACES}",
        "ply": PLY.format("ascii", 5) + VERTICES + FACES,
        "stl": f"solid a\n{facet}endfacet\nendsolid a\n",
        "csv": "Scan\nx;y;z;label\n1,5;2;3;0\n\n4;5,5;6;1\n",
        "classes": "index,name\n0,slot\n1,hole\n",
    }
    return {name: text.encode() for name, text in texts.items()} | {
        "utf16": STEP.encode("utf-16"),
        "gzip": gzip.compress(STEP.encode()),
        "binary-ply": PLY.format("binary_big_endian", 1).encode()
        + table.tobytes()
        + struct.pack(">B3i", 3, 0, 1, 2),
        "binary-stl": bytes(80) + struct.pack("<I12fH", 1, *range(12), 0),
        "npy": npy.getvalue(),
        "npz": npz.getvalue(),
        "checkpoint": checkpoint.getvalue(),
        **{f"pickle-{level}": pickle.dumps({"a": {"b": table}}, level) for level in (2, 4, 5)},
    }


if __name__ == "__main__":
    corpus = Path(__file__).parent / "corpus" / "upload"
    corpus.mkdir(parents=True, exist_ok=True)
    for name, content in seeds().items():
        (corpus / name).write_bytes(content)

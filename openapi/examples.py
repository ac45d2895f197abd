"""Writes the examples of the OpenAPI document, from the service's real answers."""

import json
import shlex
import subprocess
from typing import Any

from brepd_training.service import ROOT, Service

PATH = ROOT / "src" / "http" / "examples.json"
BLOCK = "--data-binary @samples/block.step"
REQUESTS = {
    "features": (BLOCK, "?grid_u=2&grid_v=2&grid_edge=2"),
    "segment": (BLOCK, ""),
    "mesh": (BLOCK, "?deflection=0.1"),
    "subdivide": (BLOCK, "?levels=1&snap=true"),
    "complex": ("--data-binary @samples/scan.ply", ""),
    "attributes": ("--data-binary @samples/flange.step", ""),
    "attributes/transfer": ("-F source=@samples/flange.step -F target=@samples/flange.step", ""),
    "boolean": ("-F object=@samples/flange.step -F tool=@samples/block.step", "?op=cut"),
    "extrude": (BLOCK, "?face=0&vector=-10,0,0"),
}
SHOWN = 2
"""Of a list's entries. A short list of numbers, such as a box, is kept whole."""


def abridged(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: abridged(inner) for key, inner in value.items()}
    if isinstance(value, list):
        is_vector = len(value) <= 7 and all(isinstance(inner, int | float) for inner in value)
        is_rows = any(isinstance(inner, dict) for inner in value)
        kept = value if is_vector else value[-SHOWN:] if is_rows else value[:SHOWN]
        return [abridged(inner) for inner in kept]
    return round(value, 4) + 0.0 if isinstance(value, float) else value


def examples(service: Service) -> dict[str, Any]:
    found = {}
    for job, (upload, query) in REQUESTS.items():
        command = f"curl {upload} 'localhost:8080/v1/{job}{query}'"
        words = shlex.split(command.replace("localhost:8080", service.url))
        words += ["--silent", "--fail", "--noproxy", "*"]
        answer = subprocess.run(words, cwd=ROOT, capture_output=True, check=True).stdout
        found[job] = {"command": command, "answer": abridged(json.loads(answer))}
    return found


if __name__ == "__main__":
    with Service() as running:
        lines = (f"{json.dumps(job)}: {json.dumps(it)}" for job, it in examples(running).items())
        PATH.write_text("{\n" + ",\n".join(lines) + "\n}\n")

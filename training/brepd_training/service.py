"""Runs the real binary, for training, evaluation, tests and benchmarks."""

import json
import os
import shutil
import subprocess
import tempfile
import time
from collections.abc import Mapping
from pathlib import Path
from typing import Self

import httpx

ROOT = Path(__file__).resolve().parents[2]
START_TIMEOUT = 60.0  # seconds


def binary() -> Path:
    """`BREPD_BINARY`, else this checkout's build, else the `brepd` on the PATH."""
    built = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")) / "release" / "brepd"
    found = os.environ.get("BREPD_BINARY") or (built if built.exists() else shutil.which("brepd"))
    if found is None:
        raise SystemExit("The brepd binary was not found. Run `make build`, or set BREPD_BINARY.")
    return Path(found)


def reference_data() -> Path | None:
    """The folder of reference parts and results, where it is present."""
    folder = Path(os.environ.get("BREPD_REFERENCE_DATA", ROOT.parent / "shared" / "data"))
    return folder if folder.is_dir() else None


class Service:
    """`brepd serve` on a free loopback port, for the length of a `with` block."""

    def __init__(self, *flags: str | Path, env: Mapping[str, str] | None = None) -> None:
        self._folder = tempfile.TemporaryDirectory()
        self._log = Path(self._folder.name) / "log"
        with self._log.open("wb") as log:
            self.process = subprocess.Popen(
                [binary(), "serve", "--listen", "127.0.0.1:0", *flags],
                stdout=log,
                stderr=log,
                env={**os.environ, **(env or {})},
            )
        self.url = f"http://{self._wait_for_address()}"
        self.client = httpx.Client(base_url=self.url, timeout=600, trust_env=False)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.client.close()
        self.process.kill()
        self.process.wait()
        self._folder.cleanup()

    def post(self, route: str, body: bytes | Path, /, **query: str | float) -> httpx.Response:
        """Sends a raw body to `/v1/ROUTE`."""
        content = body.read_bytes() if isinstance(body, Path) else body
        return self.client.post(f"/v1/{route}", content=content, params=query)

    def wait_until_idle(self) -> None:
        """Waits until no job runs. One can outlast its response, after a deadline."""
        deadline = time.monotonic() + START_TIMEOUT
        while "\nbrepd_jobs 0\n" not in self.client.get("/metrics").text:
            if time.monotonic() > deadline:
                raise TimeoutError("A job is still running.")
            time.sleep(0.01)

    def log(self) -> str:
        """All that the service has printed."""
        return self._log.read_text()

    def _wait_for_address(self) -> str:
        deadline = time.monotonic() + START_TIMEOUT
        while self.process.poll() is None and time.monotonic() < deadline:
            for line in self.log().splitlines(keepends=True):
                if '"listening"' in line and line.endswith("\n"):
                    return str(json.loads(line)["address"])
            time.sleep(0.01)
        self.process.kill()
        raise RuntimeError(f"The service did not start: {self.log()}")

"""Fixtures that start the real binary. Parts come from `shapes.py`."""

import subprocess

import pytest
from brepd_training.service import Service, binary, reference_data


@pytest.fixture(scope="session")
def service():
    """A service with the default settings. Start a `Service(...)` for others."""
    with Service() as running:
        yield running


@pytest.fixture(scope="session")
def cli():
    """Runs `brepd ARGUMENTS…`, and gives the finished process with its output as bytes."""

    def run(*arguments, **options):
        command = [binary(), *map(str, arguments)]
        return subprocess.run(command, capture_output=True, timeout=600, check=False, **options)

    return run


@pytest.fixture(scope="session")
def reference():
    folder = reference_data()
    if folder is None:
        pytest.skip("the reference data is absent: set BREPD_REFERENCE_DATA")
    return folder

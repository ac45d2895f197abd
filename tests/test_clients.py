"""A Python client, generated from the OpenAPI document by openapi-python-client."""

import importlib
import io
import pkgutil
import subprocess
import sys
from pathlib import Path

import pytest
from brepd_training.service import Service
from shapes import box, compound, cylinder, drilled_plate, step

KEY = "secret"


@pytest.fixture(scope="module")
def package(cli, tmp_path_factory):
    """The generated package, with all its modules imported."""
    folder = tmp_path_factory.mktemp("client")
    (folder / "openapi.json").write_bytes(cli("openapi").stdout)
    # The hooks only format the code.
    (folder / "config.json").write_text('{"post_hooks": []}')
    flags = "generate --path openapi.json --config config.json --meta none --fail-on-warning"
    generator = Path(sys.executable).parent / "openapi-python-client"
    subprocess.run([generator, *flags.split()], cwd=folder, check=True)
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder)
        package = importlib.import_module("brepd_client")
        for module in pkgutil.walk_packages(package.__path__, "brepd_client."):
            importlib.import_module(module.name)
        yield package


@pytest.fixture(scope="module")
def client(package):
    with (
        Service("--api-key", KEY) as service,
        package.AuthenticatedClient(service.url, KEY, httpx_args={"trust_env": False}) as client,
    ):
        yield client


@pytest.fixture
def upload(package):
    return lambda shape: package.types.File(io.BytesIO(step(shape)), "part.step")


def test_a_part_is_segmented_as_a_raw_body_and_as_a_form(package, client, upload):
    segment, plate = package.api.jobs.segment.sync, drilled_plate(2)
    result = segment(client=client, body=upload(plate))
    assert isinstance(result, package.models.Segmentation)
    assert len(result.labels) == len(result.faces) == 8
    assert segment(client=client, body=package.models.SegmentFilesBody(upload(plate))) == result


def test_parameters_reach_the_service(package, client, upload):
    result = package.api.jobs.features.sync(
        client=client,
        body=upload(compound(box(), cylinder(2, 5, (50, 0, 0)))),
        solid=package.models.FeaturesSolid(body=1),
        grid_u=3,
    )
    assert len(result.face_features) == 3
    assert len(result.face_point_grids[0][0]) == 3


def test_several_files_go_in_one_request(package, client, upload):
    tools = [upload(cylinder(1, 40, (5, y, 0))) for y in (5, 15)]
    result = package.api.jobs.boolean.sync(
        client=client,
        body=package.models.BooleanBody(upload(box()), tools),
        op=package.models.BooleanOp.CUT,
    )
    assert sum(entity.dim == 2 for entity in result.entities) == 8


@pytest.mark.parametrize(
    "job", ["attributes", "complex_", "features", "mesh", "segment", "subdivide"]
)
def test_the_generated_types_hold_all_of_a_response(package, client, upload, job):
    parsed = getattr(package.api.jobs, job).sync(client=client, body=upload(box()))
    route = f"/v1/{job.rstrip('_')}"
    sent = client.get_httpx_client().post(route, content=step(box())).raise_for_status()
    assert parsed.to_dict() == sent.json()
    assert parsed.additional_keys == []


def test_models_are_listed(package, client):
    listed = package.api.service.models.sync(client=client)
    assert {model.name for model in listed.models} == {"machining", "modeling"}


def test_an_error_is_a_typed_problem(package, client):
    cut_off = package.types.File(io.BytesIO(step(box())[:2000]))
    problem = package.api.jobs.segment.sync(client=client, body=cut_off)
    assert isinstance(problem, package.models.Problem)
    assert (problem.status, problem.code) == (422, "truncated_file")

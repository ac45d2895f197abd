"""Schemathesis against our OpenAPI document: no 500, and no response off its schema."""

import re

import pytest
import schemathesis
from brepd_training.service import ROOT, Service
from hypothesis import HealthCheck, settings
from load import cases
from schemathesis.specs.openapi import checks
from shapes import box, step

BOX = step(box())
CHECKS = [
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
]
SCHEMA = schemathesis.openapi.from_path(ROOT / "openapi" / "openapi.json")
SEEDED = settings(
    max_examples=25,
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)


@pytest.fixture(scope="module")
def hurried():
    """Odd parameters may ask for a lot of work. A 504 is within the contract."""
    with Service("--timeout", "0.3") as service:
        yield service


def check(case, response):
    assert response.status_code != 500, response.text
    case.validate_response(response, checks=CHECKS)


@SCHEMA.parametrize()
@SEEDED
def test_generated_requests(hurried, case):
    check(case, case.call(base_url=hurried.url))


@SCHEMA.include(method="POST").parametrize()
@SEEDED
def test_generated_parameters_on_a_real_part(hurried, case):
    parts = {"/v1/boolean": ["object", "tool"], "/v1/attributes/transfer": ["source", "target"]}
    files = dict.fromkeys(parts.get(case.path, ["file"]), BOX)
    query = {name: value for name, value in (case.query or {}).items() if value is not None}
    if isinstance(query.get("solid"), dict):
        query |= query.pop("solid")
    request = hurried.client.build_request("POST", case.path, params=query, files=files)
    request.read()
    check(case, hurried.client.send(request))


@pytest.mark.parametrize("request_", cases(), ids=lambda request: request.target)
def test_everyday_answers_fit_their_schemas(service, request_):
    target = re.sub(r"format=\w+", "format=json", request_.target)
    headers = {"Content-Type": "multipart/form-data; boundary=cut"}
    response = service.client.post(f"/v1/{target}", content=request_.body, headers=headers)
    assert response.status_code == request_.status
    check(SCHEMA[response.url.path]["POST"].Case(), response)

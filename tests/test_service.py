"""The HTTP contract that all the routes share."""

import gzip
import json
import runpy
import socket

import pytest
from brepd_training.service import ROOT, Service
from openapi_spec_validator import validate
from shapes import assert_problem, box, step

BOX = step(box())


def connect(service):
    host, port = service.url.removeprefix("http://").split(":")
    return socket.create_connection((host, int(port)), timeout=60)


def test_probes_and_metrics():
    with Service() as service:
        assert service.client.get("/healthz").json()["status"] == "ok"
        assert service.client.get("/readyz").status_code == 200
        for body in (BOX, BOX, b"nonsense"):
            service.post("features", body)
        metrics = service.client.get("/metrics").text.splitlines()
    assert 'brepd_requests_total{route="/v1/features",status="200"} 2' in metrics
    assert 'brepd_requests_total{route="/v1/features",status="415"} 1' in metrics
    assert 'brepd_request_duration_seconds_count{route="/v1/features"} 3' in metrics


def test_the_stored_openapi_document_is_current_and_valid(service):
    served = service.client.get("/openapi.json")
    assert served.text == (ROOT / "openapi" / "openapi.json").read_text(), "run `make openapi`"
    assert served.json()["openapi"].startswith("3.1")
    validate(served.json())


def test_the_examples_in_the_document_are_real_answers(service):
    def leaves(value):
        if isinstance(value, dict):
            return [leaf for key in sorted(value) for leaf in (key, *leaves(value[key]))]
        return (
            [leaf for inner in value for leaf in leaves(inner)]
            if isinstance(value, list)
            else [value]
        )

    answers = runpy.run_path(ROOT / "openapi" / "examples.py")["examples"](service)
    paths = service.client.get("/openapi.json").json()["paths"]
    assert {f"/v1/{job}" for job in answers} == {path for path in paths if "post" in paths[path]}
    for job, example in answers.items():
        operation = paths[f"/v1/{job}"]["post"]
        shown = operation["responses"]["200"]["content"]["application/json"]["example"]
        assert example["command"] in operation["description"]
        assert leaves(shown) == pytest.approx(leaves(example["answer"]), abs=1e-3), (
            "run `make openapi`"
        )


def test_the_docs_page_needs_no_other_host(service):
    page = service.client.get("/docs", follow_redirects=True)
    assert "swagger-ui" in page.text
    assert "://" not in page.text
    assert service.client.get("/docs/swagger-ui-bundle.js").status_code == 200
    assert '"validatorUrl": "none"' in service.client.get("/docs/swagger-initializer.js").text


def test_every_way_of_uploading_gives_the_same_bytes(service):
    post, url = service.client.post, "/v1/features?format=npz"
    expected = post(url, content=BOX)
    form = {"content-type": "application/x-www-form-urlencoded"}
    for response in (
        post(url, content=BOX, headers=form),
        post(url, content=BOX, headers={"content-type": "multipart/form-data"}),
        post(url, content=iter([BOX[:100], BOX[100:]])),
        post(url, content=gzip.compress(BOX), headers={"content-encoding": "gzip"}),
        post(url, files={"file": ("mesh.stl", BOX, "image/png")}),
        post("/v1/features", files={"file": BOX}, data={"format": "npz"}),
        post("/v1/features", content=BOX, headers={"accept": "application/x-npz"}),
    ):
        assert response.content == expected.content
    assert expected.headers["content-type"] == "application/x-npz"
    assert "kernel;dur=" in expected.headers["server-timing"]


def test_expect_100_continue(service):
    head = "POST /v1/features HTTP/1.1\r\nHost: x\r\nExpect: 100-continue\r\n"
    head += "Content-Length: {}\r\n\r\n"
    with connect(service) as connection, connection.makefile("rb") as replies:
        connection.sendall(head.format(len(BOX)).encode())
        assert replies.readline() + replies.readline() == b"HTTP/1.1 100 Continue\r\n\r\n"
        connection.sendall(BOX)
        assert replies.readline() == b"HTTP/1.1 200 OK\r\n"
    with connect(service) as connection:
        connection.sendall(head.format(10**10).encode())
        assert connection.recv(12) == b"HTTP/1.1 413"


@pytest.mark.parametrize(
    ("query", "word"),
    [
        ("colour=red", "colour"),
        ("format=xml", "json, npz"),
        ("body=-1", "body"),
        ("body=0&body=1", "twice"),
        ("heal=maybe", "heal"),
        ("grid_u=1", "2 to 128"),
        ("dtype=f16", "f32"),
        ("feature_list=Plane,Banana", "Banana"),
        ("feature_list=/etc/hostname", "unknown name"),
    ],
)
def test_a_bad_parameter_is_named(service, query, word):
    response = service.client.post(f"/v1/features?{query}", content=BOX)
    assert_problem(response, 400, "bad_parameter", word)


@pytest.mark.parametrize(
    ("body", "word"),
    [
        (b"part.step", "@"),
        (b"solid a\nendsolid a\n", "STL"),
        (b"<!DOCTYPE html><html>", "HTML"),
        (b"version https://git-lfs.github.com/spec/v1\noid sha256:0", "git lfs pull"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(100), "SolidWorks"),
        (b"\x9d\x31\x0c\x7a\0\0\0\x04" + bytes(range(1, 200)), "SolidWorks"),
        (b"**ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz****", "Parasolid"),
        (b"Version 9.5 JT".ljust(80) + bytes(range(30)), "JT"),
        (bytes(range(256)), "binary"),
    ],
)
def test_another_kind_of_file_is_told_what_it_is(service, body, word):
    assert_problem(service.post("features", body), 415, "unsupported_kind", word, "STEP")


def test_other_bad_requests(service):
    post = service.client.post
    assert_problem(post("/v1/features"), 400, "empty_upload")
    assert_problem(post("/v1/features", files={"part": BOX}), 400, "bad_request", "`file`")
    assert_problem(service.post("features", gzip.compress(BOX)[:-30]), 422, "malformed_file")
    assert_problem(post("/v1/nothing"), 404, "no_such_route")
    assert_problem(response := service.client.get("/v1/features"), 405, "method_not_allowed")
    assert response.headers["allow"] == "POST"


def test_a_connection_is_closed_only_if_its_upload_was_not_read(service):
    assert service.post("features", BOX, colour="red").headers["connection"] == "close"
    assert service.post("nothing", BOX).headers["connection"] == "close"
    for response in (service.post("features", BOX[:999]), service.client.get("/v1/nothing")):
        assert response.is_error
        assert "connection" not in response.headers


def test_an_oversize_body_is_refused_however_it_is_sent():
    with Service(env={"BREPD_MAX_UPLOAD": "100KiB"}) as service:
        for body in (bytes(20 << 20), iter([bytes(1 << 16)] * 300)):
            response = service.client.post("/v1/features", content=body)
            assert_problem(response, 413, "limit_exceeded", "100.0 KiB")
        assert service.post("features", BOX).status_code == 200


def test_the_api_key_guards_the_api_and_is_never_logged():
    with Service("--api-key", "s3cret", "--log-level", "debug") as service:
        get = service.client.get
        for headers in ({}, {"authorization": "Bearer s3cre"}, {"authorization": "s3cret"}):
            assert_problem(response := get("/v1/models", headers=headers), 401, "unauthorized")
            assert response.headers["www-authenticate"] == "Bearer"
        assert_problem(service.post("features", BOX), 401, "unauthorized")
        assert get("/v1/models", headers={"authorization": "Bearer s3cret"}).status_code == 200
        assert get("/v1/models", headers={"x-api-key": "s3cret"}).status_code == 200
        assert get("/healthz").status_code == 200
        assert "s3cre" not in service.log()


def test_each_request_has_an_id_in_its_response_and_its_log_line(service):
    given = service.client.post("/v1/features", headers={"x-request-id": "job-17"})
    odd = service.client.get("/v1/models", headers={"x-request-id": 'a"b'})
    lines = {line.get("request_id"): line for line in map(json.loads, service.log().splitlines())}
    assert given.headers["x-request-id"] == "job-17"
    assert (lines["job-17"]["status"], lines["job-17"]["code"]) == (400, "empty_upload")
    assert odd.headers["x-request-id"] != 'a"b'
    assert lines[odd.headers["x-request-id"]]["route"] == "/v1/models"


def test_slow_clients_hold_no_worker():
    with Service("--workers", "1", "--queue", "0") as service:
        stalled = [connect(service) for _ in range(20)]
        for connection in stalled:
            connection.sendall(b"POST /v1/features HTTP/1.1\r\nContent-Length: 99\r\n\r\nISO")
        assert service.post("features", BOX).status_code == 200
        for connection in stalled:
            connection.close()

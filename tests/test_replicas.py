"""Two replicas behind a real nginx, with `deploy/nginx.conf`. dnsmasq stands for Docker's DNS."""

import os
import shutil
import socket
import subprocess
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

import httpx
import pytest
import yaml
from brepd_training.service import ROOT, binary
from shapes import assert_problem, drilled_plate, step

DEPLOY = ROOT / "deploy"
HOSTS = ["127.0.0.2", "127.0.0.3"]
CLIENTS = 6
MOST_REQUESTS = 2000  # for each client


@dataclass
class Process:
    handle: subprocess.Popen
    log: Path

    def answered(self):
        """How many jobs a replica has logged."""
        return self.log.read_text().count("/v1/features")


def wait_until(condition, what):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.02)


def free_port(host="127.0.0.1"):
    with socket.create_server((host, 0)) as listener:
        return listener.getsockname()[1]


def is_listening(host, port):
    with socket.socket() as probe:
        return probe.connect_ex((host, port)) == 0


def installed(name):
    path = shutil.which(name, path=f"{os.environ['PATH']}:/usr/sbin")
    assert path, f"{name} is not installed: run `make test`"
    return path


class Site:
    """What `deploy/compose.yaml` starts, on loopback."""

    def __init__(self, folder, stack):
        self.folder, self.stack = folder, stack
        self.replica_port = free_port(HOSTS[0])
        self.replicas = [self.start_replica(host) for host in HOSTS]
        port = self.start_nginx(self.start_dns())
        client = httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=60, trust_env=False)
        self.client = stack.enter_context(client)

    def start(self, host, port, command, settings=None):
        log = self.folder / f"{Path(command[0]).name}-{time.monotonic_ns()}.log"
        with log.open("wb") as file:
            environment = os.environ | (settings or {})
            handle = subprocess.Popen(command, stdout=file, stderr=file, env=environment)
        self.stack.callback(handle.wait)
        self.stack.callback(handle.terminate)
        wait_until(lambda: handle.poll() is not None or is_listening(host, port), command[0])
        assert handle.poll() is None, log.read_text()
        return Process(handle, log)

    def start_replica(self, host):
        compose = yaml.safe_load((DEPLOY / "compose.yaml").read_text())
        settings = compose["services"]["brepd"]["environment"]
        settings = {name: value for name, value in settings.items() if value is not None}
        command = [binary(), "serve", "--listen", f"{host}:{self.replica_port}", "--workers", "1"]
        return self.start(host, self.replica_port, command, settings)

    def start_dns(self):
        port = free_port()
        flags = "--no-daemon --conf-file=/dev/null --no-resolv --no-hosts --bind-interfaces"
        command = [installed("dnsmasq"), *flags.split(), "--listen-address=127.0.0.1"]
        records = [f"--host-record=brepd,{host}" for host in HOSTS]
        self.start("127.0.0.1", port, [*command, f"--port={port}", *records])
        return port

    def start_nginx(self, dns_port):
        port = free_port()
        text = (DEPLOY / "nginx.conf").read_text()
        for shipped, local in {
            "/tmp/": f"{self.folder}/",
            "resolver 127.0.0.11": f"resolver 127.0.0.1:{dns_port}",
            "listen 8080": f"listen 127.0.0.1:{port}",
            "brepd:8080": f"brepd:{self.replica_port}",
        }.items():
            assert shipped in text
            text = text.replace(shipped, local)
        config = self.folder / "nginx.conf"
        config.write_text(text)
        # Root's workers would otherwise run as a user who cannot enter the test's folder.
        directives = "daemon off;" + ("user root;" if os.geteuid() == 0 else "")
        command = [installed("nginx"), "-e", "stderr", "-c", config, "-g", directives]
        self.start("127.0.0.1", port, command)
        return port


@pytest.fixture
def site(tmp_path):
    with ExitStack() as stack:
        yield Site(tmp_path, stack)


@pytest.mark.parametrize(("stop", "exit_code"), [("terminate", 0), ("kill", -9)])
def test_no_request_is_lost_when_a_replica_stops_and_returns(site, stop, exit_code):
    part, enough = step(drilled_plate(2)), threading.Event()

    def post():
        return site.client.post("/v1/features?format=npz", content=part)

    def keep_posting():
        responses = []
        while not enough.is_set() and len(responses) < MOST_REQUESTS:
            responses.append(post())
        return responses

    def wait_for_work(replica):
        goal = replica.answered() + 2 * CLIENTS
        wait_until(lambda: replica.answered() >= goal, "a replica to take requests")

    expected = post().raise_for_status().content
    leaving, staying = site.replicas
    with ThreadPoolExecutor(CLIENTS) as pool:
        clients = [pool.submit(keep_posting) for _ in range(CLIENTS)]
        try:
            wait_for_work(leaving)
            getattr(leaving.handle, stop)()
            assert leaving.handle.wait(60) == exit_code
            wait_for_work(staying)
            wait_for_work(site.start_replica(HOSTS[0]))
        finally:
            enough.set()
    responses = [response for client in clients for response in client.result()]
    assert {response.status_code for response in responses} == {200}
    assert {response.content for response in responses} == {expected}


def test_the_proxy_passes_all_that_the_service_takes(site):
    limit = 64 << 20
    largest = site.client.post("/v1/features", content=b"\x01" * limit)
    assert_problem(largest, 415, "unsupported_kind")
    too_large = site.client.post("/v1/features", content=b"\x01" * (limit + 1))
    assert_problem(too_large, 413, "limit_exceeded", "client_max_body_size")
    assert "swagger" in site.client.get("/docs", follow_redirects=True).text

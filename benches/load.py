"""Many clients with mixed requests, a tenth of them bad: answers, probe latency and memory."""

import http.client
import multiprocessing
import random
import statistics
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from multiprocessing.connection import Connection

from brepd_training.service import ROOT, Service
from harness import memory_bytes, report, seconds

CLIENTS = 64
REQUESTS = 10_000
SETTLING_REQUESTS = 1_000
BAD_SHARE = 0.1


@dataclass(frozen=True)
class Case:
    target: str
    body: bytes
    status: int = 200


def cases() -> list[Case]:
    """A request for each route, and some that must be refused."""
    block = (ROOT / "samples" / "block.step").read_bytes()
    mesh = b"v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n"
    return [
        Case("features?format=npz", block),
        Case("segment", block),
        Case("segment?model=modeling&format=seg", block),
        Case("mesh?format=glb", block),
        Case("attributes", block),
        Case("extrude?face=0&vector=1,2,3", block),
        Case("subdivide?levels=5&format=ply", mesh),
        Case("complex", mesh),
        Case("boolean?op=common", _form(object=block, tool=block)),
        Case("attributes/transfer", _form(source=block, target=block)),
        Case("features", block[:5000], 422),
        Case("segment", block.replace(b"= PLANE(", b"= NO_SURFACE(", 1), 422),
        Case("segment?model=none", block, 404),
        Case("mesh", b"<!DOCTYPE html>", 415),
        Case("subdivide?levels=20", mesh, 413),
        Case("complex?stage=all", mesh, 400),
    ]


def _form(**parts: bytes) -> bytes:
    heads = {name: f'--cut\r\nContent-Disposition: form-data; name="{name}"' for name in parts}
    fields = (f"{heads[name]}\r\n\r\n".encode() + body + b"\r\n" for name, body in parts.items())
    return b"".join(fields) + b"--cut--\r\n"


class Crowd:
    """Clients that know each request's right answer, from the service at rest."""

    def __init__(self, service: Service) -> None:
        self.address = service.url.removeprefix("http://")
        connection = http.client.HTTPConnection(self.address)
        self.answers = {case: self._send(connection, case)[:2] for case in cases()}
        for case, (status, body) in self.answers.items():
            if status != case.status:
                raise AssertionError(f"{case.target} gave {status}: {body[:300]!r}")

    def send(self, count: int, seed: int) -> Counter[str]:
        """Counts the `right`, `busy` and `wrong` answers."""
        bad = sum(case.status != 200 for case in self.answers)
        shares = {True: BAD_SHARE / bad, False: (1 - BAD_SHARE) / (len(self.answers) - bad)}
        weights = [shares[case.status != 200] for case in self.answers]
        queue = iter(random.Random(seed).choices(list(self.answers), weights, k=count))

        def client(_: int) -> Counter[str]:
            connection = http.client.HTTPConnection(self.address, timeout=600)
            return Counter(self._verdict(connection, case) for case in queue)

        with ThreadPoolExecutor(CLIENTS) as threads:
            return sum(threads.map(client, range(CLIENTS)), Counter())

    def _verdict(self, connection: http.client.HTTPConnection, case: Case) -> str:
        status, body, retry_after = self._send(connection, case)
        if status == 503 and retry_after:
            time.sleep(int(retry_after))
            return "busy"
        return "right" if (status, body) == self.answers[case] else "wrong"

    @staticmethod
    def _send(connection: http.client.HTTPConnection, case: Case) -> tuple[int, bytes, str | None]:
        headers = {"Content-Type": "multipart/form-data; boundary=cut"}
        is_form = case.body.startswith(b"--cut")
        connection.request("POST", f"/v1/{case.target}", case.body, headers if is_form else {})
        response = connection.getresponse()
        return response.status, response.read(), response.getheader("Retry-After")


def probe(address: str, parent: Connection) -> None:
    """Runs in a process of its own, so that it does not wait for the clients' threads."""

    def ask() -> None:
        connection = http.client.HTTPConnection(address)
        connection.request("GET", "/healthz")
        if connection.getresponse().status != 200:
            raise AssertionError("/healthz failed")
        connection.close()

    times = []
    while not parent.poll(0.05):
        times.append(seconds(ask))
    parent.send(times)


def main() -> None:
    with Service("--workers", "2") as service:
        crowd, (ours, theirs) = Crowd(service), multiprocessing.Pipe()
        multiprocessing.Process(target=probe, args=(crowd.address, theirs), daemon=True).start()
        tally = crowd.send(SETTLING_REQUESTS, seed=1)
        settled = memory_bytes(service) / 1e6
        tally += crowd.send(REQUESTS - SETTLING_REQUESTS, seed=2)
        final = memory_bytes(service) / 1e6
        ours.send("stop")
        slow = statistics.quantiles(ours.recv(), n=100)[-1] * 1e3
    verdicts = f"{tally['right']} right, {tally['busy']} busy, {tally['wrong']} wrong"
    report(f"{REQUESTS} requests, {CLIENTS} clients", verdicts, "0 wrong", met=not tally["wrong"])
    report("/healthz meanwhile, 99th percentile", f"{slow:.1f} ms", "≤ 50 ms", met=slow <= 50)
    growth = f"{final / settled:.2f} × ({settled:.0f}, {final:.0f} MB)"
    report("Memory, last against 1000th request", growth, "≤ 1.1 ×", met=final <= 1.1 * settled)


if __name__ == "__main__":
    main()

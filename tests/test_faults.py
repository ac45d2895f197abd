"""Workers that crash, hang or grow, and a service that is stopped. A frozen worker stands for one
that is busy, or that spins."""

import time
from concurrent.futures import ThreadPoolExecutor

import httpx
import psutil
import pytest
from brepd_training.service import Service
from shapes import assert_problem, box, drilled_plate, step

BOX = step(box())


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, "the condition never held"
        time.sleep(0.01)


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def only_worker(service):
    service.client.get("/readyz").raise_for_status()
    (worker,) = psutil.Process(service.process.pid).children()
    return worker


@pytest.fixture
def start_stuck_request():
    """Freezes the only worker and sends it a job. Gives the worker and the future response."""
    with ThreadPoolExecutor() as threads:

        def start(service, part=BOX):
            worker = only_worker(service)
            worker.suspend()
            response = threads.submit(service.post, "features", part)
            wait_until(lambda: "\nbrepd_jobs 1\n" in service.client.get("/metrics").text)
            return worker, response

        yield start


def test_a_crash_costs_one_request():
    plate = step(drilled_plate(60))
    with Service("--workers", "1") as service, ThreadPoolExecutor() as threads:
        worker = only_worker(service)
        idle = worker.cpu_times().user
        response = threads.submit(service.post, "features", plate, grid_u=128, grid_v=128)
        wait_until(lambda: worker.cpu_times().user > idle + 0.02)
        worker.kill()
        assert_problem(response.result(), 422, "kernel_crashed", "SIGKILL")
        assert service.post("features", BOX).status_code == 200
        assert "brepd_workers_lost_total 1" in service.client.get("/metrics").text


def test_a_worker_that_died_idle_costs_nothing():
    with Service("--workers", "1") as service:
        (worker := only_worker(service)).kill()
        wait_until(lambda: is_gone(worker) and worker.num_threads() == 1)
        assert service.post("features", BOX).status_code == 200


@pytest.mark.parametrize("padding", [0, 8 << 20], ids=["awaiting", "sending"])
def test_a_hang_ends_at_the_deadline(start_stuck_request, padding):
    with Service("--workers", "1", "--timeout", "4") as service:
        worker, response = start_stuck_request(service, BOX + b" " * padding)
        assert_problem(response.result(), 504, "deadline_exceeded", "4 s")
        wait_until(lambda: is_gone(worker))
        assert service.post("features", BOX).status_code == 200


def test_a_worker_over_its_memory_cap_costs_one_request():
    with Service("--workers", "1", "--worker-memory", "150MiB") as service:
        response = service.post("features", step(drilled_plate(200)), grid_u=128, grid_v=128)
        assert_problem(response, 413, "memory_limit", "150 MiB")
        assert service.post("features", BOX).status_code == 200


def test_a_full_queue_turns_requests_away_and_probes_still_answer(start_stuck_request):
    with Service("--workers", "1", "--queue", "0") as service:
        worker, first = start_stuck_request(service)
        assert_problem(second := service.post("features", BOX), 503, "busy")
        assert second.headers["retry-after"] == "1"
        assert service.client.get("/readyz").status_code == 200
        worker.resume()
        assert first.result().status_code == 200


def test_a_client_that_goes_away_frees_its_worker():
    with Service("--workers", "1", "--timeout", "1000") as service:
        (worker := only_worker(service)).suspend()
        with pytest.raises(httpx.ReadTimeout):
            service.client.post("/v1/features", content=BOX, timeout=2)
        wait_until(lambda: is_gone(worker))
        assert service.post("features", BOX).status_code == 200


def test_sigterm_finishes_the_request_in_hand(start_stuck_request):
    with Service("--workers", "1", "--drain-delay", "3") as service:
        worker, response = start_stuck_request(service)
        service.process.terminate()
        wait_until(lambda: service.client.get("/readyz").status_code == 503)
        time.sleep(3.5)
        assert service.process.poll() is None
        worker.resume()
        assert response.result().status_code == 200
        assert service.process.wait(60) == 0
        wait_until(lambda: is_gone(worker))


def test_sigkill_leaves_no_worker():
    with Service("--workers", "1") as service:
        worker = only_worker(service)
        service.process.kill()
        wait_until(lambda: is_gone(worker))

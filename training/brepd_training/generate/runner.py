"""Makes a range of parts in a child process, which is replaced if the kernel crashes or hangs."""

import multiprocessing
import os
import signal
from collections.abc import Callable
from ctypes import Array, c_int64
from dataclasses import dataclass
from pathlib import Path
from random import Random

from .body import Body, RejectedError
from .files import write_part

MAX_ATTEMPTS = 50
KERNEL_FAULTS = {-signal.SIGPROF, -signal.SIGSEGV, -signal.SIGBUS, -signal.SIGABRT}
"""Exit codes of a worker that hung or crashed."""


class GenerationError(Exception):
    """A run cannot go on."""


@dataclass(frozen=True)
class Run:
    name: str
    make: Callable[[Random], Body]
    instances: bool
    folder: Path
    seed: int
    cpu_limit: float = 4.0
    """Seconds for one attempt. CPU time, so that a busy machine makes the same parts."""

    def step_file(self, index: int) -> Path:
        return self.folder / f"{self.name}_{self.seed}_{index:06}.step"

    def generate(self, indices: range) -> None:
        """Makes those of the parts that the folder lacks."""
        self.folder.mkdir(parents=True, exist_ok=True)
        if not os.access(self.folder, os.W_OK):
            raise GenerationError(f"{self.folder} cannot be written to: choose another folder")
        context = multiprocessing.get_context("fork")
        cursor = context.RawArray(c_int64, [indices.start, 0])  # part and attempt in hand
        while cursor[0] < indices.stop:
            if cursor[1] >= MAX_ATTEMPTS:
                raise GenerationError(f"part {cursor[0]} failed {MAX_ATTEMPTS} times")
            worker = context.Process(target=self._work, args=(cursor, indices.stop), daemon=True)
            worker.start()
            worker.join()
            if worker.exitcode in KERNEL_FAULTS:
                cursor[1] += 1
            elif worker.exitcode != 0:
                raise GenerationError(f"part {cursor[0]} ended with status {worker.exitcode}")

    def _work(self, cursor: "Array[c_int64]", stop: int) -> None:
        signal.signal(signal.SIGPROF, signal.SIG_DFL)  # ends the process even inside the kernel
        while cursor[0] < stop and cursor[1] < MAX_ATTEMPTS:
            index, attempt = cursor
            signal.setitimer(signal.ITIMER_PROF, self.cpu_limit)
            done = self.step_file(index).exists() or self._attempt(index, attempt)
            cursor[:] = [index + 1, 0] if done else [index, attempt + 1]

    def _attempt(self, index: int, attempt: int) -> bool:
        try:
            body = self.make(Random(f"{self.name}/{self.seed}/{index}/{attempt}"))
            write_part(body, self.step_file(index), instances=self.instances)
        except RejectedError:
            return False
        except Exception as error:
            if not type(error).__module__.startswith("OCP"):
                raise
            return False
        return True

"""What the Python drivers share. The protocol is described in native.ts."""

import statistics
import sys
import time
import warnings
from collections.abc import Callable

import numpy as np

Pass = Callable[[], None]
# From the columns, the array for the values and the rows in a call, to the work that is timed.
Prepare = Callable[[np.ndarray, np.ndarray, int], Pass]


def median_nanoseconds(run: Pass, seconds: float) -> int:
    times: list[int] = []
    deadline = time.perf_counter() + seconds
    while not times or time.perf_counter() < deadline:
        start = time.perf_counter_ns()
        run()
        times.append(time.perf_counter_ns() - start)
    return statistics.median_low(times)


def serve(version: str, functions: dict[str, Prepare], exchange: str) -> None:
    warnings.simplefilter("ignore")
    print(version)
    print(*functions, flush=True)
    while line := sys.stdin.readline():
        signature, arity, size, seconds = line.split()
        columns = np.fromfile(exchange).reshape(int(arity), -1)
        if signature.startswith("complex/"):
            columns = columns.view(complex)
        out = np.ones_like(columns[0])
        nanoseconds = median_nanoseconds(functions[signature](columns, out, int(size)), float(seconds))
        out.tofile(exchange)
        print(nanoseconds, flush=True)

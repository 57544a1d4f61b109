"""mpmath's side of arbitrary precision, from text to text. The protocol is described in speed/precise/race.ts."""

import sys

import mpmath as mp
from driver import median_nanoseconds

FUNCTIONS = {
    "ellipticK": lambda _, m: mp.ellipk(mp.mpf(m)),
    "ellipticF": lambda phi, m: mp.ellipf(mp.mpf(phi), mp.mpf(m)),
}


def answer(name: str, digits: str, seconds: str, phi: str, *parameters: str) -> None:
    mp.mp.dps = length = int(digits)
    function, values = FUNCTIONS[name], []

    def run() -> None:
        values[:] = [mp.nstr(function(phi, m), length, strip_zeros=False) for m in parameters]

    print(median_nanoseconds(run, float(seconds)), *values, flush=True)


if __name__ == "__main__":
    print(f"mpmath {mp.__version__}", flush=True)
    while line := sys.stdin.readline():
        answer(*line.split())

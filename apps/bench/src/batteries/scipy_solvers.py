"""SciPy's side of the batteries. The problems live in JavaScript, so every function value is asked for from there.

In:  "method numbers..." for each problem, and a line of values for each question.
Out: the version; then "at numbers..." for each question, and "value numbers..." or "refused" for each problem.
"""

import functools
import math
import sys
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np
import scipy
import scipy_weighted
from scipy import integrate, optimize

# Far above the defaults (100 and 500 iterations, 50 subintervals), so that no budget holds SciPy back.
ITERATIONS = 5000
SUBINTERVALS = 2000


def send(word: str, values: Any) -> None:
    """JavaScript reads "nan" as NaN, but needs Infinity in full."""
    print(" ".join([word, *map(str, np.ravel(values).tolist())]).replace("inf", "Infinity"), flush=True)


def remote(x: Any) -> Any:
    send("at", x)
    line = sys.stdin.readline()
    return np.float64(line) if isinstance(x, float) else np.array(line.split(), dtype=float)


def root(solver: Callable[..., float], *bracket: float) -> float:
    """4 eps is the tightest relative tolerance that brentq accepts: a looser demand than the last bit."""
    return solver(remote, min(bracket), max(bracket), xtol=1e-300, rtol=4 * sys.float_info.epsilon, maxiter=ITERATIONS)


def fixed_point(method: str, *start: float) -> np.ndarray:
    return optimize.fixed_point(remote, np.array(start), xtol=1e-12, maxiter=ITERATIONS, method=method)


def hybr(*start: float) -> np.ndarray:
    """MINPACK's hybrd, as behind fsolve, with the same budget as ours."""
    result = optimize.root(remote, np.array(start), method="hybr", options={"maxfev": 1000 * (len(start) + 1)})
    if not result.success:
        raise RuntimeError(result.message)
    return result.x


def secant(guess: float) -> float:
    return optimize.newton(lambda x: remote(float(x)), guess, tol=1e-300, rtol=1e-12, maxiter=1000)


def quad(epsrel: float, epsabs: float, a: float, b: float, *points: float) -> np.ndarray:
    """The integral and its error. quad takes break points only in a finite range; elsewhere its user splits the range."""
    split = math.isinf(b - a)
    cuts = [a, *points, b] if split else [a, b]
    options = {"epsrel": epsrel, "epsabs": epsabs, "limit": SUBINTERVALS, "points": None if split else points or None}
    parts = [integrate.quad(remote, low, high, full_output=True, **options) for low, high in zip(cuts, cuts[1:])]
    if any(len(part) > 3 for part in parts):
        raise RuntimeError("quad gave a warning")
    return np.sum([part[:2] for part in parts], axis=0)


METHODS: dict[str, Callable[..., Any]] = {
    "brentq": functools.partial(root, optimize.brentq),
    "toms748": functools.partial(root, optimize.toms748),
    "del2": functools.partial(fixed_point, "del2"),
    "iteration": functools.partial(fixed_point, "iteration"),
    "hybr": hybr,
    "secant": secant,
    "quad": quad,
    "quad_weighted": functools.partial(scipy_weighted.quad_weighted, remote),
    "quad_vec": functools.partial(scipy_weighted.quad_vec, remote),
}


def main() -> None:
    warnings.simplefilter("ignore")
    print(f"SciPy {scipy.__version__}", flush=True)
    while line := sys.stdin.readline():
        method, *numbers = line.split()
        try:
            send("value", METHODS[method](*map(float, numbers)))
        except (ArithmeticError, RuntimeError, ValueError):
            send("refused", [])


if __name__ == "__main__":
    main()

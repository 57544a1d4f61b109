"""SciPy's cubature on Genz's families, which are written out here because a pipe is too slow for millions of values.

In:  "rule family tolerance budget rates... places..." for each problem.
Out: the version; then "value error evaluations" for each problem, with nan if the budget ran out.
"""

import sys

import numpy as np
import scipy
from scipy.integrate import cubature

# In the order of genz in packages/gauss-quadrature/test/region/problems.ts.
FAMILIES = [
    lambda x, a, u: np.cos(2 * np.pi * u[0] + x @ a),
    lambda x, a, u: np.prod(1 / (a**-2 + (x - u) ** 2), axis=1),
    lambda x, a, u: (1 + x @ a) ** -(len(a) + 1),
    lambda x, a, u: np.exp(-np.sum((a * (x - u)) ** 2, axis=1)),
    lambda x, a, u: np.exp(-np.abs(x - u) @ a),
    lambda x, a, u: np.where((x[:, 0] > u[0]) | (x[:, 1] > u[1]), 0, np.exp(x @ a)),
]
NODES = {"gk15": 15, "gk21": 21}

# Each call of f is half a box, and takes SciPy a fraction of a millisecond.
MAX_CALLS = 2000


class BudgetSpent(Exception):
    pass


def solve(rule: str, family: float, tolerance: float, budget: float, *numbers: float) -> tuple[float, float, int]:
    """Every point at which cubature asks for f is counted, though it asks again for the error of each box."""
    a, u = np.reshape(numbers, (2, -1))
    d = len(a)
    nodes = NODES[rule] ** d if rule in NODES else 2**d + 2 * d * d + 2 * d + 1
    calls = points = 0

    def f(x: np.ndarray) -> np.ndarray:
        nonlocal calls, points
        calls, points = calls + 1, points + len(x)
        if points > budget or calls > MAX_CALLS:
            raise BudgetSpent
        return FAMILIES[int(family)](x, a, u)

    try:
        if nodes > budget:
            raise BudgetSpent
        result = cubature(f, np.zeros(d), np.ones(d), rule=rule, rtol=tolerance)
        return float(result.estimate), float(result.error), points
    except BudgetSpent:
        return np.nan, np.nan, points


if __name__ == "__main__":
    print(f"SciPy {scipy.__version__}", flush=True)
    while line := sys.stdin.readline():
        name, *rest = line.split()
        print(*solve(name, *map(float, rest)), flush=True)

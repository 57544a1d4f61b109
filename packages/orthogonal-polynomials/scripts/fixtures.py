"""Writes test/fixtures/*.json. It needs mpmath and SciPy.

A file is a list of suites { fn, regime, rows }, and a row is [...arguments, hi, lo, unit]: the method's arguments, then
the family's parameters. The exact value is hi + lo. For `roots` and `coefficients` the second argument is an index into
the result. The unit is an ulp of max(|f|, |x f'|) where the value oscillates in x, and an ulp of the value elsewhere.
"""

import argparse
import json
import math
import random
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

from exact import Hermite, Jacobi, Laguerre, family
from mpmath import mp, mpf

Exact = Jacobi | Laguerre | Hermite
Sample = tuple[list, mpf, mpf]  # the method's arguments, its value f, and x f'
Draw = Callable[[Exact], Sample]

FIXED = ["legendre", "chebyshevT", "chebyshevU", "chebyshevV", "chebyshevW", "laguerre", "hermite", "hermiteE"]
PARAMETER_COUNTS = {"generalizedLaguerre": 1, "gegenbauer": 1, "jacobi": 2}


def log_uniform(low: float, high: float) -> float:
    return math.exp(random.uniform(math.log(low), math.log(high)))


def sign() -> int:
    return random.choice([-1, 1])


def parameters(name: str, kind: str) -> list[float]:
    least = -0.5 if name == "gegenbauer" else -1
    draws = {
        "moderate": lambda: random.uniform(least, 10),
        "near their limits": lambda: least + log_uniform(2e-16, 0.1),
        "in the thousands": lambda: random.uniform(1e3, 1e4),
        "up to 1e12": lambda: log_uniform(1e4, 1e12),
    }
    if kind == "singular first step":
        tiny = sign() * log_uniform(1e-17, 1e-3)
        alpha = random.uniform(-0.95, -0.05)
        return [alpha, random.choice([0, -1]) - alpha + random.choice([0, tiny])] if name == "jacobi" else [tiny]
    drawn = [draws[kind](), draws[random.choice([kind, "moderate"])]()][: PARAMETER_COUNTS.get(name, 0)]
    return random.sample(drawn, len(drawn))


def among_roots(f: Exact, n: int) -> float:
    """A point of the domain where Y_n oscillates, or a little beyond."""
    diagonal, square = f.matrix_entries(n)
    x = float(diagonal + random.uniform(-2.1, 2.1) * mp.sqrt(square))
    outside = abs(x) >= 1 if isinstance(f, Jacobi) else isinstance(f, Laguerre) and x <= 0
    return among_roots(f, n) if outside else x


def near_ends(f: Exact, n: int) -> float:
    """Near an end of the domain, or for Hermite near the last root."""
    if isinstance(f, Hermite):
        return sign() * 2 * math.sqrt(n / f.slope) * random.uniform(0.95, 1.05)
    return log_uniform(1e-12, 1) if isinstance(f, Laguerre) else sign() * (1 - log_uniform(1e-16, 1e-2))


def near_zero(_f: Exact, _n: int) -> float:
    return sign() * log_uniform(random.choice([1e-4, 1e-320]), 0.1)


def near_origin(f: Exact, _n: int) -> float:
    """So near 0 that every step of a recurrence in differences adds nearly the same amount, and rounds alike."""
    return sign() * (log_uniform(1e-12, 1e-8) if isinstance(f, Laguerre) else log_uniform(1e-6, 1e-4))


def round_point(f: Exact, n: int) -> float:
    return round(16 * among_roots(f, n)) / 16


def outside(f: Exact, n: int) -> float:
    x = log_uniform(1e-10, 10 ** (300 / n))
    return -x if isinstance(f, Laguerre) else sign() * (1 + x)


def near_extremum(f: Exact, n: int) -> float:
    """Here x f' is small, so the unit is at its strictest."""
    roots, i = f.rough_roots(n), random.randrange(n - 1)
    x = mpf(roots[i] + roots[i + 1]) / 2
    for _ in range(3):
        x -= f.derivative(n, x, 1) / f.derivative(n, x, 2)
    return float(x + sign() * log_uniform(1e-4, 0.1) * (roots[i + 1] - roots[i]))


def values(low: int, high: int, point: Callable[[Exact, int], float], order: int | None = 0) -> Draw:
    """Derivatives of one order, or for None of a random one that is then an argument."""

    def draw(f: Exact) -> Sample:
        n = round(log_uniform(low, high))
        x = point(f, n)
        m = round(log_uniform(2, n)) if order is None else order
        return [n, x, m][: 3 if order is None else 2], f.derivative(n, mpf(x), m), x * f.derivative(n, mpf(x), m + 1)

    return draw


def normalized(high: int, weighted: bool) -> Draw:
    def draw(f: Exact) -> Sample:
        (n, x), value, slope = values(1, high, random.choice([among_roots, among_roots, near_ends]))(f)
        factor = (mp.sqrt(f.weight(mpf(x))) if weighted else 1) / f.norm(n)
        return [n, x], value * factor, slope * factor

    return draw


def sums(f: Exact) -> Sample:
    n = round(log_uniform(1, 40))
    x = random.choice([among_roots, near_ends, outside])(f, n)
    terms = [float(f"{float(random.gauss(0, 1) * f.norm(0) / f.norm(k)):.3g}") for k in range(n + 1)]
    value, slope = (mp.fsum(c * f.derivative(k, mpf(x), m) for k, c in enumerate(terms)) for m in (0, 1))
    return [terms, x], value, x * slope


def roots(f: Exact) -> Sample:
    n = round(log_uniform(2, 600))
    i = random.choice([0, n - 1, n // 2 - 1, random.randrange(n)])
    is_zero = 2 * i + 1 == n and f.matrix_entries(0)[0] == 0
    return [n, i], mpf(0) if is_zero else f.root(n, i), mpf(0)


def coefficients(f: Exact) -> Sample:
    n = round(log_uniform(1, 200))
    k = random.randint(0, n)
    return [n, k], f.derivative(n, mpf(0), k) / mp.factorial(k), mpf(0)


def norms(f: Exact) -> Sample:
    n = int(log_uniform(0.5, 5000))
    return [n], f.norm(n), mpf(0)


def weights(f: Exact) -> Sample:
    x = random.choice([among_roots, near_ends])(f, random.randint(1, 100))
    return [x], f.weight(mpf(x)), mpf(0)


# For each file: the method, the regime, and how a row is drawn.
REGIMES: dict[str, list[tuple[str, str, Draw]]] = {
    "values": [
        ("evaluate", "n to 100", values(1, 100, among_roots)),
        ("evaluate", "n to 2000", values(100, 2000, among_roots)),
        ("evaluate", "near the ends", values(10, 2000, near_ends)),
        ("evaluate", "near 0", values(1, 300, near_zero)),
        ("evaluate", "near an extremum", values(8, 300, near_extremum)),
        ("evaluate", "outside the domain", values(1, 200, outside)),
        ("evaluate", "low degree, near an extremum", values(3, 27, near_extremum)),
        ("evaluate", "very near the origin", values(9, 200, near_origin)),
        ("evaluate", "at a round x", values(1, 60, round_point)),
        ("derivative", "low degree", values(1, 28, among_roots, 1)),
        ("derivative", "n to 500", values(1, 500, among_roots, 1)),
        ("derivative", "near the ends", values(2, 500, near_ends, 1)),
    ],
    "methods": [
        ("derivative", "higher orders", values(2, 300, among_roots, None)),
        ("sum", "n to 40", sums),
        ("coefficients", "n to 200", coefficients),
        ("roots", "n to 600", roots),
        ("norm", "n to 5000", norms),
        ("weight", "in the domain", weights),
        ("orthonormal", "n to 3000", normalized(3000, False)),
        ("weighted", "n to 3000", normalized(3000, True)),
    ],
}


def rows(name: str, kind: str, draws: list[Draw], count: int) -> list[list]:
    """Up to `count` rows whose values are in the range of doubles."""
    found = []
    for _ in range(10 * count):
        drawn = parameters(name, kind)
        arguments, value, slope = random.choice(draws)(family(name, drawn))
        hi, size = float(value), float(max(abs(value), abs(slope)))
        if hi != 0 and math.isfinite(size):
            found.append([*arguments, *drawn, hi, float(f"{float(value - hi):.4g}"), math.ulp(size)])
        if len(found) == count:
            break
    return found


def suites(file: str, name: str, count: int, seed: int) -> Iterator[dict]:
    plans = [(method, regime, "moderate", [draw]) for method, regime, draw in REGIMES[file]]
    if name in PARAMETER_COUNTS:
        for kind in ("near their limits", "singular first step", "in the thousands", "up to 1e12"):
            for method in dict.fromkeys(method for method, _, _ in REGIMES[file]):
                plans.append((method, f"parameters {kind}", kind, [d for m, _, d in REGIMES[file] if m == method]))
    for method, regime, kind, draws in plans:
        random.seed(f"{seed} {file} {name} {method} {regime}")
        if found := rows(name, kind, draws, count):
            yield {"fn": f"{name}.{method}", "regime": regime, "rows": found}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=6, help="rows in a suite of methods; values get twice as many")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--families", nargs="+", default=[*FIXED, *PARAMETER_COUNTS])
    parser.add_argument("--out", type=Path, default=Path(__file__).parent.parent / "test" / "fixtures")
    parser.add_argument("--check", action="store_true", help="compare with the files instead of writing them")
    options = parser.parse_args()
    for file in REGIMES:
        count = options.rows * (2 if file == "values" else 1)
        made = [suite for name in options.families for suite in suites(file, name, count, options.seed)]
        path = options.out / f"{file}.json"
        if not options.check:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text("[\n" + ",\n".join(json.dumps(suite, separators=(",", ":")) for suite in made) + "\n]\n")
        elif json.loads(path.read_text()) != made:
            sys.exit(f"{path.name} differs from what this script generates")


if __name__ == "__main__":
    main()

"""Writes the fixtures of the rules' tests, or with --check fails if they are out of date. Needs mpmath and SciPy.

A suite is { fn, regime, rows }, and a row is [n, i, *parameters, hi, lo, unit]: node or weight i is hi + lo, and the
error of a result is measured in `unit`. That is one ulp of the value, except for Gauss-Jacobi nodes, where it is one
ulp of 1. Values that overflow or are subnormal are left out.

    rules.json           nodes and standard weights of the Legendre, Hermite, Laguerre and Jacobi rules
    rule-variants.json   their normalized and scaled weights, and the other rules
    error-bounds.json    the two error bounds, with rows [n, a, b, M, hi, lo, unit]
"""

import decimal
import json
import math
import random
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import mpmath as mp

sys.dont_write_bytecode = True
import reference_rules as reference  # noqa: E402

FOLDER = Path(__file__).resolve().parent.parent / "test/fixtures"
MAIN = ("legendre", "hermite", "laguerre", "jacobi")
NEAREST = -1 + 2.0**-53  # the least exponent

Suites = dict[tuple[str, str], list[list[float]]]


def samples() -> Iterator[tuple[str, str, tuple[float, ...]]]:
    """The rule, the regime, and n with the parameters."""
    small, large = "n to 200", "n to 100000"
    for n in (1, 2, 3, 8, 29, 30, 31, 40, 41, 42, 199):
        yield "legendre", small, (n,)
    for n in (1001, 7654, 100000):
        yield "legendre", large, (n,)
    for regime, orders in ((small, (1, 2, 3, 10, 57, 200)), (large, (389, 2501, 30000))):
        for k, n in enumerate(orders):
            yield "hermite", regime, (n,)
            yield "laguerre", regime, (n, (0.0, 1.75, -0.4)[k % 3])
            yield "jacobi", regime, (n, *((0.3, 1.7), (-0.25, -0.75), (4.5, 4.5))[k % 3])
    # The series about an end takes over below an exponent of -1/2.
    for n, alpha in ((2, NEAREST), (5, -0.5), (5, -0.5000001), (33, -0.999), (700, -1 + 1e-12)):
        yield "laguerre", "parameters near -1", (n, alpha)
        yield "jacobi", "parameters near -1", (n, alpha, 2.5)
        yield "jacobi", "parameters near -1", (n + 1, -0.9, alpha)
    for n in (2, 3, 64):
        yield "jacobi", "parameters near -1", (n, NEAREST, NEAREST)
    for n, alpha in ((3, 169.5), (90, 120.0), (400, 3000.5), (20, 1e12)):
        yield "laguerre", "large parameters", (n, alpha)
    for args in ((7, 1000.0, 0.0), (150, 2500.5, 4000.0), (60, 1e6, 1e6), (24, 3e4, NEAREST), (9, 1e12, 1e12 - 1e6)):
        yield "jacobi", "large parameters", args
    for n in (2, 7, 1000):
        for kind in (1, 2, 3, 4):
            yield "chebyshev", "n to 1000", (n, kind)
    for n in (2, 3, 4, 21, 1000):
        yield "lobatto", "n to 1000", (n,)
        yield "radau", "n to 1000", (n - 1,)
    for n in (1, 2, 7, 10, 35, 200):
        yield "kronrod", small, (n,)
    for args in ((4, -0.5 + 2.0**-54), (6, -0.4999999), (200, -0.49), (1000, 0.1)):
        yield "gegenbauer", "rounded exponent", args
    for args in ((5, 3.0), (60, 0.5), (120, 7.25)):
        yield "charlier", "discrete weight", args
    # Deflation hands over to the march after n = 64.
    for n in (64, 65):
        for alpha in (NEAREST, -0.5000001, 11.25, 1e12):
            yield "laguerre", "change of method", (n, alpha)
            yield "jacobi", "change of method", (n, alpha, 0.75)
    # The one weight of these rules is the mass, whose gamma functions turn to Stirling's series at 12.
    for alpha in (NEAREST, -0.3, 0.999, 10.999, 11.001, 57.3, 170.6):
        yield "laguerre", "mass", (1, alpha)
        for beta in (-0.9, 9.5, 11.5, 480.1, 900.7):
            yield "jacobi", "mass", (1, alpha, beta)


def exact(value: mp.mpf, unit: float | None = None) -> list[float]:
    hi = float(value)
    return [hi, float(f"{float(value - hi):.4g}"), unit or math.ulp(hi)]


def rule_suites() -> tuple[Suites, Suites]:
    main: Suites = defaultdict(list)
    variants: Suites = defaultdict(list)
    rng = random.Random(5)
    for name, regime, (n, *parameters) in samples():
        decimal.getcontext().prec = 600 if name == "charlier" else reference.DIGITS
        rule = getattr(reference, name)(n, *parameters)
        size = len(rule.a)
        for i in sorted({0, min(1, size - 1), size // 2, rng.randrange(size), size - 1}):
            for part, value in rule.point(i).items():
                if part != "node" and not sys.float_info.min < value < sys.float_info.max:
                    continue
                # The least Charlier root tends to 0 by cancellation, so it has no relative accuracy to test.
                if name == "charlier" and (part == "scaledWeight" or (part, i) == ("node", 0)):
                    continue
                standard = part in ("node", "weight")
                if not standard and name in ("legendre", "lobatto", "radau", "kronrod", "gegenbauer", "charlier"):
                    continue
                unit = math.ulp(1.0) if (name, part) == ("jacobi", "node") else None
                suites = main if name in MAIN and standard else variants
                suites[f"gauss{name.title()}.{part}", regime].append([n, i, *parameters, *exact(value, unit)])
    return main, variants


def bound_suites() -> Suites:
    suites: Suites = defaultdict(list)
    rng = random.Random(6)
    for n in (1, 2, 3, 10, 50, 85, 86, 171, 1000, 30000, 10**7):
        for _ in range(3):
            # At a width near 8n / e the powers and factorials cancel, however large each is.
            a = rng.uniform(-2, 2) * n
            b = a + 8 * n / math.e * rng.uniform(0.02, 3) ** min(1, 30 / n)
            most = 10 ** rng.uniform(-50, 50)
            width, factorial = mp.mpf(b) - a, mp.factorial(2 * n)
            legendre = most * width ** (2 * n + 1) * mp.factorial(n) ** 4 / ((2 * n + 1) * factorial**3)
            chebyshev = 2 * mp.pi * most * (width / 4) ** (2 * n) / factorial
            suites["legendreErrorBound", "n to 1e7"].append([n, a, b, most, *exact(legendre)])
            suites["chebyshevErrorBound", "n to 1e7"].append([n, a, b, most, *exact(chebyshev)])
    return suites


def render(suites: Suites) -> str:
    entries = ({"fn": fn, "regime": regime, "rows": rows} for (fn, regime), rows in suites.items())
    return "[\n" + ",\n".join(json.dumps(entry, separators=(",", ":")) for entry in entries) + "\n]\n"


if __name__ == "__main__":
    for file, content in zip(("rules", "rule-variants", "error-bounds"), (*rule_suites(), bound_suites())):
        path, text = FOLDER / f"{file}.json", render(content)
        if "--check" not in sys.argv:
            path.write_text(text, encoding="utf-8")
        elif path.read_text(encoding="utf-8") != text:
            sys.exit(f"{path.name} is out of date")

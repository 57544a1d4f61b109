"""Writes test/fixtures/harmonics.json. It needs mpmath.

The file is a list of suites { fn, regime, rows }, and a row is [...arguments, re, im, unit]. A real harmonic's arguments
are l, m, x, y and z. The unit is an ulp of max(|f|, sum of |a df/da| over the real arguments a). Values come from the
terminating hypergeometric series, summed in integers, so they share no recurrence with the library.
"""

import argparse
import json
import math
import random
import sys
from collections.abc import Callable
from pathlib import Path

from mpmath import mp, mpf

mp.prec = 320
STEP = mpf(2) ** -120


def series(k: int, b: int, c: int, z: mpf) -> mpf:
    """2F1(-k, b/2; c/2; z) in fixed point, with as many extra bits as the terms can cancel for |z| <= 1."""
    bits = 3 * k + c + 2 * mp.prec
    shift = max(0, -int(z.exp))
    mantissa = int(mp.ldexp(z, shift))
    term = total = 1 << bits
    for j in range(k):
        term = (term * (mantissa * (j - k) * (b + 2 * j)) >> shift) // ((c + 2 * j) * (j + 1))
        if term == 0:
            break
        total += term
    return mp.ldexp(total, -bits)


def ferrers(l: int, m: int, cos: mpf, sin: mpf) -> mpf:
    """P of order -m for m >= 0, by the series in sin^2 or cos^2, whichever is smaller."""
    k, odd = divmod(l - m, 2)
    b = 2 * (k + m + odd) + 1
    if sin < abs(cos):
        polynomial = series(k, b, 2 * m + 2, sin**2)
    else:
        polynomial = (-1) ** k * mp.rf(odd + 0.5, k) / mp.rf(m + 1, k) * series(k, b, 2 * odd + 1, cos**2)
    return sin**m * cos**odd * polynomial / (2**m * mp.factorial(m))


def harmonic(l: int, m: int, cos: mpf, sin: mpf) -> mpf:
    """The normalized function of order m >= 0, without the Condon-Shortley sign."""
    return mp.sqrt((2 * l + 1) / (4 * mp.pi) * mp.factorial(l + m) / mp.factorial(l - m)) * ferrers(l, m, cos, sin)


def associated_legendre(l: int, m: int, x: mpf) -> mpf:
    value = ferrers(l, abs(m), x, mp.sqrt((1 - x) * (1 + x)))
    return value if m < 0 else (-1) ** m * mp.factorial(l + m) / mp.factorial(l - m) * value


def spherical_harmonic(l: int, m: int, polar: mpf, azimuth: mpf) -> mpf:
    return (-1) ** max(m, 0) * harmonic(l, abs(m), mp.cos(polar), abs(mp.sin(polar))) * mp.expj(m * azimuth)


def real_harmonic(l: int, m: int, x: mpf, y: mpf, z: mpf) -> mpf:
    planar, length = mp.hypot(x, y), mp.norm([x, y, z])
    value = harmonic(l, abs(m), z / length, planar / length)
    if m == 0 or planar == 0:
        return value
    with mp.workprec(2500):  # Enough for the smaller part, whatever the ratio of x and y.
        turn = mp.mpc(x / planar, y / planar) ** abs(m)
    return mp.sqrt(2) * value * (turn.real if m > 0 else turn.imag)


def zernike(n: int, m: int, rho: mpf, angle: mpf) -> mpf:
    order, k = abs(m), (n - abs(m)) // 2
    radial = (-1) ** k * mp.binomial(k + order, k) * rho**order * series(k, 2 * (k + order + 1), 2 * order + 2, rho**2)
    return radial * (mp.cos(m * angle) if m >= 0 else mp.sin(order * angle))


def sign() -> int:
    return random.choice([-1, 1])


def decades(low: float, high: float) -> float:
    return sign() * 10 ** random.uniform(low, high)


def indices(most: int) -> list[int]:
    """A degree and an order. The lowest and highest orders are the hardest, and are drawn often."""
    l = random.randint(most // 4, most)
    low = min(l, random.randint(0, 3))
    return [l, sign() * random.choice([low, low, l - low, random.randint(0, l), random.randint(0, l)])]


def disc_indices(most: int) -> list[int]:
    n, m = indices(most)
    return [n + (n - m) % 2, m]


def turn() -> float:
    return random.choice([0.0, random.uniform(-math.pi, math.pi), random.uniform(-math.pi, math.pi)])


def vector(x: float = 1, y: float = 1, z: float = 1) -> list[float]:
    return [scale * random.uniform(-1, 1) for scale in (x, y, z)]


FUNCTIONS: dict[str, tuple[Callable, Callable[[int], list[int]], dict[str, Callable[[], list[float]]]]] = {
    "associatedLegendre": (associated_legendre, indices, {
        "anywhere": lambda: [random.uniform(-1, 1)],
        "near a pole": lambda: [sign() * (1 - abs(decades(-16, -2)))],
        "near the equator": lambda: [random.choice([decades(-10, -1), decades(-323, -290)])],
    }),
    "sphericalHarmonic": (spherical_harmonic, indices, {
        "anywhere": lambda: [random.uniform(0, math.pi), turn()],
        "near a pole": lambda: [random.choice([0, 0, math.pi]) + decades(-12, -1), turn()],
        "tiny angles": lambda: [decades(-323, -20), decades(-323, 0)],
        "near the equator": lambda: [math.pi / 2 + decades(-16, -1), turn()],
        "large angles": lambda: [decades(0, 4), decades(0, 9)],
    }),
    "realSphericalHarmonics": (real_harmonic, indices, {
        "anywhere": vector,
        "near a pole": lambda: vector(*[decades(-10, -1)] * 2),
        "near an axis or a plane": lambda: [random.choice([decades(-10, 0), decades(-1, 0)]) for _ in range(3)],
        "any length": lambda: vector(*[decades(-320, 308)] * 3),
        "any ratios": lambda: [random.choice([decades(-323, -305), decades(-1, 1), decades(-323, 308)]) for _ in range(3)],
    }),
    "zernike": (zernike, disc_indices, {
        "anywhere": lambda: [random.random(), turn()],
        "near the centre": lambda: [random.choice([decades(-10, -1), decades(-323, -10)]), turn()],
        "near the rim": lambda: [1 - abs(decades(-16, -1)), turn()],
        "outside": lambda: [sign() * (1 + abs(decades(-6, 1))), decades(-3, 6)],
    }),
}  # fmt: skip


def row(f: Callable, whole: list[int], real: list[float]) -> list:
    exact = [mpf(a) for a in real]
    value = f(*whole, *exact)
    moved = ([b * (1 - STEP) if i == j else b for j, b in enumerate(exact)] for i in range(len(exact)))
    size = max(abs(value), sum(abs(f(*whole, *arguments) - value) for arguments in moved) / STEP)
    parts = [float(value.real), float(value.imag)]
    # JSON has no infinity, so an overflow is written as text.
    written = [part if math.isfinite(part) else json.dumps(part) for part in parts]
    return [*whole, *real, *written, math.ulp(min(float(size), sys.float_info.max))]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=8, help="rows in a suite")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--degrees", type=int, nargs="+", default=[12, 128, 600, 5000])
    parser.add_argument("--set-degree", type=int, default=600, help="the highest degree for whole sets, which are slow")
    parser.add_argument("--out", type=Path, default=Path(__file__).parent.parent / "test/fixtures/harmonics.json")
    parser.add_argument("--check", action="store_true", help="compare with the file instead of writing it")
    options = parser.parse_args()
    made = []
    for name, (f, draw_indices, regimes) in FUNCTIONS.items():
        for regime, draw in regimes.items():
            for degree in options.degrees:
                if f is real_harmonic and degree > options.set_degree:
                    continue
                random.seed(f"{options.seed} {name} {regime} {degree}")
                rows = [row(f, draw_indices(degree), draw()) for _ in range(options.rows)]
                made.append({"fn": name, "regime": f"{regime}, to degree {degree}", "rows": rows})
    if not options.check:
        options.out.write_text("[\n" + ",\n".join(json.dumps(suite, separators=(",", ":")) for suite in made) + "\n]\n")
    elif json.loads(options.out.read_text()) != made:
        sys.exit(f"{options.out.name} differs from what this script generates")


if __name__ == "__main__":
    main()

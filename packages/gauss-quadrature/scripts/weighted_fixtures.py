"""Writes test/integrate/weighted-values.json: integrals with a weight, from closed forms in mpmath.

Each row is [group, name of f in weighted-problems.ts, a, b, kind of weight, its parameter, value], with null for an
integral that does not exist. Pass --check to compare with the file instead.
"""

import json
import sys
from pathlib import Path

import mpmath as mp

mp.mp.dps = 80
INF = mp.inf
CUT = mp.mpf(0.3)
rows = []


def add(group, name, a, b, kind, parameter, value):
    limits = [str(float(x)).replace("inf", "Infinity") for x in (a, b)]
    rows.append([group, name, *limits, kind, parameter, None if value is None else float(mp.re(value))])


def power(p, s, b=1):
    """The integral of x^p exp(sx) from 0 to b."""
    return mp.gamma(p + 1) / (-s) ** (p + 1) - mp.gammainc(p + 1, -s * b) / (-s) ** (p + 1)


def exponential(s, a, b):
    return (mp.exp(s * b) - mp.exp(s * a)) / s


# The integral of f(x) exp(sx), for s = i omega.
FOURIER = [
    ("Finite", "exp(x)", 0, 1, lambda s: exponential(s + 1, 0, 1)),
    ("Finite", "exp(x)", 2.7, -0.1, lambda s: exponential(s + 1, mp.mpf(2.7), mp.mpf(-0.1))),
    ("Finite", "1", 1e6, 3e6 + 0.1, lambda s: exponential(s, mp.mpf(1e6), mp.mpf(3e6 + 0.1))),
    ("Finite", "exp(-x)", 0, 1000, lambda s: exponential(s - 1, 0, 1000)),
    ("Finite", "1/x", 0.01, 5, lambda s: mp.e1(-s * mp.mpf(0.01)) - mp.e1(-s * 5)),
    ("Rough", "1/sqrt(x)", 0, 1, lambda s: power(-0.5, s)),
    ("Rough", "x^-0.9", 0, 1, lambda s: power(mp.mpf(-0.9), s)),
    ("Rough", "sqrt(x)", 0, 1, lambda s: power(0.5, s)),
    ("Rough", "log(x)", 0, 1, lambda s: (mp.euler + mp.log(-s) + mp.e1(-s)) / s),
    ("Rough", "1/sqrt(1-x^2)", -1, 1, lambda s: mp.pi * mp.besselj(0, s.imag)),
    ("Rough", "x<0.3", 0, 1, lambda s: exponential(s, 0, CUT)),
    ("Rough", "|x-0.3|", 0, 1, lambda s: mp.exp(s * CUT) * (power(1, s, 1 - CUT) + power(1, -s, CUT))),
    ("Infinite", "exp(-x)", 0, INF, lambda s: 1 / (1 - s)),
    ("Infinite", "exp(x)", -INF, 0, lambda s: 1 / (1 + s)),
    ("Infinite", "1/sqrt(x)", 0, INF, lambda s: mp.sqrt(mp.pi / -s)),
    ("Infinite", "x^-0.1", 0, INF, lambda s: mp.gamma(1 + mp.mpf(-0.1)) / (-s) ** (1 + mp.mpf(-0.1))),
    ("Infinite", "1/x", 1, INF, lambda s: mp.e1(-s)),
    ("Infinite", "1/x for x<5000", 1, INF, lambda s: mp.e1(-s) - mp.e1(-s * 5000)),
    ("Infinite", "exp(-x/64)/sqrt(x)", 0, INF, lambda s: mp.sqrt(mp.pi / (mp.mpf(1) / 64 - s))),
    ("Infinite", "1/(1+x^2)", -INF, INF, lambda s: mp.pi * mp.exp(-abs(s))),
    ("Infinite", "x/(1+x^2)", -INF, INF, lambda s: mp.pi * mp.exp(-abs(s)) * s / abs(s)),
    ("Infinite", "exp(-(x-50)^2)", -INF, INF, lambda s: mp.sqrt(mp.pi) * mp.exp(50 * s + s * s / 4)),
    ("Infinite", "exp(-x)sin(x)", 0, INF, lambda s: 1 / ((1 - s) ** 2 + 1)),
]
for group, name, a, b, transform in FOURIER:
    for omega in [1e-9, 0.1, -3.0, 31.4, 1000.1, 1.1e6, 1e15 / 3]:
        value = mp.mpc(transform(mp.mpc(0, omega)))
        add(f"Fourier, {group.lower()}", name, a, b, "cos", omega, value.real)
        add(f"Fourier, {group.lower()}", name, a, b, "sin", omega, value.imag)

for omega in [0.5, 2.0, 30.0]:
    add("Fourier, infinite", "1/x", 0, INF, "sin", omega, mp.pi / 2)
    add("Fourier, infinite", "x^-1.5", 0, INF, "sin", omega, mp.sqrt(2 * mp.pi * omega))
    add("Fourier, infinite", "sin(x)/x", 0, INF, "cos", omega, mp.pi / 2 if omega < 1 else 0)
for name, a in [("1", 0), ("1+1/x", 1), ("sqrt(x)", 0), ("1/x", 0), ("exp(x)", 0)]:
    add("No answer", name, a, INF, "cos", 2.0, None)
add("No answer", "sin(x)/x", 0, INF, "sin", 1.0, None)
add("No answer", "x<0.3", 0, 1, "pole", 0.3, None)
add("No answer", "1", 0, INF, "pole", 1.0, None)


def log_ratio(c, a, b):
    return mp.log(abs((b - c) / (a - c)))


def root(c):
    """The principal value of 1 / (sqrt(x) (x - c)) from 0 to 1."""
    r = mp.sqrt(abs(c))
    return mp.log(abs((1 - r) / (1 + r))) / r if c > 0 else 2 * mp.atan(1 / r) / r


def kink(c):
    return 1 - 2 * CUT + (0 if c == CUT else (c - CUT) * (log_ratio(c, CUT, 1) - log_ratio(c, 0, CUT)))


CAUCHY = [
    ("exp(x)", 0, 1, lambda c: mp.exp(c) * (mp.ei(1 - c) - mp.ei(-c))),
    ("1", 1, 0, lambda c: log_ratio(c, 1, 0)),
    ("1/sqrt(x)", 0, 1, root),
    ("|x-0.3|", 0, 1, kink),
    ("exp(-x)", 0, INF, lambda c: -mp.exp(-c) * mp.ei(c)),
    ("1/sqrt(x)", 0, INF, lambda c: 0 if c > 0 else mp.pi / mp.sqrt(-c)),
    ("1/(1+x^2)", -INF, INF, lambda c: -mp.pi * c / (1 + c * c)),
    ("exp(-(x-50)^2)", -INF, INF, lambda c: -mp.pi * mp.exp(-((c - 50) ** 2)) * mp.erfi(c - 50)),
    ("sin(x)/x", -INF, INF, lambda c: mp.pi * (mp.cos(c) - 1) / c),
]
for name, a, b, transform in CAUCHY:
    for pole in [0.5, 0.3, 0.71, 1e-12, -1e-12, 1 - 2**-53, 1 + 2**-52, 1.02, -0.2, 49.0, 1e6]:
        add("Principal values", name, a, b, "pole", pole, transform(mp.mpf(pole)))
add("Principal values", "1/(5x^3+6)", -1, 5, "pole", 0.0, mp.log(mp.mpf(125) / 631) / 18)

path = Path(__file__).parent.parent / "test/integrate/weighted-values.json"
if "--check" in sys.argv:
    sys.exit(json.loads(path.read_text()) != rows)
path.write_text("[\n" + ",\n".join("  " + json.dumps(row) for row in rows) + "\n]\n")

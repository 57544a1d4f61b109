"""SciPy's side of the batteries of weighted and vector integrals. Each method returns the error, then the value."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import integrate

KINDS = ["cos", "sin", "cauchy"]

# Four times quad's default. Where more would be needed, the values come too slowly through the pipe.
SUBINTERVALS = 200


def quad_weighted(f: Callable[[Any], Any], epsrel: float, epsabs: float, a: float, b: float, kind: float, wvar: float) -> np.ndarray:
    """quad takes no wave over the whole line and no pole in an infinite range, so there its user splits the range."""
    weight = KINDS[int(kind)]
    low, high = sorted([a, b])
    options = {"epsrel": epsrel, "epsabs": epsabs, "limit": SUBINTERVALS, "full_output": True}
    cuts = [low, high]
    if weight == "cauchy" and math.isinf(high - low):
        cuts[1:1] = [x for x in (wvar - 1, wvar + 1) if low < x < high]
    elif math.isinf(low) and math.isinf(high):
        cuts.insert(1, 0.0)
    parts = [
        integrate.quad(lambda x: f(x) / (x - wvar), p, q, **options)
        if weight == "cauchy" and math.isinf(q - p)
        else integrate.quad(f, p, q, weight=weight, wvar=wvar, **options)
        for p, q in zip(cuts, cuts[1:])
    ]
    if any(len(part) > 3 for part in parts):
        raise RuntimeError("quad gave a warning")
    value, error = np.sum([part[:2] for part in parts], axis=0)
    return np.array([error, value if a < b else -value])


def quad_vec(f: Callable[[Any], Any], epsrel: float, epsabs: float, a: float, b: float) -> np.ndarray:
    options = {"epsrel": epsrel, "epsabs": epsabs, "limit": SUBINTERVALS, "norm": "max", "full_output": True}
    value, error, info = integrate.quad_vec(lambda x: f(np.array([x])), a, b, **options)
    if not info.success:
        raise RuntimeError(info.message)
    return np.array([error, *value])

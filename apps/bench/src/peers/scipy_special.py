"""SciPy's side. Usage: scipy_special.py EXCHANGE. The protocol is described in native.ts."""

import itertools
import sys
from collections.abc import Callable

import numpy as np
import scipy
from driver import Pass, Prepare, serve
from scipy import special


def ufunc(f: np.ufunc, part: int = 0, arrange: Callable[[np.ndarray], list[np.ndarray]] = list) -> Prepare:
    """Slices and outputs are made beforehand, so that only the calls are timed."""

    def prepare(columns: np.ndarray, out: np.ndarray, size: int) -> Pass:
        arrays = arrange(columns) + [out if j == part else np.ones_like(out) for j in range(f.nout)]
        calls = [[array[start : start + size] for array in arrays] for start in range(0, len(out), size)]

        def run() -> None:
            for arguments in calls:
                f(*arguments)

        return run

    return prepare


def polynomial(f: np.ufunc) -> Prepare:
    """An integer degree selects the recurrence. A float would take the slower and looser hypergeometric route."""
    return ufunc(f, arrange=lambda columns: [columns[0].astype("long"), *columns[2:], columns[1]])


def rule(roots: Callable[..., tuple[np.ndarray, np.ndarray]], part: int) -> Prepare:
    """A row is n, an index, and the parameters. Neighbouring rows share their rule, within one pass."""

    def prepare(columns: np.ndarray, out: np.ndarray, _size: int) -> Pass:
        runs = itertools.groupby(range(len(out)), lambda i: (int(columns[0, i]), *columns[2:, i]))
        calls = [(arguments, np.array(list(rows))) for arguments, rows in runs]
        indices = columns[1].astype(int)

        def run() -> None:
            for arguments, rows in calls:
                try:
                    out[rows] = roots(*arguments)[part][indices[rows]]
                except (ArithmeticError, ValueError):
                    out[rows] = np.nan

        return run

    return prepare


def first_node(roots: Callable[..., tuple[np.ndarray, np.ndarray]]) -> Prepare:
    """For timing. A row is n and the parameters, and makes a whole rule."""

    def prepare(columns: np.ndarray, out: np.ndarray, _size: int) -> Pass:
        calls = [(int(n), *parameters) for n, *parameters in columns.T.tolist()]

        def run() -> None:
            out[:] = [roots(*arguments)[0][0] for arguments in calls]

        return run

    return prepare


def spherical_harmonic(columns: np.ndarray, out: np.ndarray, _size: int) -> Pass:
    """For timing. A row is l, m and the two angles, and the real part is kept."""
    degrees, orders = columns[:2].astype("long")

    def run() -> None:
        out[:] = special.sph_harm_y(degrees, orders, columns[2], columns[3]).real

    return run


RULES = {
    "gaussLegendre": special.roots_legendre,
    "gaussHermite": special.roots_hermite,
    "gaussLaguerre": special.roots_genlaguerre,
    "gaussJacobi": special.roots_jacobi,
}

FUNCTIONS: dict[str, Prepare] = {
    "ellipticK:m": ufunc(special.ellipk),
    "ellipticK:mc": ufunc(special.ellipkm1),
    "ellipticE:m": ufunc(special.ellipe),
    "ellipticF:m": ufunc(special.ellipkinc),
    "ellipticEInc:m": ufunc(special.ellipeinc),
    "agm": ufunc(special.agm),
    **{f"carlsonR{kind}": ufunc(getattr(special, f"ellipr{kind.lower()}")) for kind in "CDFGJ"},
    **{f"complex/carlsonR{kind}": ufunc(getattr(special, f"ellipr{kind.lower()}")) for kind in "CDFGJ"},
    **{f"jacobiElliptic.{name}:m": ufunc(special.ellipj, j) for j, name in enumerate(["sn", "cn", "dn", "am"])},
    "legendre.evaluate": polynomial(special.eval_legendre),
    "chebyshevT.evaluate": polynomial(special.eval_chebyt),
    "chebyshevU.evaluate": polynomial(special.eval_chebyu),
    "hermite.evaluate": polynomial(special.eval_hermite),
    "hermiteE.evaluate": polynomial(special.eval_hermitenorm),
    "laguerre.evaluate": polynomial(special.eval_laguerre),
    "generalizedLaguerre.evaluate": polynomial(special.eval_genlaguerre),
    "gegenbauer.evaluate": polynomial(special.eval_gegenbauer),
    "jacobi.evaluate": polynomial(special.eval_jacobi),
    "timing/associatedLegendre": ufunc(special.lpmv, arrange=lambda columns: [columns[1], columns[0], columns[2]]),
    "timing/sphericalHarmonic": spherical_harmonic,
    **{f"{name}.{part}": rule(f, j) for name, f in RULES.items() for j, part in enumerate(["node", "weight"])},
    **{f"timing/{name}": first_node(f) for name, f in RULES.items()},
}


if __name__ == "__main__":
    serve(f"SciPy {scipy.__version__} (NumPy {np.__version__})", FUNCTIONS, sys.argv[1])

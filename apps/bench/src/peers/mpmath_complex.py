"""mpmath's side, at 53 bits. Usage: mpmath_complex.py EXCHANGE. The protocol is described in native.ts."""

import sys
from collections.abc import Callable

import mpmath as mp
import numpy as np
from driver import Pass, Prepare, serve


def each(f: Callable[..., mp.mpc]) -> Prepare:
    """The arguments become mpmath's numbers beforehand."""

    def prepare(columns: np.ndarray, out: np.ndarray, _size: int) -> Pass:
        rows = [[mp.mpc(z) for z in row] for row in columns.T.tolist()]

        def run() -> None:
            for i, row in enumerate(rows):
                try:
                    out[i] = complex(f(*row))
                except (ArithmeticError, ValueError, mp.libmp.NoConvergence):
                    out[i] = np.nan

        return run

    return prepare


FUNCTIONS = {
    "ellipticK:m": mp.ellipk,
    "ellipticE:m": mp.ellipe,
    "ellipticPi:m": mp.ellippi,
    "ellipticF:m": mp.ellipf,
    "ellipticEInc:m": mp.ellipe,
    "ellipticPiInc:m": mp.ellippi,
    **{f"carlsonR{kind}": getattr(mp, f"ellipr{kind.lower()}") for kind in "CDFGJ"},
    "agm": mp.agm,
    "nome:m": lambda m: mp.qfrom(m=m),
    "inverseSn:m": lambda x, m: x * mp.elliprf(1 - x * x, 1 - m * x * x, 1),
    "jacobiElliptic.sn:m": lambda u, m: mp.ellipfun("sn", u, m=m),
    **{f"theta{j}:tau": lambda z, tau, j=j: mp.jtheta(j, z, mp.expjpi(tau)) for j in (1, 2, 3, 4)},
    "theta3:q": lambda z, q: mp.jtheta(3, z, q),
    "dedekindEta": lambda tau: mp.expjpi(tau / 12) * mp.qp(mp.expjpi(2 * tau)),
    "modularLambda": lambda tau: mp.mfrom(tau=tau),
    "jInvariant": lambda tau: 1728 * mp.kleinj(tau),
}

if __name__ == "__main__":
    functions = {f"complex/{name}": each(f) for name, f in FUNCTIONS.items()}
    serve(f"mpmath {mp.__version__} ({mp.libmp.BACKEND} integers)", functions, sys.argv[1])

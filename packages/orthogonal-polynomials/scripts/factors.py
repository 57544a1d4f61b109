"""Writes src/coefficients/factors.ts, the factored forms of the families without parameters at low degree.

It needs mpmath and SciPy.
"""

import argparse
import sys
from pathlib import Path

from exact import Family, family
from mpmath import mp, mpf

MAX_FACTORS = 12
TABLES = {
    "LEGENDRE": family("legendre", []),
    "LEGENDRE_SLOPE": family("gegenbauer", [1.5]),  # degree n is the derivative of P_(n + 1)
    "CHEBYSHEV_T": family("chebyshevT", []),
    "CHEBYSHEV_U": family("chebyshevU", []),
    "CHEBYSHEV_V": family("chebyshevV", []),
    "CHEBYSHEV_W": family("chebyshevW", []),
    "LAGUERRE": family("laguerre", []),
    "HERMITE": family("hermite", []),
    "HERMITE_E": family("hermiteE", []),
}
HEADER = f"""// Written by scripts/factors.py. Do not edit.
//
// A table lists, for each degree from 0 up, the leading coefficient and then each root, as a double followed by its
// remainder to 5 digits. A symmetric family has the squares of its positive roots instead.

export const MAX_FACTORS = {MAX_FACTORS};
"""


def is_symmetric(f: Family) -> bool:
    return f.matrix_entries(0)[0] == 0


def row(f: Family, n: int) -> list[float]:
    leading = f.derivative(n, mpf(0), n) / mp.factorial(n)
    numbers = [float(leading)]
    for i in range((n + 1) // 2 if is_symmetric(f) else 0, n):
        root = f.root(n, i) ** (2 if is_symmetric(f) else 1)
        remainder = root - float(root)
        numbers += [float(root), float(f"{float(remainder):.5g}") if abs(remainder) > 1e-50 else 0.0]
    return numbers


def table(constant: str, f: Family) -> str:
    """The numbers fill lines of 120 columns, as Prettier would set them."""
    lines = [" "]
    degrees = range((MAX_FACTORS + 1) * (2 if is_symmetric(f) else 1))
    for number in (number for n in degrees for number in row(f, n)):
        text = f" {number!r},".replace("e-0", "e-").replace("e+", "e")
        if len(lines[-1] + text) > 120:
            lines.append(" ")
        lines[-1] += text
    return "\n".join([f"\nexport const {constant}_FACTORS: readonly number[] = [", *lines, "];\n"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="compare with the file instead of writing it")
    path = Path(__file__).parent.parent / "src" / "coefficients" / "factors.ts"
    text = HEADER + "".join(table(constant, f) for constant, f in TABLES.items())
    if not parser.parse_args().check:
        path.write_text(text)
    elif path.read_text() != text:
        sys.exit(f"{path.name} differs from what this script generates")


if __name__ == "__main__":
    main()

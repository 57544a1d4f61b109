"""Writes src/coefficients/factors.ts, the factored forms of the families without parameters at low degree.

It needs mpmath.
"""

import argparse
import sys
from pathlib import Path

from exact import Family, family
from mpmath import mp, mpf

# Each table with its last degree. Past 12 factors their roundings could pass the limit of 12 units. Legendre has fewer,
# to keep its bundle small.
TABLES = {
    "LEGENDRE": (family("legendre", []), 20),
    "CHEBYSHEV_T": (family("chebyshevT", []), 25),
    "CHEBYSHEV_U": (family("chebyshevU", []), 25),
    "CHEBYSHEV_V": (family("chebyshevV", []), 12),
    "CHEBYSHEV_W": (family("chebyshevW", []), 12),
    "LAGUERRE": (family("laguerre", []), 12),
    "HERMITE": (family("hermite", []), 25),
    "HERMITE_E": (family("hermiteE", []), 25),
}
HEADER = """// Written by scripts/factors.py. Do not edit.
//
// A table lists, for each degree from 0 up, the leading coefficient and then each root, as a double followed by its
// remainder to 2 digits. A symmetric family has the squares of its positive roots instead.
"""


def is_symmetric(f: Family) -> bool:
    return f.matrix_entries(0)[0] == 0


def roots(f: Family, n: int) -> list[mpf]:
    """The eigenvalues of the Jacobi matrix, ascending."""
    matrix = mp.zeros(n)
    for k in range(n):
        matrix[k, k], square = f.matrix_entries(k)
        if k + 1 < n:
            matrix[k, k + 1] = matrix[k + 1, k] = mp.sqrt(square)
    return sorted(mp.eigsy(matrix, eigvals_only=True)) if n else []


def row(f: Family, n: int) -> list[float]:
    leading = f.derivative(n, mpf(0), n) / mp.factorial(n)
    numbers = [float(leading)]
    for x in roots(f, n)[(n + 1) // 2 if is_symmetric(f) else 0 :]:
        root = x ** (2 if is_symmetric(f) else 1)
        remainder = root - float(root)
        numbers += [float(root), float(f"{float(remainder):.2g}") if abs(remainder) > 1e-50 else 0.0]
    return numbers


def table(constant: str, f: Family, last: int) -> str:
    """The numbers fill lines of 120 columns, as Prettier would set them."""
    lines = [" "]
    for number in (number for n in range(last + 1) for number in row(f, n)):
        text = f" {number!r},".replace("e-0", "e-").replace("e+", "e")
        if len(lines[-1] + text) > 120:
            lines.append(" ")
        lines[-1] += text
    return "\n".join([f"\nexport const {constant}_FACTORS: readonly number[] = [", *lines, "];\n"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="compare with the file instead of writing it")
    path = Path(__file__).parent.parent / "src" / "coefficients" / "factors.ts"
    text = HEADER + "".join(table(constant, *entry) for constant, entry in TABLES.items())
    if not parser.parse_args().check:
        path.write_text(text)
    elif path.read_text() != text:
        sys.exit(f"{path.name} differs from what this script generates")


if __name__ == "__main__":
    main()

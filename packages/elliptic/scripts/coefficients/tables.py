"""The complete integrals as functions of mc = 1 − m: polynomial pieces, and the series at the singular end."""

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from functools import cache

import mpmath as mp

OCTAVES = range(-5, 5)  # mc from 2^-5 to 2^5
PIECES_PER_OCTAVE = 4
DEGREE = 13
UNIT = 2.0**-63
EXACT_TERMS = 16  # of each series at a singular end, to which its polynomial is fitted
END_DEGREE = 9

Series = tuple[list[Fraction], list[Fraction]]  # a and b of L a(mc) + b(mc), where L = ln(4 / kc)

K = cache(lambda mc: mp.ellipk(1 - mc))
E = cache(lambda mc: mp.ellipe(1 - mc))
D = cache(lambda mc: (K(mc) - E(mc)) / (1 - mc) if mc != 1 else mp.pi / 4)
FUNCTIONS: dict[str, Callable[[mp.mpf], mp.mpf]] = {"K": K, "E": E, "D": D}

# The integral that each becomes under mc -> 1 / mc (DLMF 19.7.2). That swaps sine and cosine, so D becomes B = K − D.
TABLES = {"K": "K", "E": "E", "D": "B"}


def piece(f: Callable[[mp.mpf], mp.mpf], centre: mp.mpf, radius: mp.mpf) -> tuple[list[float], mp.mpf]:
    """A row of the table (see src/complete/pieces.ts), and the largest relative error found in it."""
    exact = mp.chebyfit(lambda t: f(centre + radius * t), [-1, 1], DEGREE + 1)[::-1]
    high = float(exact[0])
    rest = [int(float(mp.nint(c / UNIT))) for c in [exact[0] - high, *exact[1:]]]
    errors = [(high + UNIT * mp.polyval(rest[::-1], t)) / f(centre + radius * t) - 1 for t in mp.linspace(-1, 1, 25)]
    return [high, *(int(Decimal(repr(float(c)))) for c in rest)], max(map(abs, errors))


def pieces(name: str) -> tuple[list[list[float]], mp.mpf]:
    radii = [mp.mpf(2) ** octave / (2 * PIECES_PER_OCTAVE) for octave in OCTAVES]
    odd = range(2 * PIECES_PER_OCTAVE + 1, 4 * PIECES_PER_OCTAVE, 2)
    rows, errors = zip(*(piece(FUNCTIONS[name], radius * j, radius) for radius in radii for j in odd))
    return list(rows), max(errors)


def near_one(name: str) -> Series:
    """DLMF 19.12.1 for K; then E = 2 mc (mc − 1) dK/dmc + mc K, D = (K − E) / m and B = K − D."""
    count = EXACT_TERMS
    a, b, weight, shift = [], [], Fraction(1), Fraction(0)
    for j in range(count):
        a.append(weight)
        b.append(-weight * shift)
        weight *= Fraction(2 * j + 1, 2 * j + 2) ** 2
        shift += Fraction(2, (2 * j + 1) * (2 * j + 2))
    k = (a, b)
    slope = ([2 * j * a[j] for j in range(count)], [2 * j * b[j] - a[j] for j in range(count)])  # 2 mc dK/dmc
    e = tuple([(s[j - 1] + v[j - 1] if j else 0) - s[j] for j in range(count)] for s, v in zip(slope, k))
    d = tuple([sum(u[: j + 1]) - sum(v[: j + 1]) for j in range(count)] for u, v in zip(k, e))
    return {"K": k, "E": e, "D": d, "B": tuple([x - y for x, y in zip(u, v)] for u, v in zip(k, d))}[name]


def end_polynomials(name: str) -> list[float]:
    """The two series, economized for the range below the pieces, with their coefficients side by side: b₀, a₀, b₁, …"""

    def economized(series: list[Fraction]) -> list[float]:
        rest = [mp.convert(c) for c in series[:0:-1]]
        fit = mp.chebyfit(lambda x: mp.polyval(rest, x), [0, mp.mpf(2) ** OCTAVES[0]], END_DEGREE)
        return [float(series[0]), *map(float, fit[::-1])]

    a, b = map(economized, near_one(name))
    return [c for pair in zip(b, a) for c in pair]


def table_module(name: str) -> str:
    rows, error = pieces(name)
    lines = "\n".join(f"    {', '.join(map(repr, row))}," for row in rows)
    return f"""import type {{ Table }} from "./table";

/** {name} for every mc > 0. The largest relative error found in a seed is {mp.nstr(error, 2)}. */
export const {name}_TABLE: Table = {{
  small: {end_polynomials(name)},
  large: {end_polynomials(TABLES[name])},
  grows: {"true" if name == "E" else "false"},
  // prettier-ignore
  seeds: [
{lines}
  ],
}};
"""

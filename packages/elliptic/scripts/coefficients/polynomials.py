"""The polynomials that the scalar code and the SIMD kernels share."""

from collections.abc import Callable
from dataclasses import dataclass
from math import prod

import mpmath as mp
from series import Grid, Series, carlson, exponents, first_kind_grid, small_angle, small_angle_grid, third_kind_grid
from series import weierstrass, weierstrass_grid

Terms = dict[tuple[int, ...], float]  # exponents of the variables -> coefficient


@dataclass
class Polynomial:
    name: str
    variables: list[str]
    terms: Terms
    doc: str


def fitted(name: str, what: str, f: Callable[[mp.mpf], mp.mpf], low: float, high: float, degree: int) -> Polynomial:
    """f(x) − 1 as x times a Chebyshev interpolant, for f(0) = 1."""
    fit = [float(c) for c in mp.chebyfit(lambda x: (f(x) - 1) / x, [low, high], degree)]
    error = max(abs(1 + x * mp.polyval(fit, x) - f(x)) for x in mp.linspace(low, high, 400) if x)
    doc = f"{what} − 1 for {low} ≤ x ≤ {high}. The largest error found is {mp.nstr(error, 2)}."
    return Polynomial(name, ["x"], {(j + 1,): c for j, c in enumerate(fit[::-1])}, doc)


def economized(name: str, what: str, weights: dict[str, int], order: int, series: Series, grid: Callable[[int], Grid]) -> Polynomial:
    """A least-squares fit of this order to a long series. It reaches nearly twice as far as the series cut there."""

    def monomial(point: tuple[mp.mpf, ...], powers: tuple[int, ...]) -> mp.mpf:
        return prod(x**power for x, power in zip(point, powers) if power)

    def totals(terms: Series | Terms, points: Grid) -> mp.matrix:
        exact = [(mp.convert(c), powers) for powers, c in terms.items()]
        return mp.matrix([mp.fdot((c, monomial(point, powers)) for c, powers in exact) for point in points])

    monomials = [powers for powers, _ in exponents(list(weights.values()), order)]
    rows = mp.matrix([[monomial(point, powers) for powers in monomials] for point in grid(4)])
    with mp.workdps(120):  # the normal equations square the condition number
        fit = mp.lu_solve(rows.T * rows, rows.T * totals(series, grid(4)))
    terms = dict(zip(monomials, map(float, fit)))
    error = mp.norm(totals(terms, grid(5)) - totals(series, grid(5)), mp.inf)
    return Polynomial(name, list(weights), terms, f"{what}\nThe largest error found is {mp.nstr(error, 2)}.")


def sine_squared_tail(x: mp.mpf) -> mp.mpf:
    return mp.hyper([1], [6.5, 7], -x)


def nome_over_leading_term(x: mp.mpf) -> mp.mpf:
    """q / λ at x = λ⁴, where 2λ = (1 − √kc) / (1 + √kc)."""
    leading = mp.root(x, 4)
    mc = ((1 - 2 * leading) / (1 + 2 * leading)) ** 4
    return mp.exp(-mp.pi * mp.ellipk(mc) / mp.ellipk(1 - mc)) / leading


def nome_logarithm(x: mp.mpf) -> mp.mpf:
    return 2 * (mp.log(16 / x) - mp.pi * mp.ellipk(1 - x) / mp.ellipk(x)) / x


def scalar_polynomials() -> list[Polynomial]:
    """Those that no kernel needs."""
    return [
        fitted("exponentialExcess", "(eˣ − 1) / x", lambda x: mp.expm1(x) / x, -0.35, 0.35, 12),
        fitted("nomeExcess", "With x = λ⁴ (DLMF 19.5.5), the nome q / λ", nome_over_leading_term, 0, 0.0046, 9),
        fitted("nomeLogarithmExcess", "With q the nome of m = x, 2 ln(16 q / x) / x", nome_logarithm, 0, 0.01, 6),
    ]


def polynomials() -> list[Polynomial]:
    return [
        fitted("arctangentExcess", "arctan(√x) / √x", lambda x: mp.hyp2f1(0.5, 1, 1.5, -x), -0.125, 0.172, 14),
        fitted("cotangentExcess", "√x cot √x", lambda x: mp.sqrt(x) * mp.cot(mp.sqrt(x)), 0, 0.62, 10),
        fitted("logarithmExcess", "artanh(√x) / √x", lambda x: mp.hyp2f1(0.5, 1, 1.5, x), 0, 0.0295, 7),
        fitted("sineSquaredTail", "(The series of sin² √x from its term in x⁶ on) / (that term)", sine_squared_tail, 0, 0.62, 6),
        economized(
            "firstKindSeries",
            "R_F(1 − X, 1 − Y, 1 − Z) − 1, where X + Y + Z = 0 and none exceeds 0.15 in size (DLMF 19.19.7).",
            {"e2": 2, "e3": 3},
            13,
            carlson(1, [2, 3], 26),
            first_kind_grid,
        ),
        economized(
            "thirdKindSeries",
            "R_J(1 − X, 1 − Y, 1 − Z, 1 − P) − 1, where X, Y, Z, P and P sum to 0 and their sizes to 0.18 at most.",
            {"e2": 2, "e3": 3, "e4": 4, "e5": 5},
            11,
            carlson(3, [2, 3, 4, 5], 18),
            third_kind_grid,
        ),
        economized(
            "smallAngleSeries",
            "(E(φ) / φ − 1) / (−a / 6) − 1, where a = mφ² and x = φ², and neither exceeds 0.02 in size.",
            {"a": 1, "x": 1},
            6,
            small_angle(14),
            small_angle_grid,
        ),
        economized(
            "weierstrassSeries",
            "v² ℘(v) − 1, where a = g₂v⁴ / 20, b = g₃v⁶ / 28, and v is within 0.3 of the way to a pole (DLMF 23.9.2).",
            {"a": 2, "b": 3},
            13,
            weierstrass(24),
            weierstrass_grid,
        ),
    ]


def split(value: mp.mpf, parts: int) -> list[float]:
    """A sum of doubles, all but the last of 26 bits, so that their products with an integer below 2²⁷ are exact."""
    if parts == 1:
        return [float(value)]
    with mp.workprec(26):
        high = +value
    return [float(high), *split(value - high, parts - 1)]


def constants() -> dict[str, dict[str, float]]:
    return {
        "HalfPi": dict(zip(["High", "Middle", "Low"], split(mp.pi / 2, 3))),
        "Ln2": dict(zip(["High", "Low"], split(mp.log(2), 2))),
    }

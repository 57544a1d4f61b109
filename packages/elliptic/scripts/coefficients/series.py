"""The exact power series behind the polynomials of several variables, and grids over the ranges where they are used."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations_with_replacement, product
from math import factorial, gcd, prod

import mpmath as mp

Series = dict[tuple[int, ...], Fraction]  # exponents of the variables -> coefficient
Grid = Iterator[tuple[mp.mpf, ...]]


def exponents(weights: list[int], order: int) -> Iterator[tuple[tuple[int, ...], int]]:
    """Every monomial of weighted degree 1 to `order`, with that degree."""
    for powers in product(*(range(order // weight + 1) for weight in weights)):
        degree = sum(power * weight for power, weight in zip(powers, weights))
        if 0 < degree <= order:
            yield powers, degree


def carlson(a: int, weights: list[int], order: int) -> Series:
    """DLMF 19.19.7 less its leading 1, for R_F (a = 1) or R_J (a = 3), in the elementary symmetric functions."""
    terms = {}
    for powers, degree in exponents(weights, order):
        rising = prod(Fraction(2 * j + 1, 2) for j in range(sum(powers)))
        sign = (-1) ** (sum(powers) + degree)
        terms[powers] = sign * rising / prod(map(factorial, powers)) * Fraction(a, 2 * degree + a)
    return terms


def weierstrass(order: int) -> Series:
    """The Laurent coefficients of ℘ (DLMF 23.9.5), each a polynomial in c₂ and c₃."""
    c = {2: {(1, 0): Fraction(1)}, 3: {(0, 1): Fraction(1)}}
    for n in range(4, order + 1):
        c[n] = {}
        for j in range(2, n - 1):
            for ((i1, j1), u), ((i2, j2), v) in product(c[j].items(), c[n - j].items()):
                key = (i1 + i2, j1 + j2)
                c[n][key] = c[n].get(key, 0) + 3 * u * v / ((2 * n + 1) * (n - 3))
    return {powers: value for row in c.values() for powers, value in row.items()}


def small_angle(order: int) -> Series:
    """E(φ) = φ (1 − a (1 + series) / 6) in a = mφ² and x = φ², by the binomial series of its integrand."""
    sine_squared = [Fraction((-4) ** j * 2, factorial(2 * j + 2)) for j in range(order + 1)]  # sin²θ / θ² in θ²
    terms, power, binomial = {}, sine_squared, Fraction(-1, 2)
    for i in range(order + 1):
        terms |= {(i, j): -6 * binomial * power[j] / (2 * (i + j) + 3) for j in range(order + 1 - i) if i + j}
        power = [sum(power[k] * sine_squared[j - k] for k in range(j + 1)) for j in range(order + 1)]
        binomial *= Fraction(2 * i + 1, 2 * i + 4)
    return terms


def sizes(count: int) -> list[mp.mpf]:
    """Points of (0, 1] that crowd towards 1, where a fit is hardest."""
    return [mp.sinpi(mp.mpf(j) / (2 * count)) for j in range(1, count + 1)]


def symmetric_functions(deviations: list[mp.mpf]) -> tuple[mp.mpf, ...]:
    """E₂, E₃ and so on."""
    e = [1]
    for x in deviations:
        e = [high + x * low for high, low in zip([*e, 0], [0, *e])]
    return tuple(e[2:])


def first_kind_grid(count: int) -> Grid:
    for size, shape, sign in product(sizes(3 * count), [0, *sizes(2 * count)], (1, -1)):
        x = sign * mp.mpf("0.15") * size
        yield symmetric_functions([x, -x * shape / 2, x * shape / 2 - x])


def third_kind_grid(count: int) -> Grid:
    directions = [d for d in combinations_with_replacement(range(-count, count + 1), 3) if gcd(*d) == 1]
    for size, direction in product(sizes(6), directions):
        deviations = [*direction, -sum(direction) / 2, -sum(direction) / 2]
        yield symmetric_functions([mp.mpf("0.18") * size * x / sum(map(abs, deviations)) for x in deviations])


def weierstrass_grid(count: int) -> Grid:
    """c₂v⁴ and c₃v⁶ of the ℘ in src/jacobi/tuned.ts, for βv² ≤ αv² ≤ 0.86."""
    for size, shape in product(sizes(4 * count), [0, *sizes(4 * count)]):
        a = mp.mpf("0.86") * size
        b = a * shape**2
        yield (a * a - a * b + b * b) / 15, (a + b) * (b - 2 * a) * (a - 2 * b) / 189


def small_angle_grid(count: int) -> Grid:
    for i, j in product(range(4 * count + 1), repeat=2):
        yield mp.mpf("0.02") * mp.cospi(mp.mpf(i) / (4 * count)), mp.mpf("0.01") * (1 + mp.cospi(mp.mpf(j) / (4 * count)))

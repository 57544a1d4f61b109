"""The classical families in mpmath, from hypergeometric series and gamma functions rather than the recurrence."""

import math
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate

from mpmath import mp, mpf
from mpmath.libmp import to_rational

mp.dps = 60


def fraction(x: mpf) -> Fraction:
    return Fraction(*to_rational(x._mpf_))


def terminating_series(k: int, upper: list[mpf], lower: mpf, z: Fraction) -> mpf:
    """The hypergeometric series with upper parameters -k and `upper`, summed in fixed point.

    Its terms cancel to thousands of digits. mpmath's `hyper` gives the same, but finds the precision by slow trials.
    """
    tops, bottom = [fraction(a) for a in upper], fraction(lower)
    above = z.numerator * bottom.denominator
    below = z.denominator * math.prod(a.denominator for a in tops)
    common = math.gcd(above, below)
    ratios = [
        (
            (j - k) * math.prod(a.numerator + j * a.denominator for a in tops) * (above // common),
            (j + 1) * (bottom.numerator + j * bottom.denominator) * (below // common),
        )
        for j in range(k if z else 0)
    ]
    # A rounding is magnified by no more than the largest term, since the terms rise and then fall.
    lost = math.ceil(max(accumulate((math.log2(abs(p)) - math.log2(q) for p, q in ratios), initial=0)))
    for spare in (400, 1600, 6400, 25600, 102400):
        term = total = 1 << (lost + spare)
        for p, q in ratios:
            term = term * p // q
            total += term
        if abs(total).bit_length() > lost + 200:
            break
    return mp.ldexp(mpf(total), -lost - spare)


@dataclass
class Family:
    """Roots, from a family's `derivative` and Jacobi matrix."""

    def derivative(self, n: int, x: mpf, order: int) -> mpf:
        raise NotImplementedError

    def matrix_entries(self, k: int) -> tuple[mpf, mpf]:
        """The k-th diagonal entry from 0, and the square of the entry after it."""
        raise NotImplementedError

    def rough_roots(self, n: int) -> list[float]:
        from scipy.linalg import eigvalsh_tridiagonal  # Here, so that factors.py runs without SciPy.

        entries = [self.matrix_entries(k) for k in range(n)]
        beside = [float(mp.sqrt(square)) for _, square in entries[:-1]]
        return list(eigvalsh_tridiagonal([float(diagonal) for diagonal, _ in entries], beside))

    def root(self, n: int, i: int) -> mpf:
        x = mpf(self.rough_roots(n)[i])
        for _ in range(4):
            x -= self.derivative(n, x, 0) / self.derivative(n, x, 1)
        return x


@dataclass
class Jacobi(Family):
    """P(alpha, beta), rescaled so that its value at 1 is that of the named family (DLMF Table 18.6.1)."""

    name: str
    alpha: mpf
    beta: mpf

    def scale(self, n: int) -> mpf:
        at_one = {"chebyshevT": 1, "chebyshevU": n + 1, "chebyshevV": 1, "chebyshevW": 2 * n + 1}
        if self.name == "gegenbauer":
            return mp.rf(2 * self.alpha + 1, n) / mp.rf(self.alpha + 1, n)
        return at_one[self.name] * mp.factorial(n) / mp.rf(self.alpha + 1, n) if self.name in at_one else mpf(1)

    def derivative(self, n: int, x: mpf, order: int) -> mpf:
        k, a, b = n - order, self.alpha + order, self.beta + order
        if k < 0 or (a == b and x == 0 and k % 2):
            return mpf(0)
        series = terminating_series(k, [k + a + b + 1], a + 1, (1 - fraction(x)) / 2)
        factor = mp.rf(n + self.alpha + self.beta + 1, order) / mpf(2) ** order
        return self.scale(n) * factor * mp.rf(a + 1, k) / mp.factorial(k) * series

    def norm(self, n: int) -> mpf:
        a, b, s = self.alpha, self.beta, self.alpha + self.beta
        below = (2 * n + s + 1) * mp.gamma(n + s + 1) * mp.factorial(n) if n else mp.gamma(s + 2)
        return abs(self.scale(n)) * mp.sqrt(2 ** (s + 1) * mp.gamma(n + a + 1) * mp.gamma(n + b + 1) / below)

    def weight(self, x: mpf) -> mpf:
        return (1 - x) ** self.alpha * (1 + x) ** self.beta

    def matrix_entries(self, k: int) -> tuple[mpf, mpf]:
        a, b, s = self.alpha, self.beta, self.alpha + self.beta
        t = 2 * k + s + 2
        diagonal = (b - a) / t * (s / (t - 2) if k else 1)
        rest = (k + 1) * (k + 1 + s) / (t - 1) if k else 1
        return diagonal, 4 * (k + 1 + a) * (k + 1 + b) / (t * t * (t + 1)) * rest


@dataclass
class Laguerre(Family):
    alpha: mpf

    def derivative(self, n: int, x: mpf, order: int) -> mpf:
        k, a = n - order, self.alpha + order
        if k < 0:
            return mpf(0)
        series = terminating_series(k, [], a + 1, fraction(x))
        return (-1) ** order * mp.rf(a + 1, k) / mp.factorial(k) * series

    def norm(self, n: int) -> mpf:
        return mp.sqrt(mp.gamma(n + self.alpha + 1) / mp.factorial(n))

    def weight(self, x: mpf) -> mpf:
        return x**self.alpha * mp.exp(-x)

    def matrix_entries(self, k: int) -> tuple[mpf, mpf]:
        return 2 * k + 1 + self.alpha, (k + 1) * (k + 1 + self.alpha)


@dataclass
class Hermite(Family):
    """The weight is exp(-slope x² / 2). Each polynomial is a Laguerre polynomial in x² (DLMF 18.7.19, 18.7.20)."""

    slope: int

    def derivative(self, n: int, x: mpf, order: int) -> mpf:
        if order > n:
            return mpf(0)
        half, odd = divmod(n - order, 2)
        inner = Laguerre(odd - mpf(0.5)).derivative(half, self.slope * x * x / 2, 0)
        value = (-2 * self.slope) ** half * mp.factorial(half) * (self.slope * x) ** odd * inner
        return self.slope**order * mp.ff(n, order) * value

    def norm(self, n: int) -> mpf:
        return mp.sqrt(mp.sqrt(2 * mp.pi / self.slope) * self.slope**n * mp.factorial(n))

    def weight(self, x: mpf) -> mpf:
        return mp.exp(-self.slope * x * x / 2)

    def matrix_entries(self, k: int) -> tuple[mpf, mpf]:
        return mpf(0), mpf(k + 1) / self.slope


def family(name: str, parameters: list[float]) -> Jacobi | Laguerre | Hermite:
    exact = [mpf(p) for p in parameters]
    if name.startswith("hermite"):
        return Hermite(2 if name == "hermite" else 1)
    if name in ("laguerre", "generalizedLaguerre"):
        return Laguerre(exact[0] if exact else mpf(0))
    if name == "gegenbauer":
        return Jacobi(name, exact[0] - 0.5, exact[0] - 0.5)
    fixed = {
        "legendre": (0, 0),
        "chebyshevT": (-0.5, -0.5),
        "chebyshevU": (0.5, 0.5),
        "chebyshevV": (-0.5, 0.5),
        "chebyshevW": (0.5, -0.5),
    }
    return Jacobi(name, *map(mpf, exact or fixed[name]))

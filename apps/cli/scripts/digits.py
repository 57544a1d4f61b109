"""Writes test/fixtures/digits.json: what commands with --digits must print, from mpmath. --check compares instead."""

import json
import sys
from pathlib import Path

import mpmath as mp
from mpmath import ellipe, ellipf, ellipfun, ellipk, ellippi, j, mpc, mpf, pi

mp.mp.dps = 400
HALF, THIRD = mpf(1) / 2, mpf(1) / 3
TAU = mpc(0.25, 1)
Q = mp.expjpi(TAU)
# The lattice with g2 = 4 and g3 = 0 has the roots 1, 0 and -1 (DLMF 23.6.21).
WP = lambda z: -1 + 2 / ellipfun("sn", z * mp.sqrt(2), HALF) ** 2
Z = mpc(0.5, 0.25)

# A command, its digits, and the value in the last column of each row.
CASES = [
    ("K --k 0.1", 200, [ellipk(mpf("0.01"))]),
    ("K --m 0.1:0.1:0.3", 40, [ellipk(mpf(i) / 10) for i in (1, 2, 3)]),
    ("F --phi 30deg --m 1/2", 40, [ellipf(pi / 6, HALF)]),
    ("E --phi 30:30:120 --degrees --m 1/3", 50, [ellipe(i * pi / 6, THIRD) for i in (1, 2, 3, 4)]),
    ("F --phi 1:pi:5 --m 1/3", 30, [ellipf(1 + i * pi, THIRD) for i in (0, 1)]),
    ("Pi --n 1/3 --phi pi/2,-3pi/4 --m 1/2", 30, [ellippi(THIRD, phi, HALF) for phi in (pi / 2, -3 * pi / 4)]),
    ("cn --u 1e50pi --m 1/2", 25, [ellipfun("cn", 10**50 * pi, HALF)]),
    ("RJ --x 1 --y 2 --z 3 --p pi", 30, [mp.elliprj(1, 2, 3, pi)]),
    ("nome --m 0.5", 10, [mp.exp(-pi)]),
    ("K --k 0.5 --gradient", 10, [mp.diff(lambda k: ellipk(k * k), HALF)]),
    ("F --phi 30 --m 0.5 --degrees --gradient", 10, [mp.diff(lambda m: ellipf(pi / 6, m), HALF)]),
    ("K --m 4+0i,1-i", 10, [ellipk(4), ellipk(1 - j)]),
    ("sn --u 1+i --m 0.5", 10, [ellipfun("sn", 1 + j, HALF)]),
    ("theta2 --z 1 --tau 0.25+i", 10, [mp.jtheta(2, 1, Q)]),
    ("theta1 --z 1+i --q 0.1", 10, [mp.jtheta(1, 1 + j, mpf("0.1"))]),
    ("eta --tau 0.25+i", 10, [mp.eta(TAU)]),
    ("lambda --tau 0.25+i", 10, [mp.mfrom(q=Q)]),
    ("j --tau 0.25+i", 10, [1728 * mp.kleinj(TAU)]),
    ("wp --z 0.5+0.25i --g2 4 --g3 0", 10, [WP(Z)]),
    ("wpPrime --z 0.5+0.25i --g2 4 --g3 0", 10, [mp.diff(WP, Z)]),
    ("arcwp --w 2+i --g2 4 --g3 0", 10, [mp.elliprf(1 + j, 2 + j, 3 + j)]),
    ("Plm --l 3 --m 1 --x 0.5", 10, [mp.legenp(3, 1, HALF)]),
    ("Ylm --l 3 --m 1 --polar 60 --azimuth 30 --degrees", 10, [mp.spherharm(3, 1, pi / 3, pi / 6)]),
    ("realYlm --l 1 --m -1 --x 0 --y 3 --z 4", 10, [mp.sqrt(3 / (4 * pi)) * 3 / 5]),
    ("zernike --n 3 --m 1 --rho 0.5 --angle 30deg", 10, [(3 * HALF**3 - 2 * HALF) * mp.cos(pi / 6)]),
    ("poly legendre 2 --roots", 10, [-mp.sqrt(THIRD), mp.sqrt(THIRD)]),
]


def text(value, digits):
    if isinstance(value, mpc):
        return f"{text(value.real, digits)}{'-' if value.imag < 0 else '+'}{text(abs(value.imag), digits)}i"
    return mp.nstr(value, digits, strip_zeros=False, min_fixed=-7)


rows = [[f"{line} --digits {digits}", [text(value, digits) for value in values]] for line, digits, values in CASES]
path = Path(__file__).parent.parent / "test/fixtures/digits.json"
if "--check" in sys.argv:
    sys.exit(None if json.loads(path.read_text()) == rows else f"{path} is out of date")
path.write_text(json.dumps(rows) + "\n")

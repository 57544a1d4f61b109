"""Prints the values that the guides in docs/guides claim, without the library or any elliptic function of mpmath.

The filter comes from SciPy. The rest comes from each problem's own differential equation or integral.
"""

import numpy as np
from mpmath import cos, findroot, hypot, linspace, mp, mpc, mpf, nstr, odefun, pi, quad, radians, sin, sqrt
from scipy import optimize, signal
from scipy.integrate import solve_ivp

mp.dps = 25
GRAVITY = mpf("9.81")
MU0 = 4 * pi / 10**7


def show(name, *values):
    print(name, *(nstr(mpf(value), 17, min_fixed=-7) for value in values))


def pendulum():
    for degrees in (10, 90, 170):
        start = radians(degrees)
        motion = odefun(lambda t, y: [y[1], -GRAVITY * sin(y[0])], 0, [start, 0])
        show(f"period{degrees}", 4 * findroot(lambda t: motion(t)[0], (0.4, 1.4), solver="anderson"))
    show("motion", *motion(1))


def magnetic_field():
    a, half, rho = mpf("0.05"), mpf("0.1"), mpf("0.03")
    angles = linspace(0, pi, 5)

    def loop(z):
        """The Biot-Savart integral for a current of 1 A."""
        scale = MU0 * a / (2 * pi)
        cube = lambda phi: (a**2 + rho**2 + z**2 - 2 * a * rho * cos(phi)) ** 1.5
        radial = quad(lambda phi: z * cos(phi) / cube(phi), angles, method="gauss-legendre")
        axial = quad(lambda phi: (a - rho * cos(phi)) / cube(phi), angles, method="gauss-legendre")
        return scale * mpc(radial, axial)

    field = 10 * loop(mpf("0.02"))
    show("loop", field.real, field.imag)
    show("loopAxis", MU0 * 10 * a**2 / (2 * hypot(a, mpf("0.02")) ** 3))
    density = 1000 / (2 * half)
    field = density * quad(lambda at: loop(mpf("0.08") - at), linspace(-half, half, 6), method="gauss-legendre")
    show("solenoid", field.real, field.imag)
    show("solenoidAxis", MU0 * density * half / hypot(a, half))


def elliptic_filter():
    zeros, poles, gain = signal.ellipap(5, 1, 40)
    for i, pole in enumerate(sorted((p for p in poles if p.imag >= 0), key=lambda p: -p.imag)):
        show(f"pole{i}", pole.real, pole.imag)
    show("zeros", *sorted(z.imag for z in zeros if z.imag > 0))
    show("gain", gain)
    decibels = lambda w: 20 * np.log10(abs(signal.freqs_zpk(zeros, poles, gain, [w])[1][0]))
    show("response", decibels(2.0))
    show("stopband", optimize.brentq(lambda w: decibels(w) + 40, 1, 1.25, xtol=1e-15))


def ellipse():
    length = lambda t: quad(lambda x: hypot(5 * sin(x), 2 * cos(x)), linspace(0, t, 17))
    perimeter = length(2 * pi)
    show("perimeter", perimeter, perimeter / 24)
    show("arcs", length(pi / 12), length(pi / 2) - length(5 * pi / 12))
    for name, s in (("point", perimeter / 24), ("moving", 100)):
        t = findroot(lambda t: length(t) - s, 2 * pi * s / perimeter)
        show(name, 5 * cos(t), 2 * sin(t))


def conformal_map():
    """The Schwarz-Christoffel integral, with k chosen to make the rectangle 3 wide and 2 high."""
    quarter = lambda m: quad(lambda x: 1 / sqrt(1 - m * sin(x) ** 2), [0, pi / 2])
    m = findroot(lambda m: quarter(1 - m) / (2 * quarter(m)) - mpf(2) / 3, 0.2)
    slope = lambda t: 1.5 / (quarter_period * sqrt(1 - t**2) * sqrt(1 - m * t**2))
    quarter_period = quarter(m)
    show("corner", 1 / sqrt(m))
    image = quad(slope, [0, mpc(1, 1)])
    show("image", image.real, image.imag)
    show("centre", findroot(lambda y: quad(slope, [0, mpc(0, y)]).imag - 1, 1.5))


def fitting():
    """The readings are a simulated swing with noise of 1 degree. The fit integrates the equation of motion."""
    times = np.arange(1, 17) / 4

    def swing(length, amplitude):
        equation = lambda t, y: [y[1], -9.81 / length * np.sin(y[0])]
        return solve_ivp(equation, (0, 4), [amplitude, 0], "DOP853", times, rtol=1e-13, atol=1e-13).y[0]

    readings = np.round(np.degrees(swing(0.8, np.radians(140))) + np.random.default_rng(1).normal(size=16), 1)
    print("readings", *readings)
    residuals = lambda p: swing(*p) - np.radians(readings)
    fit = optimize.least_squares(residuals, [0.75, 2.5], "3-point", xtol=1e-14, ftol=None, gtol=None)
    errors = np.sqrt(np.diag(np.linalg.inv(fit.jac.T @ fit.jac)) * 2 * fit.cost / (len(times) - 2))
    show("fit", fit.x[0], np.degrees(fit.x[1]), errors[0], np.degrees(errors[1]))


for guide in (pendulum, magnetic_field, elliptic_filter, ellipse, conformal_map, fitting):
    guide()

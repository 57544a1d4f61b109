// A lattice from either of its descriptions: its invariants or its half-periods.
import { add, complex, copy, div, isBounded, isZero, mul, size, square, times, type Complex } from "../arithmetic";
import { cellOf, lessPeriods } from "../theta/periods";
import { imageOf, reduceBasis, type Basis } from "../theta/reduction";
import { infinity, notANumber } from "../values";
import { solveCubic } from "./cubic";
import { frameOf, type Frame } from "./functions";

export interface Shape {
  frame: Frame;
  g2: Complex;
  g3: Complex;
  omega1: Complex;
  omega3: Complex;
  /** ℘ at ω₁, ω₁ + ω₃ and ω₃. */
  roots: [Complex, Complex, Complex];
  /** Whether the lattice is its own mirror image in the real axis, so that the functions are real on that axis. */
  isReal: boolean;
}

/** The directions in which a lattice can have a mirror line, as multiples of a reduced ω₁ and ω₃. */
const MIRROR_LINES = [
  [1, 0],
  [0, 1],
  [1, 1],
  [-1, 1],
  [1, 2],
  [-1, 2],
  [2, 1],
  [-2, 1],
];

function undefinedShape(): Shape {
  const [g2, g3, omega1, omega3, e1, e2, e3] = Array.from({ length: 7 }, notANumber);
  return { frame: frameOf(omega1, omega1), g2, g3, omega1, omega3, roots: [e1, e2, e3], isReal: false };
}

/** Whether the conjugate of z is exactly a point of the lattice that the basis spans. */
function hasMirrorImage({ re, im }: Complex, { omega1, omega3, tau }: Basis): boolean {
  const z = complex(re, -im);
  const { across, up } = cellOf(div(z, omega1), tau);
  return isZero(lessPeriods(lessPeriods(z, up, omega3), across, omega1));
}

function isOnAnAxis({ re, im }: Complex): boolean {
  return re === 0 || im === 0;
}

/** Makes the roots of a real cubic exactly real, or one of them real and the others exactly conjugate. */
function mirrorRoots(roots: Complex[], areAllReal: boolean): void {
  const [real, second, third] = [...roots].sort((a, b) => Math.abs(a.im) - Math.abs(b.im));
  real.im = 0;
  if (areAllReal) second.im = 0;
  else third.re = second.re;
  third.im = 0 - second.im;
}

export function fromHalfPeriods(omega1: Complex, omega3: Complex): Shape {
  if (!isBounded(omega1) || !isBounded(omega3)) return undefinedShape();
  const orientation = Math.sign(div(omega3, omega1).im);
  if (!orientation) {
    throw new RangeError(
      `weierstrass: omega1 and omega3 must not lie in one line through 0, but got ${written(omega1)} and ${written(omega3)}`,
    );
  }
  const basis = reduceBasis(omega1, times(orientation, omega3));
  const frame = frameOf(basis.omega1, basis.tau);
  const e1 = copy(frame.roots[imageOf(basis, 2).index - 2]);
  const e2 = copy(frame.roots[imageOf(basis, 3).index - 2]);
  const e3 = copy(frame.roots[imageOf(basis, 4).index - 2]);
  const isReal = hasMirrorImage(basis.omega3, basis) && hasMirrorImage(basis.omega1, basis);
  if (isReal) mirrorRoots([e1, e2, e3], isOnAnAxis(basis.omega1) && isOnAnAxis(basis.omega3));
  // DLMF 23.3.6 and 23.3.7.
  const g2 = times(2, add(add(square(e1), square(e2)), square(e3)));
  const g3 = times(4, mul(mul(e1, e2), e3));
  if (isReal) g2.im = g3.im = 0;
  return { frame, g2, g3, omega1, omega3, roots: [e1, e2, e3], isReal };
}

function written({ re, im }: Complex): string {
  return `${re} ${im < 0 ? "−" : "+"} ${Math.abs(im)}i`;
}

/** The usual basis of a real lattice: ω₁ > 0, and ω₃ above the real axis, with a real part of 0 or ω₁ / 2 (DLMF 23.5). */
function realBasis({ omega1, omega3 }: Basis): [Complex, Complex] {
  const along = ([j, k]: number[]): Complex => add(times(j, omega1), times(k, omega3));
  const slant = (line: number[]): number => Math.abs(along(line).im) / size(along(line));
  const line = MIRROR_LINES.reduce((best, next) => (slant(next) < slant(best) ? next : best));
  const length = Math.abs(along(line).re);
  const other = line[1] === 1 ? omega1 : omega3;
  const isRhombic = Math.round((2 * other.re) / length) % 2 !== 0;
  return [complex(length, 0), complex(isRhombic ? length / 2 : 0, Math.abs(other.im))];
}

/** A zero discriminant: ℘ is trigonometric, with one finite half-period (DLMF 23.5.2 in the limit). */
function singlyPeriodic(
  g2: Complex,
  g3: Complex,
  isReal: boolean,
  finite: Complex,
  [simple, double]: Complex[],
): Shape {
  const frame = frameOf(finite, complex(0, Infinity));
  const shape = { frame, g2, g3, isReal };
  if (isReal) simple.im = double.im = 0;
  if (isReal && g3.re < 0) {
    return {
      ...shape,
      omega1: infinity(),
      omega3: complex(0, Math.abs(finite.im)),
      roots: [double, copy(double), simple],
    };
  }
  const omega1 = isReal ? complex(finite.re, 0) : finite;
  return {
    ...shape,
    omega1,
    omega3: isReal ? complex(0, Infinity) : infinity(),
    roots: [simple, double, copy(double)],
  };
}

export function fromInvariants(g2: Complex, g3: Complex): Shape {
  if (!isBounded(g2) || !isBounded(g3)) return undefinedShape();
  const isReal = g2.im === 0 && g3.im === 0;
  if (isZero(g2) && isZero(g3)) {
    const frame = frameOf(undefined, complex(0, Infinity));
    return { frame, g2, g3, omega1: infinity(), omega3: complex(0, Infinity), roots: frame.roots, isReal };
  }
  const { roots, omega1, tau } = solveCubic(g2, g3);
  if (tau.im === Infinity) return singlyPeriodic(g2, g3, isReal, omega1, roots);
  const frame = frameOf(omega1, tau);
  const omega3 = mul(omega1, tau);
  if (!isReal) return { frame, g2, g3, omega1, omega3, roots, isReal };

  const [first, third] = realBasis(reduceBasis(omega1, omega3));
  const rootAt = (halfPeriod: Complex): Complex => {
    const { across, up } = cellOf(div(halfPeriod, omega1), tau);
    return roots[up % 2 === 0 ? 0 : across % 2 === 0 ? 2 : 1];
  };
  mirrorRoots(roots, third.re === 0);
  return {
    frame,
    g2,
    g3,
    omega1: first,
    omega3: third,
    roots: [rootAt(first), rootAt(add(first, third)), rootAt(third)],
    isReal,
  };
}

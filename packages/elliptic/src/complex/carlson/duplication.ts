// Carlson's duplication, carried out on the square roots a, b and c of x, y and z. The roots show which side of the cut an
// argument is on, have half the range of exponents, and need no branch to be chosen after the first.
import {
  add,
  assign,
  complex,
  copy,
  geometricMean,
  mul,
  plus,
  reciprocal,
  size,
  square,
  sub,
  times,
  type Complex,
} from "../arithmetic";

/** Three roots in the right half-plane, of which at most one is 0. */
export interface Roots {
  a: Complex;
  b: Complex;
  c: Complex;
}

/** R_F together with R_D or R_J, which one duplication gives at once. */
export interface Integrals {
  first: Complex;
  third: Complex;
  /** The sum of the sizes of the terms of R_J over its own size, with which its rounding error grows. It is 1 for R_D. */
  cancellation: number;
}

/** How far a root may be from the mean of the three, relative to it, for the series. */
export const SERIES_REACH = 0.1;

/** After one more step the arguments are within 0.05 of their mean, and 0.05¹³ is 1e-17. */
const SERIES_TERMS = 12;

/**
 * No duplication takes more steps. Roots that are as far apart as doubles allow take 14. The limit is reached only if two
 * roots cancel exactly, which is a logarithmic pole.
 */
export const MOST_STEPS = 40;

/** A copy that a duplication may overwrite. */
export function rootsOf(a: Complex, b: Complex, c: Complex): Roots {
  return { a: copy(a), b: copy(b), c: copy(c) };
}

/** Replaces x by (x + λ) / 4 = (a + b)(a + c) / 4, and likewise y and z. That leaves R_F unchanged (DLMF 19.26.18). */
export function duplicate({ a, b, c }: Roots): void {
  const ab = add(a, b);
  const bc = add(b, c);
  const ca = add(c, a);
  assign(a, times(0.5, geometricMean(ab, ca)));
  assign(b, times(0.5, geometricMean(ab, bc)));
  assign(c, times(0.5, geometricMean(bc, ca)));
}

/** Whether the roots are still too far apart for the series. */
export function areApart({ a, b, c }: Roots): boolean {
  const sum = add(add(a, b), c);
  return (
    size(sub(a, b)) + size(sub(b, c)) + size(sub(c, a)) > SERIES_REACH * Math.max(Math.abs(sum.re), Math.abs(sum.im))
  );
}

/**
 * R_F and R_J after one more step, which needs no root because the series is in x, y and z. `s` is the root of p after
 * that step. Without it p is z, which gives R_D. The series is DLMF 19.19.7, with the coefficients of
 * ((1 − Xu)(1 − Yu)(1 − Zu))^(−1/2) found by their recurrence.
 */
export function series({ a, b, c }: Roots, s?: Complex): Integrals {
  const mean = times(1 / 3, add(add(a, b), c));
  const inverse = reciprocal(mean);
  const half = times(0.5, inverse);
  const ab = mul(add(sub(a, mean), sub(b, mean)), half);
  const bc = mul(add(sub(b, mean), sub(c, mean)), half);
  const ca = mul(add(sub(c, mean), sub(a, mean)), half);
  // These are the deviations X, Y, Z and P with the opposite sign: x / mean² − 1 and so on.
  const x = add(add(ab, ca), mul(ab, ca));
  const y = add(add(ab, bc), mul(ab, bc));
  const z = add(add(bc, ca), mul(bc, ca));
  const p = copy(z);
  if (s !== undefined) {
    const offset = mul(sub(s, mean), inverse);
    assign(p, mul(offset, plus(2, offset)));
  }
  const e1 = add(add(x, y), z);
  const e2 = add(mul(x, y), mul(add(x, y), z));
  const e3 = mul(mul(x, y), z);

  const last = complex(1, 0);
  const second = complex(0, 0);
  const third = complex(0, 0);
  // The coefficient after division by 1 − Pu.
  const withPole = complex(1, 0);
  const firstKind = complex(0, 0);
  const thirdKind = complex(0, 0);
  for (let n = 1; n <= SERIES_TERMS; n++) {
    const h = 0.5 / n;
    const older = add(times(2 * h - 1, mul(e2, second)), times(3 * h - 1, mul(e3, third)));
    assign(third, second);
    assign(second, last);
    assign(last, add(older, mul(times(h - 1, e1), last)));
    assign(withPole, sub(last, mul(p, withPole)));
    assign(firstKind, add(firstKind, times(1 / (2 * n + 1), last)));
    assign(thirdKind, add(thirdKind, times(3 / (2 * n + 3), withPole)));
  }
  const cube = mul(square(inverse), inverse);
  return { first: add(inverse, mul(inverse, firstKind)), third: add(cube, mul(cube, thirdKind)), cancellation: 1 };
}

/** The same roots in order of size. */
export function ascending({ a, b, c }: Roots): Roots {
  if (size(a) > size(b)) return ascending({ a: b, b: a, c });
  return size(b) > size(c) ? ascending({ a, b: c, c: b }) : { a, b, c };
}

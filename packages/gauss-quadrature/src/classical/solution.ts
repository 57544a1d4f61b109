import { dd, ddAdd, ddDiv, ddMul, ddScale, exponentOf, type DoubleDouble } from "@lemniscate/core";
import { eigenvalue, type Equation } from "./equation";

/** A multiple of the polynomial at one point: there it is value · 2^exponent, and its derivative slope · 2^exponent. */
export interface Solution {
  x: DoubleDouble;
  value: DoubleDouble;
  slope: DoubleDouble;
  exponent: number;
}

/** Values are kept within this factor of 1, which leaves room to square them. */
const RANGE = 1e60;

/** The power of two to take out of a pair of values: 0 unless they have left the range. */
export function excessExponent(a: DoubleDouble, b: DoubleDouble): number {
  const size = Math.abs(a.hi) + Math.abs(b.hi);
  return size < RANGE && size > 1 / RANGE ? 0 : exponentOf(size);
}

/**
 * The polynomial of degree n at the mean of the weight, which lies among its roots, and how many roots lie above it.
 *
 * The equation ties each three successive derivatives together. Run downward from y⁽ⁿ⁺¹⁾ = 0 it is stable, and since
 * all roots are real, the changes of sign along the way count those above the point exactly (Budan and Fourier).
 */
export function solutionAtMean(equation: Equation, n: number): { start: Solution; rootsAbove: number } {
  const x = equation.mean();
  if (equation.symmetric) {
    const odd = n % 2;
    return { start: { x, value: dd(1 - odd), slope: dd(-odd), exponent: 0 }, rootsAbove: (n + odd) / 2 };
  }
  const sigma = equation.sigma(x);
  const sigmaSlope = equation.sigmaSlope(x);
  const tau = equation.tau(x);
  let value = dd(1);
  let slope = dd(0);
  let rootsAbove = 0;
  for (let k = n - 1; k >= 0; k--) {
    // The common factor is free, so the pair is multiplied by λₖ > 0 rather than divided by it.
    const sum = ddAdd(ddMul(ddAdd(tau, ddMul(dd(k), sigmaSlope)), value), ddMul(sigma, slope));
    if (sum.hi > 0 !== value.hi < 0) rootsAbove++;
    slope = ddMul(eigenvalue(equation, n, k), value);
    value = { hi: -sum.hi, lo: -sum.lo };
    const excess = excessExponent(value, slope);
    if (excess !== 0) [value, slope] = [ddScale(value, -excess), ddScale(slope, -excess)];
  }
  return { start: { x, value, slope, exponent: 0 }, rootsAbove };
}

/** 1 / (σ y′²), to which the weight at a root is proportional. */
export function weightAtRoot(sigma: DoubleDouble, slope: DoubleDouble): number {
  return ddDiv(dd(1), ddMul(sigma, ddMul(slope, slope))).hi;
}

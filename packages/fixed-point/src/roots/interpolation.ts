import { NONE, type Samples } from "./samples";

/**
 * The step from `best`, the end of the bracket [a, b] with the smaller residual, to the root of an interpolant, or NaN
 * if none is to be trusted. a is the newer end, c is the end that it replaced, and d is the one replaced before.
 */
export function interpolate({ x, y }: Samples, best: number, a: number, b: number, c: number, d: number): number {
  // The coordinates put the better end at u = 0 and the other at u = 1, with a slope of 1 between them, so that
  // nothing depends on the scale of x or f.
  const other = a + b - best;
  const span = x[other] - x[best];
  const rise = y[other] - y[best];
  const secant = -y[best] / rise;
  // A first secant that lands next to an end more often shows a strongly curved f than a root there.
  if (c === NONE) return secant > 1 / 32 ? secant * span : NaN;
  const uc = (x[c] - x[best]) / span;
  const ud = d === NONE ? NaN : (x[d] - x[best]) / span;
  const slopeC = (y[c] - y[best]) / rise / uc;
  const slopeD = d === NONE ? NaN : (y[d] - y[best]) / rise / ud;

  // This is Chandrupatla's test (Advances in Engineering Software 28, 1997) that the inverse parabola is monotonic.
  // Where it fails, f may still be straight on one side of a kink.
  const xi = (x[a] - x[b]) / (x[c] - x[b]);
  const phi = (y[a] - y[b]) / (y[c] - y[b]);
  if (!(phi * phi < xi && phi * (2 - phi) > xi)) {
    return Math.abs(slopeD / slopeC - 1) < 1 / 32 ? (secant / slopeC) * span : NaN;
  }
  const inverse = secant + (secant / slopeC - secant) * (y[other] / (y[other] - y[c]));

  // Two Newton steps lead on from the root of the inverse parabola to that of the cubic through all four samples.
  const second = (slopeC - 1) / (uc - 1);
  const third = ((slopeD - 1) / (ud - 1) - second) / (ud - uc) || 0;
  let u = inverse;
  for (let steps = 0; steps < 2; steps++) {
    const inner = second + (u - uc) * third;
    const chord = 1 + (u - 1) * inner;
    u -= (u * chord - secant) / (chord + u * (inner + (u - 1) * third));
  }
  return span * (Math.abs(u - inverse) < inverse / 2 ? u : inverse);
}

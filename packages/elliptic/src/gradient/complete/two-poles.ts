// With T = cot²θ, cel is the integral of (aT + b) / (T + p) over a quarter period, and its derivatives in p and mc are those
// of −(aT + b) / ((T + p)(T + q)), with q = p, and with q = mc and a factor ½. The textbook formulas split these into partial
// fractions, which divide by p − q. Gauss's transformation needs no such split: it takes a rational function with two poles
// to another, by sums of positive terms (Boros and Moll, Math. Comp. 71, 2002).

/** (aT² + bT + c) / ((T + p)(T + q)), where p is kept apart because both integrands share it. */
class Integrand {
  a = NaN;
  b = NaN;
  c = NaN;
  q = NaN;
}

/** The arguments of cel going in, and its derivatives coming out, in a reused record as parts.ts explains. */
export class CelSlopes {
  mc = NaN;
  p = NaN;
  a = NaN;
  b = NaN;
  inP = NaN;
  inMc = NaN;
  /** For `transform` and `integrate`: the product of the two means, and the pole p, at the present step. */
  product = NaN;
  pole = NaN;
}

const IN_P = /* @__PURE__ */ new Integrand();
const IN_MC = /* @__PURE__ */ new Integrand();

/** In this range of mc and |p|, no coefficient overflows. */
export function isWithinReach(x: number): boolean {
  return x >= 1e-20 && x <= 1e20;
}

/** Averages the integrand over T and product² / T, and writes it in the variable (T − product)² / 4T. */
function transform(f: Integrand, { product, pole }: CelSlopes): void {
  const { a, b, c, q } = f;
  const both = pole * q;
  const inverse = 1 / both;
  const sum = pole + q;
  const square = product * product;
  const outer = a * both + c;
  const inner = sum * (a * square + c) + b * (both + square);
  f.a = 0.5 * outer * inverse;
  f.b = (0.5 * product * outer + 0.125 * inner) * inverse;
  f.c = (square * (outer + a * square + b * sum) + product * inner + c * both) * (0.0625 * inverse);
  f.q = 0.25 * (q + product) * (q + product) * (pole * inverse);
}

/** Once the two means have met, at the root of `product`, the integral is elementary. It is left in `f.a`. */
function integrate(f: Integrand, { product, pole }: CelSlopes): void {
  const x = Math.sqrt(pole);
  const y = Math.sqrt(f.q);
  const z = Math.sqrt(product);
  const all = x * y * z;
  const sum = (f.a * (x * y + z * (x + y)) + f.b) * all + f.c * (x + y + z);
  f.a = ((Math.PI / 2) * sum) / (all * (x + y) * (y + z) * (z + x));
}

/**
 * Fills in the derivatives in p and mc, for mc and p within reach and p > 0, in at most 9 steps. If `isOfPi`, that in p is
 * taken at a = b = 1.
 */
export function findSlopes(slopes: CelSlopes, isOfPi: boolean): void {
  IN_P.a = IN_MC.a = 0;
  IN_P.b = isOfPi ? 1 : slopes.a;
  IN_P.c = isOfPi ? 1 : slopes.b;
  IN_MC.b = slopes.a;
  IN_MC.c = slopes.b;
  IN_P.q = slopes.pole = slopes.p;
  IN_MC.q = slopes.mc;
  let arithmetic = 1;
  let geometric = Math.sqrt(slopes.mc);
  // Means that are this close act as their geometric mean does, to within the square of the difference.
  while (Math.abs(arithmetic - geometric) > 2 ** -26 * arithmetic) {
    slopes.product = arithmetic * geometric;
    arithmetic = 0.5 * (arithmetic + geometric);
    geometric = Math.sqrt(slopes.product);
    transform(IN_P, slopes);
    transform(IN_MC, slopes);
    slopes.pole = IN_P.q;
  }
  slopes.product = arithmetic * geometric;
  integrate(IN_P, slopes);
  integrate(IN_MC, slopes);
  slopes.inP = -IN_P.a;
  slopes.inMc = -0.5 * IN_MC.a;
}

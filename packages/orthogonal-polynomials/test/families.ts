import fc from "fast-check";
import { chebyshevT, chebyshevU, chebyshevV, chebyshevW, hermite, hermiteE, laguerre, legendre } from "../src";
import { gegenbauer, generalizedLaguerre, jacobi, type Family } from "../src";

export const FIXED = { legendre, chebyshevT, chebyshevU, chebyshevV, chebyshevW, laguerre, hermite, hermiteE };

/** Evenly spread, where `fc.double` would crowd towards 0. */
export const between = (low: number, high: number) =>
  fc.noBias(fc.integer({ min: 1, max: 1e9 - 1 })).map((i) => low + ((high - low) * i) / 1e9);

export const anyFamily: fc.Arbitrary<Family> = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...Object.values(FIXED)) },
  between(-1, 10).map((alpha) => generalizedLaguerre(alpha)),
  between(-0.5, 10).map((lambda) => gegenbauer(lambda)),
  fc.tuple(between(-1, 10), between(-1, 10)).map(([alpha, beta]) => jacobi(alpha, beta)),
);

export const ulp = (x: number) => 2 ** Math.max(-1074, Math.floor(Math.log2(Math.abs(x))) - 52);

export const relativeError = (found: number, exact: number) => (found === exact ? 0 : Math.abs(found / exact - 1));

/** The documented limit of `evaluate`, in units. */
export const limitOf = (family: Family) => (family.domain[1] === 1 && !Object.values(FIXED).includes(family) ? 32 : 12);

/** A family that nothing has used yet. Making many others pushes any remembered one out. */
export function newFamily(make: (...parameters: number[]) => Family, ...parameters: number[]) {
  for (let i = 0; i < 64; i++) make(1000 + i / 2050, 0);
  return make(...parameters);
}

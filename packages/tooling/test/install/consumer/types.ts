// Compiled, never run, in a project that has installed the libraries. An export that lost its type fails too, since
// the errors expected below then do not occur.
import { ellipticK, type Modulus } from "@lemniscate/elliptic";
import * as batch from "@lemniscate/elliptic/batch";
import * as complex from "@lemniscate/elliptic/complex";
import * as gradient from "@lemniscate/elliptic/gradient";
import { byAgm, type Estimate } from "@lemniscate/elliptic/methods";
import * as precise from "@lemniscate/elliptic/precise";
import { findRoot } from "@lemniscate/fixed-point";
import { gaussRule, type Rule } from "@lemniscate/gauss-quadrature";
import { legendre } from "@lemniscate/orthopoly";
import { sumSeries } from "@lemniscate/series";

const moduli: Modulus[] = [{ k: 0.5 }, { m: 0.5 }, { kc: 0.5 }, { mc: 0.5 }];
export const values: number[] = moduli.map((modulus) => ellipticK(modulus));
export const column: Float64Array = batch.ellipticK({ m: [0.25, 0.5] });
export const estimates: Estimate[] = [byAgm.K(moduli[0]), findRoot(Math.cos, 1, 2), sumSeries((j) => 2 ** -j)];
export const point: complex.Complex = complex.weierstrass({ g2: 1, g3: { re: 0, im: 1 } }).p(0.5);
export const text: string = precise.ellipticF(1n, { m: "1/2" }, { digits: 50 });
export const slopes: number[] = [gradient.ellipticK({ k: 0.5 }).k, gradient.jacobiElliptic(1, { mc: 0.5 }).sn.mc];
export const rule: Rule = gaussRule(legendre, 5);

// A variable escapes the check for excess properties, so it is the harder case.
const twoKeys = { k: 0.5, m: 0.25 };

// @ts-expect-error a bare number could be k or m
ellipticK(0.5);
// @ts-expect-error two keys could disagree
ellipticK({ k: 0.5, m: 0.25 });
// @ts-expect-error two keys could disagree
ellipticK(twoKeys);
// @ts-expect-error no key names no modulus
ellipticK({});
// @ts-expect-error a bare number
byAgm.K(0.5);
// @ts-expect-error two keys could disagree
byAgm.K(twoKeys);
// @ts-expect-error a bare array
batch.ellipticK([0.25, 0.5]);
// @ts-expect-error two keys could disagree
batch.ellipticK(twoKeys);
// @ts-expect-error a bare complex number
complex.ellipticK(point);
// @ts-expect-error a bare nome could be q or τ
complex.theta3(0, 0.5);
// @ts-expect-error half of each description of a lattice
complex.weierstrass({ g2: 1, omega3: point });
// @ts-expect-error bare text could be k or m
precise.ellipticK("0.5", { digits: 50 });
// @ts-expect-error the derivative has the name that the modulus was given
export const wrongName: number = gradient.ellipticF(1, { k: 0.5 }).m;
// @ts-expect-error two keys could disagree
gradient.ellipticK(twoKeys);

// @ts-expect-error not a family
gaussRule("legendre", 5);
// @ts-expect-error not a degree
legendre.evaluate("3", 0.5);
// @ts-expect-error not a function
findRoot(1, 1, 2);
// @ts-expect-error `error` is a number
export const error: string = sumSeries((j) => 2 ** -j).error;

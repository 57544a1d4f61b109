// R_J by duplication, on the branch of its defining integral for all arguments.
//
// With s = √p and d = (s + a)(s + b)(s + c), a step adds 6 R_C(1, 1 + e) / d, where e = (p − x)(p − y)(p − z) / d²
// (Carlson, Numer. Algorithms 10, 1995). Principal values are proved only for arguments in the right half-plane. Elsewhere
// this term and the R_J that remains have cuts in different places, and between them the sum is off by a residue.
//
// Now 1 + e = 2s (p + λ) / d. Building its root from the roots of these factors, none of which crosses the negative axis,
// gives the term a cut exactly where the root of p + λ changes sign. There the two jumps cancel, so the sum is analytic
// in p, and either sign of that root will do. We take the one on the side of the other three, so that all four converge.
import { leadingPower } from "@lemniscate/core";
import { greater, median } from "../../elementary/select";
import {
  add,
  assign,
  complex,
  copy,
  div,
  isZero,
  mul,
  reciprocal,
  size,
  sqrt,
  square,
  sub,
  times,
  towards,
  type Complex,
} from "../arithmetic";
import { infinity } from "../values";
import { areApart, duplicate, rootsOf, series, SERIES_REACH, type Integrals, type Roots } from "./duplication";
import { withinRange } from "./range";
import { arctangentSeries, isSmall, rc } from "./rc";

/** Each step halves a root of p that is much the largest, and it can be 2⁵⁴⁰ times the others after two of them cancel. */
const MOST_STEPS = 600;

/** A root of (p + λ) / 4. */
function nextRoot({ a, b, c }: Roots, s: Complex): Complex {
  // The squares are taken in a unit in which they can neither overflow nor underflow.
  const sizeA = size(a);
  const sizeB = size(b);
  const sizeC = size(c);
  const unit = leadingPower(
    size(s) + Math.sqrt(greater(sizeA, greater(sizeB, sizeC))) * Math.sqrt(median(sizeA, sizeB, sizeC)),
  );
  const x = times(1 / unit, a);
  const y = times(1 / unit, b);
  const sum = add(square(times(1 / unit, s)), add(mul(x, y), mul(add(x, y), times(1 / unit, c))));
  // At p + λ = 0 the term and the rest have opposite logarithmic poles. A rounding error's distance from it they cancel.
  if (isZero(sum)) sum.re = Number.EPSILON / 4;
  return times(unit / 2, sqrt(sum));
}

/**
 * The principal root s, or −s if that is clearly nearer to the other roots. Near a right angle either will do, and the
 * margin keeps −s away from the negative axis, where its own root would jump.
 */
function beside({ a, b, c }: Roots, s: Complex): Complex {
  const sum = add(add(a, b), c);
  const direction = times(1 / size(sum), sum);
  return times(s.re * direction.re + s.im * direction.im < -0.05 * size(s) ? -1 : 1, s);
}

/** 6 R_C(1, 1 + e) / d, where `next` is the root of (p + λ) / 4. */
function term({ a, b, c }: Roots, s: Complex, next: Complex): Complex {
  const sa = add(s, a);
  const sb = add(s, b);
  const sc = add(s, c);
  const d = mul(mul(sa, sb), sc);
  // The first d is far below this, and a later one that is so much larger adds nothing.
  if (!(size(d) < 1e300)) return complex(0, 0);
  const overD = reciprocal(d);
  const e = mul(mul(mul(sub(s, a), sub(s, b)), sub(s, c)), overD);
  if (isSmall(e)) return times(6, mul(overD, arctangentSeries(e)));
  const root = mul(div(sqrt(times(8, s)), sqrt(sa)), div(next, mul(sqrt(sb), sqrt(sc))));
  // That has the right sign, but this has fewer roundings, unless its square underflows.
  if (size(root) > 1e-50)
    assign(root, towards(root, sqrt(times(8, mul(div(s, sa), mul(div(next, sb), div(next, sc)))))));
  return times(6, mul(overD, rc(complex(1, 0), root)));
}

function duplicateRJ(roots: Roots, rootP: Complex): Integrals {
  const { a, b, c } = roots;
  const s = copy(rootP);
  const sum = complex(0, 0);
  let sizes = 0;
  for (let step = 0, weight = 1; step < MOST_STEPS; step++, weight /= 4) {
    const next = nextRoot(roots, s);
    const gap = size(sub(s, a)) + size(sub(s, b)) + size(sub(s, c));
    if (!areApart(roots) && !(gap > 2 * SERIES_REACH * size(s))) {
      const { first, third } = series(roots, beside(roots, next));
      const rest = times(weight, add(term(roots, s, next), times(0.25, third)));
      const total = add(sum, rest);
      return { first, third: total, cancellation: (sizes + size(rest)) / size(total) };
    }
    const before = rootsOf(a, b, c);
    duplicate(roots);
    const chosen = beside(roots, next);
    const share = times(weight, term(before, s, chosen));
    assign(sum, add(sum, share));
    sizes += size(share);
    assign(s, chosen);
  }
  return { first: infinity(), third: infinity(), cancellation: 1 };
}

/** R_F and factor · R_J from the roots of their arguments. It overwrites those of x, y and z. */
export function rj(roots: Roots, s: Complex, factor: Complex): Integrals {
  return withinRange(duplicateRJ, roots, s, factor);
}

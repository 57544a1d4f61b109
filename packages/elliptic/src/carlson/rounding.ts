// The rounding errors of the three terms of R_J's principal value, for where those cancel and so magnify them.
import { dd, ddDiv, ddMul, ddProduct, productError, squareError, sumError } from "@lemniscate/core";
import { greater, lesser, median } from "../elementary/select";
import { parts, type Parts } from "../parts";
import type { Duplication } from "./duplication";

/** The relative error of the R_F that follows this duplication, found by repeating its steps with all that they lose. */
export function errorOfFirstKind({ x, y, z, weight }: Duplication): Parts {
  let total = 0;
  let lost = 0;
  for (let reached = 1; reached < weight; reached *= 2) {
    const rootX = Math.sqrt(x + total);
    const rootY = Math.sqrt(y + total);
    const rootZ = Math.sqrt(z + total);
    const missX = x + total - rootX * rootX - squareError(rootX, rootX * rootX) + sumError(x, total, x + total);
    const missY = y + total - rootY * rootY - squareError(rootY, rootY * rootY) + sumError(y, total, y + total);
    const missZ = z + total - rootZ * rootZ - squareError(rootZ, rootZ * rootZ) + sumError(z, total, z + total);
    const pair = rootX + rootY;
    const first = rootX * rootY;
    const second = rootZ * pair;
    const lambda = first + second;
    const fromRoots =
      (rootX > 0 ? ((missX + lost) * (rootY + rootZ)) / rootX : 0) +
      (rootY > 0 ? ((missY + lost) * (rootX + rootZ)) / rootY : 0) +
      (rootZ > 0 ? ((missZ + lost) * pair) / rootZ : 0);
    const fromProducts = productError(rootX, rootY, first) + productError(rootZ, pair, second);
    const fromSums =
      rootZ * sumError(rootX, rootY, pair) + sumError(first, second, lambda) + sumError(total, lambda, total + lambda);
    lost += 0.5 * fromRoots + fromProducts + fromSums;
    total += lambda;
  }
  // R_F goes as the inverse square root of its arguments, which are nearly equal by now.
  return parts((0.5 * lost) / ((x + y + z) / 3 + total), 0);
}

/**
 * The relative error that the first roots of x, y and z leave in R_J. Where it cancels with the other terms, most of
 * it is its own first term, which is about inversely proportional to (√p + √x)(√p + √y)(√p + √z).
 */
export function errorOfThirdKind({ x, y, z, p, weight }: Duplication): Parts {
  if (weight === 1) return parts(0, 0);
  const rootP = Math.sqrt(p);
  let error = 0;
  for (let j = 0; j < 3; j++) {
    const square = j === 0 ? x : j === 1 ? y : z;
    const root = Math.sqrt(square);
    if (root > 0) error += (square - root * root - squareError(root, root * root)) / (2 * root * (root + rootP));
  }
  return parts(error, 0);
}

/**
 * The error of f = R_C(a, b) that comes of rounding a = uv / w and b = pq / w, for v ≤ u ≤ w, p < 0 and the state's p as q.
 * The derivatives follow from 2 (a − b) a ∂f/∂a = √a − a f and a ∂f/∂a + b ∂f/∂b = −f / 2.
 */
export function errorOfElementary({ hi: f, lo: p }: Parts, { x, y, z, p: q }: Duplication): Parts {
  const w = greater(greater(x, y), z);
  const a = ddDiv(ddProduct(median(x, y, z), lesser(lesser(x, y), z)), dd(w));
  const b = ddMul(ddDiv(dd(p), dd(w)), dd(q));
  const byA = (Math.sqrt(a.hi) - a.hi * f) / (2 * (a.hi - b.hi));
  const byB = -0.5 * f - byA;
  return parts(a.hi > 0 ? (byB * ((p / w) * q - b.hi - b.lo)) / b.hi - (byA * a.lo) / a.hi : 0, 0);
}

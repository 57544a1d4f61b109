// What Carlson's integrals share: duplication leaves its state in these columns, and a second pass sums the series.
// A lane that is close enough stops while its neighbour goes on, so each gets the very bits of the scalar code.
import { COLUMN, get, put } from "./block";
import { firstKindSeries, thirdKindSeries } from "./coefficients";
import { low, parts } from "./elementary";
import { productError, upperHalf } from "./rounding";
import { abs, add, addMul, any, atMost, both, choose, div, equal, mul, splat, sqrt, squared, sub } from "./vector";
import { subMul, times } from "./vector";

const X: usize = memory.data(COLUMN);
const Y: usize = memory.data(COLUMN);
const Z: usize = memory.data(COLUMN);
const TOTAL: usize = memory.data(COLUMN);
const WEIGHT: usize = memory.data(COLUMN);

const P: usize = memory.data(COLUMN);
const MEAN: usize = memory.data(COLUMN);
const SUM: usize = memory.data(COLUMN);
const FACTOR: usize = memory.data(COLUMN);
const LOST: usize = memory.data(COLUMN);

export const LEAST: f64 = 1e-90;

/** See src/carlson/domain.ts. */
export function areModerate(x: v128, y: v128, z: v128): v128 {
  const least = splat(LEAST);
  const pairs = both(both(atMost(least, add(x, y)), atMost(least, add(y, z))), atMost(least, add(z, x)));
  return both(pairs, atMost(add(add(x, y), z), splat(1e90)));
}

/** λ, which one duplication adds to each argument. */
export function increment(rootX: v128, rootY: v128, rootZ: v128): v128 {
  return addMul(mul(rootX, rootY), rootZ, add(rootX, rootY));
}

/** Stores the arguments of R_F. */
export function putArguments(i: usize, x: v128, y: v128, z: v128): void {
  put(X, i, x);
  put(Y, i, y);
  put(Z, i, z);
}

export function putProgress(i: usize, total: v128, weight: v128): void {
  put(TOTAL, i, total);
  put(WEIGHT, i, weight);
}

/** factor · R_F, after any of the three duplications. See src/carlson/rf.ts. */
export function firstKind(i: usize, factor: v128): v128 {
  const hi = firstKindInParts(i, factor);
  return add(hi, low());
}

/** The same in two parts. */
export function firstKindInParts(i: usize, factor: v128): v128 {
  const total = get(TOTAL, i);
  const mean = times(1.0 / 3, add(add(get(X, i), get(Y, i)), get(Z, i)));
  const inverse = div(splat(1), add(mean, total));
  const dx = mul(sub(mean, get(X, i)), inverse);
  const dy = mul(sub(mean, get(Y, i)), inverse);
  const dz = mul(sub(mean, get(Z, i)), inverse);
  const rough = firstKindSeries(subMul(mul(dx, dy), dz, dz), mul(mul(dx, dy), dz));
  const series = add(rough, times(1.0 / 6, add(add(dx, dy), dz)));

  const guess = upperHalf(mul(sqrt(add(mean, total)), inverse));
  const miss = subMul(subMul(splat(1), squared(guess), total), squared(guess), mean);
  const scale = mul(factor, get(WEIGHT, i));
  const high = upperHalf(scale);
  const excess = mul(mul(scale, guess), series);
  const repair = mul(mul(addMul(excess, scale, guess), miss), add(splat(0.5), times(0.375, miss)));
  return parts(mul(high, guess), add(addMul(excess, sub(scale, high), guess), repair));
}

/** Stores the arguments of R_D or R_J, and gives the total λ that is enough. See src/carlson/third-kind-tail.ts. */
export function startThirdKind(i: usize, x: v128, y: v128, z: v128, p: v128): v128 {
  const mean = times(0.2, add(add(add(x, y), z), times(2, p)));
  putArguments(i, x, y, z);
  put(P, i, p);
  put(MEAN, i, mean);
  const spread = add(add(add(abs(sub(mean, x)), abs(sub(mean, y))), abs(sub(mean, z))), times(2, abs(sub(mean, p))));
  return sub(times(1 / 0.18, spread), mean);
}

export function putSum(i: usize, sum: v128, lost: v128, factor: v128): void {
  put(FACTOR, i, factor);
  put(SUM, i, sum);
  put(LOST, i, lost);
}

/** factor · R_D / 3 or factor · R_J / 3, after its duplication. */
export function thirdKind(i: usize): v128 {
  const hi = thirdKindInParts(i);
  return add(hi, low());
}

/** The same, with a term added before the last rounding. */
export function thirdKindPlus(i: usize, term: v128): v128 {
  const hi = thirdKindInParts(i);
  return add(hi, add(low(), term));
}

export function tookNoStep(i: usize): v128 {
  return equal(get(WEIGHT, i), splat(1));
}

function fromSeriesAlone(i: usize, excess: v128, inverse: v128): v128 {
  const mean = get(MEAN, i);
  const three = add(add(sub(get(X, i), mean), sub(get(Y, i), mean)), sub(get(Z, i), mean));
  const meanLow = times(0.2, add(three, times(2, sub(get(P, i), mean))));
  const guess = upperHalf(sqrt(mean));
  const miss = mul(subMul(mean, guess, guess), inverse);
  const divisor = mul(times(3, guess), mean);
  const rounding = addMul(div(productError(times(3, guess), mean, divisor), divisor), times(1.5, meanLow), inverse);
  const shortfall = addMul(rounding, miss, add(splat(0.5), times(0.125, miss)));
  const leading = div(get(FACTOR, i), divisor);
  return parts(leading, mul(leading, subMul(excess, shortfall, add(splat(1), excess))));
}

/** The same in two parts. */
export function thirdKindInParts(i: usize): v128 {
  const inverse = div(splat(1), add(get(MEAN, i), get(TOTAL, i)));
  const x = mul(sub(get(MEAN, i), get(X, i)), inverse);
  const y = mul(sub(get(MEAN, i), get(Y, i)), inverse);
  const z = mul(sub(get(MEAN, i), get(Z, i)), inverse);
  const p = mul(sub(get(MEAN, i), get(P, i)), inverse);
  const square = squared(p);
  const product = mul(mul(x, y), z);
  const e2 = sub(addMul(mul(x, y), z, add(x, y)), times(3, square));
  const e3 = addMul(product, p, add(times(2, e2), times(4, square)));
  const e4 = mul(p, addMul(times(2, product), p, add(e2, times(3, square))));
  const excess = thirdKindSeries(e2, e3, e4, mul(product, square));
  const leading = mul(inverse, sqrt(inverse));
  const scale = mul(get(WEIGHT, i), times(1.0 / 3, get(FACTOR, i)));
  const rest = addMul(get(LOST, i), scale, addMul(leading, leading, excess));
  const alone = tookNoStep(i);
  if (!any(alone)) return parts(get(SUM, i), rest);
  const hi = fromSeriesAlone(i, excess, inverse);
  return parts(choose(alone, hi, get(SUM, i)), choose(alone, low(), rest));
}

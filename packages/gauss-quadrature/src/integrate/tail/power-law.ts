// Tails like xᵖ logᵐ x or 1/(x logᵖ x), which fade too slowly for the doubles to reach their end.
import { extrapolate } from "./extrapolate";
import { FLOOR_BITS, type Tail, type TailMethod } from "./tail";
import { integrateStretch, limitSegment, type Stretch } from "./terms";
import { boundBeyond } from "./truncation";

/** Enough terms for the highest order of extrapolation. */
const TERM_COUNT = 16;

/** The samples that one term may take: enough for a singularity of its own. */
const TERM_BUDGET = 3000;

/** Whether the power of the last two probes still holds 16 doubles from the end, where no segment fits. */
function keepsPower(tail: Tail): boolean {
  const { last, probes } = tail;
  if (tail.outward || tail.end === 0 || probes.length < 2) return true;
  const before = probes[probes.length - 2];
  const power = Math.log2(last.y / before.y) / (last.depth - before.depth);
  const bits = tail.limit + FLOOR_BITS - 4 - last.depth;
  const deviation = Math.log2(tail.problem.f.at(tail.at(last.depth + bits)) / last.y) - power * bits;
  // A singularity 4 doubles off deviates by up to 0.42 times the power, and a factor log³ x by 0.07.
  return !(Math.abs(deviation) > 0.45 * Math.abs(power) + 0.1) && (last.y === 0 || !Number.isNaN(deviation));
}

/** Extrapolates over the stretches between ascending depths. It gives up at one that is not resolved. */
function sumStretches(tail: Tail, depths: number[], acceptsVague: boolean): ReturnType<TailMethod> {
  const terms: Stretch[] = [];
  for (const [i, depth] of depths.entries()) {
    terms.push(integrateStretch(tail, depths[i - 1] ?? 0, depth, terms, TERM_BUDGET));
    if (terms[i].state === "unresolved") return undefined;
  }
  const limit = extrapolate(terms);
  if (limit.vague && !acceptsVague) return undefined;
  if (!keepsPower(tail)) limit.error += boundBeyond(tail, tail.probes.length - 1);
  return limitSegment(tail, terms, limit);
}

/** For powers of the distance, with or without logarithmic factors: stretches of equal depth. */
export const sumPowerLaw: TailMethod = (tail) => {
  const last = Math.floor(tail.last.depth);
  const step = Math.max(1, Math.floor(last / TERM_COUNT));
  const length = Math.floor(last / step);
  const depths = Array.from({ length }, (_, i) => last - (length - 1 - i) * step);
  return sumStretches(tail, depths, true);
};

/** For powers of log x: stretches over which the logarithm grows by equal factors. */
export const sumLogarithmicLaw: TailMethod = (tail) => {
  const offset = tail.outward ? tail.exponent : -tail.exponent; // |log₂ distance| is offset + depth.
  const first = Math.max(offset + 1, 4);
  const growth = (offset + tail.last.depth) / first;
  const depths = Array.from({ length: TERM_COUNT + 1 }, (_, i) => first * growth ** (i / TERM_COUNT) - offset);
  return growth < 4 ? undefined : sumStretches(tail, depths, false);
};

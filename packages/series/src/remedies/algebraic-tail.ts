import { plainEstimate } from "../condensation";
import { geometricNodes, originShift } from "../extrapolation/origin";
import { ratioTest } from "../extrapolation/ratio-test";
import { bestColumn, type Fit, memoized } from "../extrapolation/table";
import type { Run } from "../sequence";
import { isLast } from "../stopping";
import { canExtrapolate, type Remedy, toFinding } from "./remedy";

/** The samples are this many, and each is at least this fraction as far from the origin as the one before. */
const SAMPLES = 10;
const SPACING = 0.7;

/** Past this many terms, reading on costs more than trying the general remedy. */
const IMPROVING_UNTIL = 8000;

/** For steps that fall like a power of n, and pass Raabe's test: Levin's u-transformation on geometric samples. */
export const algebraicTail: Remedy = (run) => {
  const { history, settings } = run;
  const allowed = settings.acceleration === "auto" || settings.acceleration === "levin";
  const table = memoized((k) => wAlgorithm(run, history.blocks[k].end));
  return (k) => {
    if (!allowed || !canExtrapolate(run, k) || table(k).length === 0) return undefined;
    const best = bestColumn(table, k);
    if (best.error === Infinity) return undefined;
    const { end } = history.blocks[k];
    const verdict = ratioTest(history, end);
    // Terms that are still passing from one power to another leave Raabe's test undecided. With no more of them to
    // read, the condensation test is evidence enough.
    const condenses = verdict === "unknown" && isLast(run, k) && plainEstimate(run, k).error < Infinity;
    if (verdict !== "converges" && !condenses) return undefined;
    const { value, error, drift } = toFinding(run, k, best);
    const improving = (): boolean => end < IMPROVING_UNTIL && 4 * best.error < bestColumn(table, k - 1).error;
    return { value, error, drift, improving };
  };
};

/**
 * Sidi's W-algorithm (1982). If sₙ − limit is ωₙ = n aₙ times a polynomial in 1/n, a high enough divided difference of
 * (sₙ − limit)/ωₙ is 0, and so the limit is the quotient of those of sₙ/ωₙ and 1/ωₙ. Entry i uses i + 2 samples.
 */
function wAlgorithm({ history, sequence }: Run, count: number): Fit[] {
  const shift = originShift(history, count);
  if (shift === undefined) return [];
  const unit = (count + shift) * history.step(count);
  const last = history.high(count) + history.low(count);
  const [t, top, bottom, noise]: number[][] = [[], [], [], []];
  const fits: Fit[] = [];
  for (const n of geometricNodes(count, shift, SAMPLES, SPACING)) {
    const step = history.step(n);
    const weight = unit / ((n + shift) * step);
    const i = t.push((count + shift) / (n + shift)) - 1;
    if (!(weight > 0 && weight < Infinity) || t[i] <= t[i - 1]) break;
    top.push((weight * history.difference(n, count)) / unit);
    bottom.push(weight);
    // Alternating signs make the divided difference add up the samples' errors.
    const stepNoise = Number.EPSILON * Math.abs(step) + sequence.resolution * Math.abs(last) + Number.MIN_VALUE;
    noise.push((i % 2 ? -weight : weight) * stepNoise * (n + shift));
    for (let j = i - 1; j >= 0; j--) {
      const width = t[i] - t[j];
      top[j] = (top[j + 1] - top[j]) / width;
      bottom[j] = (bottom[j + 1] - bottom[j]) / width;
      noise[j] = (noise[j + 1] - noise[j]) / width;
    }
    if (i === 0) continue;
    const rest = top[0] / bottom[0];
    const value = history.high(count) + (history.low(count) + rest * unit);
    const amplified = Math.abs(noise[0] / bottom[0]) * (Math.abs(rest) + 1 / Math.sqrt(count));
    if (!Number.isFinite(value + amplified)) break;
    fits.push({ value, noise: amplified, decays: true });
  }
  return fits;
}

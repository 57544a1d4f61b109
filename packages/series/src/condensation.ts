// What a sequence says of its own limit, with no extrapolation: Cauchy's condensation test on the ranges of its blocks.
import { allowedError } from "@lemniscate/core";
import type { Block, History } from "./history";
import type { Bound, Run } from "./sequence";

/**
 * A slow component may lie just under a fast one that is dying out. Steps that fall like n^−1.1 leave 29 times the last
 * block to come, so that much is allowed for unless the decay is seen to be steady.
 */
export const HIDDEN_TAIL = 32;

/** The margin on a projected tail, which assumes that the decay goes on as it has. */
export const MARGIN = 3;

/**
 * The sum of all that follows three positive amounts a, b, c, if they go on falling as they do; Infinity if they do not
 * fall. For a geometric progression of ratio r that is c · r/(1 − r). For amounts k^−α, which is how 1/(n logᵅ n) looks
 * from checkpoints, 1/(1 − r) grows by 1/α a step and the tail is α/(α − 1) times larger. From α = 2 down that is too
 * close to divergence to tell.
 */
export function projectedTail(a: number, b: number, c: number): number {
  const ratio = Math.max(b / a, c / b);
  if (!(ratio < 1)) return Infinity;
  const growth = Math.max(0, 1 / (1 - c / b) - 1 / (1 - b / a));
  return growth < 0.5 ? (c * ratio) / (1 - ratio) / (1 - growth) : Infinity;
}

/** A block's range, scaled to what it would be if the block spanned a factor of exactly √2 in n. */
export function evenRange({ end, length, range }: Block): number {
  return range * (Math.LN2 / 2 / Math.log(end / (end - length)));
}

/**
 * How far the sequence can still move, judged from the ranges of its four blocks up to the k-th.
 * Blocks grow with n, so no single small term, zero crossing or change of sign can pass for convergence.
 */
function remainingMovement(blocks: readonly Block[], k: number): number {
  if (k < 4) return Infinity;
  const b = evenRange(blocks[k - 2]);
  const c = evenRange(blocks[k - 1]);
  const d = evenRange(blocks[k]);
  const first = Math.log(evenRange(blocks[k - 3]) / b);
  const second = Math.log(b / c);
  const third = Math.log(c / d);
  // The rate stays the same for a power law and grows by √2 a block for a geometric one. A decay that falls a fifth
  // short of that is turning into something slower, or into a rise.
  const growth = second > first ? Math.min(Math.SQRT2, Math.abs(second / first)) : 1;
  if (third < 0.8 * growth * second) return Infinity;
  // Three rates that agree to a tenth show a single power law, which leaves no sign of a slower part under it.
  const steady = Math.max(Math.abs(first - second), Math.abs(third - second)) < 0.1 * second;
  return Math.max(MARGIN * projectedTail(b, c, d), steady ? d : HIDDEN_TAIL * d);
}

/** Whether the k-th block moves by no more than the rounding of its elements. */
export function standsStill({ sequence, history }: Run, k: number): boolean {
  const { range, value } = history.blocks[k];
  return k > 0 && range <= 2 * sequence.resolution * Math.abs(value);
}

/** The element at checkpoint k as an estimate of the limit. */
export function plainEstimate(run: Run, k: number): Bound {
  const { sequence, history } = run;
  const { range, value } = history.blocks[k];
  const rounding = sequence.rounding(history, k, value);
  if (!standsStill(run, k)) {
    const { blocks } = history;
    let movement = remainingMovement(blocks, k);
    // With no more to read, ranges that have fallen far but unevenly are judged by the largest of the last four.
    if (movement === Infinity && blocks[k].end === run.settings.maxEvaluations && 16 * range < blocks[k - 6]?.range) {
      const largest = Math.max(...blocks.slice(k - 3).map((block) => block.range));
      if (2 * range < blocks[k - 3].range) movement = HIDDEN_TAIL * largest;
    }
    return { value, error: movement + rounding };
  }
  // Steps that faded to nothing have ended; steps that stopped dead may only be pausing.
  const faded = Math.abs(history.lastStep) <= Math.max(rounding, 8 * sequence.resolution * Math.abs(value));
  return { value, error: history.lastMove > 0 && faded ? MARGIN * range + rounding : Infinity };
}

/**
 * The error of stopping now, if the steps fall at least geometrically, and otherwise Infinity. The variations of the last
 * three eighths of the sequence must each be a sixteenth of the one before, at a rate that hardly slackens.
 */
export function geometricRemainder(history: History): number {
  const { count } = history;
  const width = Math.round(count / 8);
  if (3 * width > history.mask) return Infinity;
  let a = 0;
  let b = 0;
  let c = 0;
  for (let n = count - width + 1; n <= count; n++) {
    a += Math.abs(history.step(n - 2 * width));
    b += Math.abs(history.step(n - width));
    c += Math.abs(history.step(n));
  }
  const ratio = b / a;
  if (!(b > 0 && ratio < 1 / 16 && c / b < Math.min(1 / 16, 4 * ratio))) return Infinity;
  // Any slackening may be a slow part coming to the surface, which could go on for many thousands of steps.
  return (c / b < 1.1 * ratio ? HIDDEN_TAIL : 1e4) * Math.max(c, b * ratio);
}

/** Whether plain summation will meet the tolerance within `horizon` terms, if they go on falling like n^−p ρⁿ. */
export function finishesWithin({ sequence, history, settings }: Run, k: number, horizon: number): boolean {
  const { blocks } = history;
  if (k < 5 || blocks[k].end >= horizon) return false;
  // On a logarithmic scale, n^−p loses the same amount each time that n doubles, and ρⁿ twice as much as before.
  const [a, b, c] = [k - 4, k - 2, k].map((i) => Math.log(blocks[i].variation + blocks[i - 1].variation));
  const doublings = Math.log2(horizon / blocks[k].end) + 1;
  const fall = doublings * (b - c) + Math.max(0, 2 * b - a - c) * 2 * (2 ** doublings - 1 - doublings / 2);
  return c - fall < Math.log(Math.max(allowedError(settings, blocks[k].value), Number.EPSILON * sequence.magnitude));
}

// The main loop: take the segment with the largest error, halve it, and put the halves back.
import type { Integrand } from "./integrand";
import { measure } from "./panel";
import type { Partition } from "./partition";
import { Segment } from "./segment";
import { divide } from "./split";

/** One part has nearly all the error if it has this many times the others'. */
const LOPSIDED = 30;

/** What the loop works with: the function, and the remedies for what bisection handles badly. */
export interface Problem {
  f: Integrand;
  remedies: readonly Remedy[];
  /** Takes the place of `integrateTail`, for a weight that the usual tail methods know nothing of. */
  readonly tail?: TailRule;
}

/** The segments from `start` out to infinity or in to `origin`. `samples` are the numbers of those taken there so far. */
export type TailRule = (
  problem: Problem,
  origin: number,
  start: number,
  outward: boolean,
  samples: number[],
  goal: number,
) => Segment[];

/**
 * Looks for its own kind of evidence in a segment, and returns better segments for the same part of the range if it
 * finds any. `goal` is the error allowed in the whole integral.
 */
export type Remedy = (problem: Problem, segment: Segment, goal: number) => Segment[] | undefined;

/** Refines a partition until its error is within the goal or cannot be reduced (true), or `stop` says so (false). */
export function adapt(problem: Problem, partition: Partition, goalOf: () => number, stop?: () => boolean): boolean {
  for (;;) {
    const goal = goalOf();
    if (partition.isDone(goal)) return true;
    if (stop?.()) return false;
    partition.replaceWorst(refine(problem, partition.worst, goal));
  }
}

function refine(problem: Problem, segment: Segment, goal: number): Segment[] {
  if (segment.refine) return segment.refine(goal);
  if (segment.localized || !segment.smooth) {
    for (const remedy of problem.remedies) {
      const better = remedy(problem, segment, goal);
      if (better) return better;
    }
  }
  return bisect(problem.f, segment, goal);
}

/** Stands for a segment of one problem in the partition of another, whose samples are numbered differently. */
export function delegate(problem: Problem, segment: Segment): Segment {
  const { lo, hi, value, error, magnitude, rounding, final, suspect, fault } = segment;
  const proxy = Object.assign(new Segment(lo, hi), { value, error, magnitude, rounding, final, suspect, fault });
  proxy.refine = (goal) => refine(problem, segment, goal).map((part) => delegate(problem, part));
  return proxy;
}

export function bisect(f: Integrand, segment: Segment, goal: number): Segment[] {
  const parts = divide(f, segment);
  const measured: Segment[] = [];
  let total = 0;
  for (const part of parts) {
    measure(f, part, measured, goal);
    total += part.error;
  }
  for (const part of parts) {
    part.streak = part.error > LOPSIDED * (total - part.error) ? segment.streak + 1 : 0;
    // Roughness that narrows down may be the foot of something larger.
    if (part.streak > 0 && part.irregular) part.suspect = true;
  }
  return measured;
}

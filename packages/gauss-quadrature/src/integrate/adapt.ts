// The main loop: take the segment with the largest error, halve it, and put the halves back.
import type { Integrand } from "./integrand";
import { measure } from "./panel";
import type { Partition } from "./partition";
import type { Segment } from "./segment";
import { halve } from "./split";

/** One half has nearly all the error if it has this many times the other's. */
const LOPSIDED = 30;

/** What the loop works with: the function, and the remedies for what bisection handles badly. */
export interface Problem {
  f: Integrand;
  remedies: readonly Remedy[];
}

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

export function bisect(f: Integrand, segment: Segment, goal: number): Segment[] {
  const halves = halve(f, segment);
  const measured = measure(f, halves[1], measure(f, halves[0], [], goal), goal);
  for (let i = 0; i < 2; i++) {
    const half = halves[i];
    half.streak = half.error > LOPSIDED * halves[1 - i].error ? segment.streak + 1 : 0;
    // Roughness that narrows down may be the foot of something larger.
    if (half.streak > 0 && half.irregular) half.suspect = true;
  }
  return measured;
}

import { RunningSum } from "@lemniscate/core";
import type { Segment } from "./segment";

function outranks(a: Segment, b: Segment): boolean {
  if (a.final !== b.final) return b.final;
  return a.suspect === b.suspect ? a.error > b.error : a.suspect;
}

/** The segments of a range in a binary heap, with the one to refine next on top, and their totals. */
export class Partition {
  readonly segments: Segment[] = [];
  value = 0;
  magnitude = 0;
  private reducible = 0;
  private irreducible = 0;
  /** The largest error that the running totals have held, and whose rounding they still carry. */
  private largest = 0;

  constructor(segments: Segment[]) {
    for (const segment of segments) this.insert(segment, this.segments.length);
    this.recount();
  }

  get error(): number {
    return this.reducible + this.irreducible;
  }

  get worst(): Segment {
    return this.segments[0];
  }

  /** Whether refining is over: the goal is met, or what stands in its way cannot be refined. */
  isDone(goal: number): boolean {
    const { worst, reducible, irreducible } = this;
    // While the goal is in reach, press on until there is next to nothing left to gain.
    const met = this.error <= goal || reducible <= irreducible / (irreducible < goal ? 100 : 2);
    if (!(worst.final || (met && !worst.suspect))) return false;
    this.recount();
    return true;
  }

  replaceWorst(better: Segment[]): void {
    const { segments, worst } = this;
    this.count(worst, -1);
    // The hole at the top sinks to a leaf, from which the first replacement rises.
    let hole = 0;
    for (let child = 1; child < segments.length; hole = child, child = 2 * hole + 1) {
      if (child + 1 < segments.length && outranks(segments[child + 1], segments[child])) child++;
      segments[hole] = segments[child];
    }
    for (let k = 0; k < better.length; k++) this.insert(better[k], k === 0 ? hole : segments.length);
    if (!(this.largest * 1e-9 < this.reducible)) this.recount();
  }

  private insert(segment: Segment, leaf: number): void {
    const { segments } = this;
    let i = leaf;
    for (; i > 0 && outranks(segment, segments[(i - 1) >> 1]); i = (i - 1) >> 1) segments[i] = segments[(i - 1) >> 1];
    segments[i] = segment;
    this.count(segment, 1);
  }

  private count({ value, magnitude, error, final }: Segment, sign: number): void {
    this.value += sign * value;
    this.magnitude += sign * magnitude;
    if (final) this.irreducible += error;
    else this.reducible += sign * error;
    if (!final && error > this.largest) this.largest = error;
  }

  private recount(): void {
    const sum = new RunningSum();
    this.magnitude = this.reducible = this.irreducible = this.largest = 0;
    for (const segment of this.segments) {
      this.count(segment, 1);
      sum.add(segment.value);
    }
    this.value = sum.value;
  }
}

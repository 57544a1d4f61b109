// The main loop: take the box with the largest error, and give it larger product rules or cut it in two.
import { allowedError, type Estimate } from "@lemniscate/core";
import { Partition } from "../integrate/partition";
import { Box, irregular, lineThrough } from "./box";
import { findBreak } from "./break-point";
import type { Cube } from "./cube";
import type { Line } from "./line";

/** Three gradings turn x^α into t^(8α + 7). */
const MAX_GRADING = 3;

/** A line whose last coefficients are above this share of the early ones may end at a singularity. */
const SLOW_DECAY = 1e-4;

/** The most lines that are kept at once, which take some 150 MB. */
const MAX_LINES = 150_000;

/** A box no wider than this share of its distance from 0 has too few numbers in it to be cut. */
const NARROWEST = 2 ** -42;

/** A break within this share of the width from a face is on that face. */
const ON_FACE = 1e-9;

/** After this many cuts at breaks that no plane of the axes holds, boxes are the wrong tool. */
const MAX_OBLIQUE = 8;

/** So they are for a singularity that still matters in a box this narrow, or once a plane needs this many. */
const DEEP = 2 ** -64;
const MAX_PLANE_BOXES = 2000;

/** Isolated NaNs and infinities are stepped round by cutting there, up to this many times for each axis. */
const MAX_HOLES = 64;

/** Why the loop stopped. It can go on after "slow". */
export type Outcome = "converged" | "slow" | "not finite" | "unresolved" | "too many boxes";

const isOnFace = (s: number): boolean => s < ON_FACE || s > 1 - ON_FACE;

/** Grades each axis on whose faces the integrand is singular, as often as makes a line along it smoothest. */
function gradeFaces(cube: Cube, root: Box): boolean {
  const { from, to } = root;
  const { grading } = cube;
  const enough = (cube.region.settings.tolerance * root.magnitude) / 100;
  const probe = (axis: number, level: number): Line => {
    grading[axis] = level;
    cube.forget();
    return lineThrough(
      cube,
      from,
      to,
      from.map((_, i) => irregular(i)),
      axis,
    );
  };
  const roughness = (axis: number, level: number): number => {
    const line = probe(axis, level);
    line.deepen(0);
    return line.hole === undefined ? line.error(Infinity) : Infinity;
  };
  root.lines.forEach((lines, axis) => {
    const isRough = (line: Line): boolean => line.error(Infinity) > Math.max(enough, SLOW_DECAY * line.error(2));
    if (!lines.some(isRough) || !isOnFace(findBreak(probe(axis, 0)) ?? 0.5)) return;
    let [best, least] = [0, roughness(axis, 0)];
    for (let level = 1; level <= MAX_GRADING && least > enough; level++) {
      const error = roughness(axis, level);
      if (error < least) [best, least] = [level, error];
    }
    grading[axis] = best;
    cube.forget();
  });
  return grading.some((level) => level > 0);
}

export class Cubature {
  private partition: Partition;
  private oblique = 0;
  private holes = 0;

  constructor(private readonly cube: Cube) {
    const [from, to] = [0, 1].map((end) => cube.grading.map(() => end));
    let root = new Box(cube, from, to, cube.peak);
    if (gradeFaces(cube, root)) root = new Box(cube, from, to, { t: [], value: 0 });
    this.partition = new Partition([root]);
  }

  get estimate(): Estimate {
    const { value, error, worst } = this.partition;
    return { value, error: worst.suspect ? Infinity : error, evaluations: this.cube.region.evaluations };
  }

  /** The integral of |f|. */
  get magnitude(): number {
    return this.partition.magnitude;
  }

  /** The point of the region that lies in the middle of the box with the largest error. It costs no evaluation. */
  get trouble(): string {
    const { from, to } = this.partition.worst as Box;
    return `[${this.cube.pointAt(from.map((start, i) => (start + to[i]) / 2)).join(", ")}]`;
  }

  /** Whether there is evidence that iterated integrals would do better. */
  private get isSlow(): boolean {
    const { from, to } = this.partition.worst as Box;
    if (this.oblique > MAX_OBLIQUE || from.some((start, i) => to[i] - start < DEEP)) return true;
    return from.length === 2 && this.partition.segments.length > MAX_PLANE_BOXES;
  }

  run(stopsIfSlow: boolean): Outcome {
    const { cube, partition } = this;
    const { region } = cube;
    cube.forget();
    for (;;) {
      const goal = allowedError(region.settings, partition.value);
      region.settings.onStep?.(this.estimate);
      if (!Number.isFinite(partition.value + partition.error)) return "not finite";
      if (partition.isDone(goal)) {
        const rounded = partition.error <= 1e-13 * partition.magnitude;
        return partition.error <= goal || rounded ? "converged" : "unresolved";
      }
      if (stopsIfSlow && this.isSlow) return "slow";
      if (this.holes > MAX_HOLES * cube.dimension) return "not finite";
      const count = partition.segments.length;
      if (3 * cube.dimension * count > MAX_LINES) return "too many boxes";
      const box = partition.worst as Box;
      const sharper = box.sharpened(goal / (2 * count), region.budget - region.evaluations);
      const better = sharper ? [sharper] : this.divide(box);
      if (!better) return box.suspect ? "not finite" : "unresolved";
      partition.replaceWorst(better);
    }
  }

  private divide(box: Box): Box[] | undefined {
    const { from, to, peak } = box;
    const [axis, share] = box.suspect ? this.cutAtHole(box) : this.cutAtRoughness(box);
    if (to[axis] - from[axis] <= NARROWEST * to[axis] + 2 ** -200) return undefined;
    const cut = from[axis] + share * (to[axis] - from[axis]);
    if (!(cut > from[axis] && cut < to[axis])) return undefined;
    const moved = (corner: number[]): number[] => corner.map((t, i) => (i === axis ? cut : t));
    return [new Box(this.cube, from, moved(to), peak), new Box(this.cube, moved(from), to, peak)];
  }

  /** A sample that is not finite is put on a face, where no rule has a node. */
  private cutAtHole(box: Box): [axis: number, share: number] {
    this.holes++;
    for (const [axis, lines] of box.lines.entries()) {
      const holes = lines.flatMap((line) => line.hole ?? []);
      if (holes.length === lines.length) return [axis, holes[0]];
    }
    return [widestAxis(box), 0.5];
  }

  /** Across the roughest axis: at a kink or jump if two lines find it in the same place, and otherwise in the middle. */
  private cutAtRoughness(box: Box): [axis: number, share: number] {
    const errors = box.lines.map((_, axis) => box.axisError(axis));
    const largest = Math.max(...errors);
    if (box.isSurprising || largest <= box.rounding) return [widestAxis(box), 0.5];
    const axis = errors.indexOf(largest);
    const [roughest, next] = [...box.lines[axis]].sort((p, q) => q.error(Infinity) - p.error(Infinity));
    const place = findBreak(roughest);
    if (place === undefined || isOnFace(place)) return [axis, 0.5];
    if (Math.abs(place - (findBreak(next) ?? NaN)) < ON_FACE) return [axis, place];
    this.oblique++;
    return [axis, 0.5];
  }
}

function widestAxis({ from, to }: Box): number {
  const widths = from.map((start, i) => to[i] - start);
  return widths.indexOf(Math.max(...widths));
}

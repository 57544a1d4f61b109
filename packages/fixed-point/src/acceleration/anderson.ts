// Anderson's method (J. ACM 12, 1965) steps to the combination of the last few images that has the least residual.
import { allowedError, norm } from "@lemniscate/core";
import { HIDDEN_TIME_CONSTANT, NOISE_ULPS, roundingAt } from "../iteration/orbit";
import { headsForOrigin, ORIGIN_EVALUATIONS, type VectorMap } from "../iteration/origin";
import { addMultiple, difference } from "../vector";
import { SecantHistory } from "./secant-history";
import type { Attempt, Solution } from "./remedy";
import { dominantRate, STABILITY_EVALUATIONS } from "./stability";

/** A point with its image under g, the residual g(x) − x and the length of that. */
export interface Point {
  x: Float64Array;
  image: Float64Array;
  residual: Float64Array;
  residualNorm: number;
}

/** Good extrapolations can raise the residual for a while. One that raises it this many times is taken back. */
const MAX_RESIDUAL_GROWTH = 16;
/** Two runs that drift along a curve of fixed points end at least 1/16 of the drift apart, barring accidents. */
export const GAP_MARGIN = 16;
/** The origin itself is tried each time the points shrink by this factor, below which rounding hides a slow residual. */
const ORIGIN_TEST_FACTOR = 2 ** -36;

function pointOf(x: Float64Array, image: Float64Array): Point {
  const residual = difference(image, x);
  return { x, image, residual, residualNorm: norm(residual) };
}

/** Whether g has a derivative at 0, as far as one direction shows. Means such as √(ab) have none, and mislead there. */
function isOddNearOrigin(g: VectorMap, dimension: number, scale: number): boolean {
  const tiny = new Float64Array(dimension).fill(2 ** -40 * scale);
  return norm(addMultiple(g(tiny), 1, g(tiny.map((x) => -x)))) <= 2 ** -20 * norm(tiny);
}

/** Anderson's method, which may be run from several points. Its estimate of the condition number carries over. */
export class AndersonIteration {
  /** The largest ratio of a change in x to the change in the residual: a lower bound on ‖(I − J)⁻¹‖. */
  private conditionNumber: number;
  private readonly history: SecantHistory;
  /** The calls of g that are set aside for the test of stability, less those that it has made. */
  private reserved = STABILITY_EVALUATIONS;

  /** With `alternating`, every other step is a plain one and the history is then cleared, as in Aitken's process. */
  constructor(
    private readonly attempt: Attempt,
    private readonly depth: number,
    private readonly alternating: boolean,
  ) {
    this.conditionNumber = attempt.timeConstant;
    this.history = new SecantHistory(depth);
  }

  /** How far rounding may have carried the runs so far in a direction that the iteration does not correct. */
  driftAt(size: number): number {
    return this.history.amplification * this.noise(size);
  }

  private get remaining(): number {
    return this.attempt.remaining() - this.reserved;
  }

  private noise(size: number): number {
    return roundingAt(size, this.attempt.quantization);
  }

  /** The error of a point, from its residual and the condition number. */
  private errorAt({ x, residualNorm }: Point): number {
    // At a fixed point of multiplicity m the error is m times what the slope suggests; 4 covers the common ones.
    return 4 * this.conditionNumber * (residualNorm + this.noise(norm(x))) + HIDDEN_TIME_CONSTANT * residualNorm;
  }

  /** Adds a step to the history, unless the change in the residual is only rounding. */
  private recordSecant(from: Point, to: Point): void {
    const change = difference(to.residual, from.residual);
    const [length, noise] = [norm(change), this.noise(norm(to.x))];
    this.conditionNumber = Math.max(this.conditionNumber, norm(to.x, from.x) / Math.max(length, noise));
    if (length > noise) this.history.add(change, difference(to.image, from.image));
  }

  /** Evaluates g, unless the budget is spent or x has overflowed. */
  evaluate(x: Float64Array): Point | undefined {
    return this.remaining > 0 && Number.isFinite(norm(x)) ? pointOf(x, this.attempt.g(x)) : undefined;
  }

  /** The rate of plain iteration at a fixed point, which is paid for from the reserve. */
  rateAt(point: Float64Array, from: Float64Array): number {
    const before = this.remaining;
    const rate = dominantRate(this.attempt.g, point, from);
    this.reserved -= before - this.remaining;
    return rate;
  }

  /** Whether a point that has all but vanished stands for a fixed point at 0 itself. */
  private isOrigin(x: Float64Array): boolean {
    const { g, scale } = this.attempt;
    return this.remaining >= ORIGIN_EVALUATIONS + 2 && headsForOrigin(g, x) && isOddNearOrigin(g, x.length, scale);
  }

  /** The next point. An extrapolation that leaves the domain or sets the residual far back is halved, up to twice. */
  private advance(point: Point, ceiling: number): Point | undefined {
    let x = this.history.extrapolate(point.image, point.residual);
    for (let halvings = 0; halvings <= 2; halvings++) {
      const next = this.evaluate(x);
      if (next && next.residualNorm < ceiling) return next;
      x = addMultiple(point.x.slice(), 1 / 2, difference(x, point.x));
    }
    return undefined;
  }

  /** Iterates from a point until the error meets the tolerance or rounding, or progress stops. */
  run(start: Point): (Solution & Pick<Point, "residualNorm">) | undefined {
    const { settings, scale, timeConstant, report } = this.attempt;
    // Plain iteration halves the residual in about `timeConstant` steps. Doing no better than that is failing.
    const maxStalls = Math.max(30, 4 * this.depth, Math.min(timeConstant, 1000));
    let [point, best] = [start, start];
    let lastHalved = start.residualNorm;
    let nextOriginTest = ORIGIN_TEST_FACTOR * scale;

    // `stalls` counts the steps since the residual last halved, and `age` those since the history was last cleared.
    for (let stalls = 0, age = 0; Number.isFinite(best.residualNorm); stalls++) {
      const [size, error] = [norm(best.x), this.errorAt(best)];
      if (size <= Math.min(nextOriginTest, error)) {
        if (this.isOrigin(best.x)) return { value: new Float64Array(best.x.length), error: size, residualNorm: 0 };
        if (size === 0) break;
        nextOriginTest = ORIGIN_TEST_FACTOR * size;
      }
      // A residual of a few ulps is unlikely to fall further, so the run then gives up sooner.
      const ulps = best.residualNorm / this.noise(size);
      const stalled = stalls > (ulps <= 16 ? 2 * this.depth : maxStalls);
      if (GAP_MARGIN * error <= allowedError(settings, size) || ulps <= (stalled ? NOISE_ULPS : 1)) {
        return { value: best.x, error, residualNorm: best.residualNorm };
      }
      if (stalled || this.remaining <= 0) break;

      // With no history the step is a plain one, which is always taken.
      if (age === 0) this.history.clear();
      const next = this.advance(point, age === 0 ? Infinity : MAX_RESIDUAL_GROWTH * best.residualNorm);
      if (next) this.recordSecant(point, next);
      age = next && !(this.alternating && age === 1) ? age + 1 : 0;
      point = next ?? best;
      if (point.residualNorm < best.residualNorm) best = point;
      if (best.residualNorm <= lastHalved / 2) [lastHalved, stalls] = [best.residualNorm, 0];
      report(best.x, this.errorAt(best));
    }
    return undefined;
  }
}

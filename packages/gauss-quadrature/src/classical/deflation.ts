// The roots of a classical polynomial of small degree, by Laguerre's method with implicit deflation. All roots are real,
// so from outside those that remain it converges to the nearest one monotonically and cubically (Wilkinson 1965). About
// two steps in doubles bring it near a root, and one precise evaluation then gives the node and the weight.
import { sumError } from "@lemniscate/core";
import { Derivatives } from "./derivatives";
import type { Equation } from "./equation";

/** The time is quadratic in n, and about here it meets that of the march. */
export const MAX_DEFLATION_ORDER = 64;

/** Once the other roots add this share to G² / H, the next step usually ends `NEAR` the root. */
const ISOLATED = 0.04;

/** A root this near, on the scale on which y′ varies, needs only a quadratic correction: NEAR³ is below 1e-17. */
const NEAR = 2e-6;

/** The way to the first root takes at most about 10 steps. */
const MAX_STEPS = 30;

/** Finds roots and keeps them until the next call. Nodes and weights are double-doubles, each in two arrays. */
export class Deflation {
  readonly nodes = new Float64Array(MAX_DEFLATION_ORDER);
  readonly nodeTails = new Float64Array(MAX_DEFLATION_ORDER);
  /** The weights up to a common factor. */
  readonly weights = new Float64Array(MAX_DEFLATION_ORDER);
  readonly weightTails = new Float64Array(MAX_DEFLATION_ORDER);
  /** The distances of the roots found so far from the end at which the search began. */
  private readonly found = new Float64Array(MAX_DEFLATION_ORDER);
  private readonly derivatives = new Derivatives(MAX_DEFLATION_ORDER);
  /** The point that the search has reached, and G² / H there. */
  private t = NaN;
  private crowding = NaN;

  /** Finds the roots of degree n; of a symmetric polynomial only the upper half. */
  solve(equation: Equation, n: number): void {
    if (n === 1) {
      const { hi, lo } = equation.mean();
      this.nodes[0] = hi;
      this.nodeTails[0] = lo;
      this.weights[0] = 1;
      this.weightTails[0] = 0;
      return;
    }
    this.derivatives.setPolynomial(equation, n);
    if (equation.symmetric) {
      this.search(equation, n, -1, (n + 1) >> 1, Infinity);
      if (n % 2 === 1) this.nodes[n >> 1] = this.nodeTails[n >> 1] = 0;
    } else {
      // Each root is measured from the nearer end.
      const below = this.search(equation, n, 1, n, (equation.upper - equation.lower) / 2);
      if (below < n) this.search(equation, n, -1, n - below, Infinity);
    }
  }

  /** Sets up to `count` roots, going in `direction` from an end no further than `reach`, and returns how many. */
  private search(equation: Equation, n: number, direction: 1 | -1, count: number, reach: number): number {
    const { derivatives, found } = this;
    const end = direction > 0 ? equation.lower : equation.upper;
    const origin = end === Infinity ? 0 : end;
    derivatives.setEnd(direction > 0 ? equation.lowerPower : equation.upperPower);
    // Hermite's roots lie within the turning points of the equation.
    this.t = end === Infinity ? -Math.sqrt((4 * n + 2) / -equation.tauSlope.hi) : 0;
    for (let j = 0; j < count; j++) {
      if (!this.approach(n, j, reach)) return j;
      const { t } = this;
      const { newton, second } = derivatives;
      const offset = newton - (newton * newton * second) / 2;
      derivatives.weigh(offset);
      found[j] = t + offset;

      const index = direction > 0 ? j : n - 1 - j;
      const near = origin + direction * t;
      const rest = sumError(origin, direction * t, near) + direction * offset;
      const node = near + rest;
      this.nodes[index] = node;
      this.nodeTails[index] = rest - (node - near);
      this.weights[index] = derivatives.weight;
      this.weightTails[index] = derivatives.weightLow;

      if (j + 1 < count) {
        // The next search starts from this root, where y / (t − root) has the ratios y″ / 2y′ and y‴ / 3y′.
        derivatives.slopeRatio = second / 2;
        derivatives.curvatureRatio = derivatives.third / 3;
        this.step(j, n - j - 1);
      }
    }
    return count;
  }

  /** Moves `NEAR` root j and evaluates there, unless that root lies beyond `reach`. */
  private approach(n: number, j: number, reach: number): boolean {
    const { derivatives } = this;
    // With two roots left or one, a step is exact.
    let isolated = j > 0 && n - j <= 2;
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      if (this.t > reach) return false;
      if (isolated) {
        derivatives.evaluate(this.t);
        const { newton, second, third } = derivatives;
        if (newton * newton * (second * second + Math.abs(third)) <= NEAR * NEAR) return true;
        this.t += newton / (1 + (newton * second) / 2); // Halley's step
      } else {
        derivatives.estimate(this.t);
        // A step may land on the root itself.
        const onRoot = !Number.isFinite(derivatives.slopeRatio);
        if (!onRoot) this.step(j, n - j);
        isolated = onRoot || n - j <= 2 || this.crowding < 1 + ISOLATED;
      }
    }
    throw new Error(`gauss-quadrature lost a root of degree ${n}; this is a bug`);
  }

  /** One step of Laguerre's method towards the nearest of m roots, once the first j have been divided out. */
  private step(j: number, m: number): void {
    const { t, found } = this;
    // G = Σ 1 / (t − root) and H = Σ 1 / (t − root)².
    let g = this.derivatives.slopeRatio;
    let h = g * g - this.derivatives.curvatureRatio;
    for (let i = 0; i < j; i++) {
      const inverse = 1 / (t - found[i]);
      g -= inverse;
      h -= inverse * inverse;
    }
    const spread = Math.sqrt(Math.max(0, (m - 1) * (m * h - g * g)));
    this.t = t - m / (g < 0 ? g - spread : g + spread);
    this.crowding = (g * g) / h;
  }
}

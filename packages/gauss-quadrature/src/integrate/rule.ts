// The 21-point Gauss-Kronrod rule on [−1, 1], and what values at its nodes say about the function behind them.
import { gaussKronrod } from "../rules/kronrod";

/** The index of the middle node, which is also the number of nodes on either side of it. */
export const MIDDLE = 10;
export const NODE_COUNT = 2 * MIDDLE + 1;

/** How many of the interpolant's highest coefficients are examined: four pairs of an even and an odd degree. */
const NULL_RULES = 8;

/** Coefficients count as decaying if each pair is at most this fraction of the one before. A kink gives about 0.8. */
const DECAY = 0.35;

/** They count as flat if the lower four are at most this many times the upper four, as those of noise mostly are. */
const FLAT = 2.5;

/** A spike is two neighbouring nodes that explain this share of the coefficients. White noise does so 1 time in 50. */
const SPIKE_SHARE = 0.9;

/** Up to this shift of the nodes the first derivative is correction enough: the next term is under 10⁴ shift². */
const LINEAR_SHIFT = 1e-10;

function length(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

function barycentricWeights(nodes: Float64Array): Float64Array {
  const weights = nodes.slice();
  for (let i = 0; i < NODE_COUNT; i++) {
    let product = 1;
    for (let j = 0; j < NODE_COUNT; j++) if (j !== i) product *= nodes[i] - nodes[j];
    weights[i] = 1 / product;
  }
  return weights;
}

/**
 * Null rules as strong as the rule itself (Berntsen and Espelid, ACM TOMS 17, 1991), from the rule's orthogonal
 * polynomials by Stieltjes's procedure. Entry 8i + k is the weight of node i in the coefficient of degree 20 − k.
 */
function buildNullRules(nodes: Float64Array, weights: Float64Array): Float64Array {
  const table = new Float64Array(NODE_COUNT * NULL_RULES);
  let [before, current, norm] = [nodes.map(() => 0), nodes.map(() => 1), 0];
  for (let k = NODE_COUNT - 2; k >= 0; k--) {
    const next = current.map((p, i) => nodes[i] * p - norm * before[i]);
    norm = Math.sqrt(next.reduce((sum, p, i) => sum + weights[i] * p * p, 0) / 2);
    [before, current] = [current, next.map((p) => p / norm)];
    if (k < NULL_RULES) current.forEach((p, i) => (table[NULL_RULES * i + k] = p * weights[i]));
  }
  return table;
}

/**
 * The rule, with the polynomial through one set of values. One instance serves all calls, so f must not be called
 * between filling `values` and reading the results.
 */
class PanelRule {
  private readonly kronrod = gaussKronrod(MIDDLE);
  readonly nodes = this.kronrod.nodes;
  readonly weights = this.kronrod.weights;
  readonly values = new Float64Array(NODE_COUNT);
  /** Where the values were really taken, for `moveToNodes`. */
  readonly places = new Float64Array(NODE_COUNT);
  /** The results of `fit`: the integrals of the values and of their sizes, and the size of the highest coefficients. */
  sum = NaN;
  magnitude = NaN;
  level = NaN;
  /** The size of the coefficients from degree 15 on. */
  dropped = NaN;
  /** The coefficients fall geometrically, as those of a resolved analytic function do, or hardly at all, like noise. */
  decays = false;
  flat = false;

  private readonly barycentric = barycentricWeights(this.nodes);
  private readonly nullRules = buildNullRules(this.nodes, this.weights);
  /**
   * The cosine between the coefficients that outliers at nodes i − 1 and i would give, and the length of the latter.
   */
  private readonly lengths = this.nodes.map((_, i) => Math.sqrt(this.overlap(i, i)));
  private readonly cosines = this.lengths.map((own, i) => this.overlap(i - 1, i) / this.lengths[i - 1] / own);
  /** The even and odd parts of the values about the middle one. */
  private readonly parts = new Float64Array(2 * MIDDLE);
  private readonly coefficients = new Float64Array(NULL_RULES);
  private base = NaN;
  private half = NaN;
  private readonly factors = new Float64Array(MIDDLE + 1);
  /** Row i gives the interpolant's slope at node i, from the differences to the value there. */
  private readonly slopes = new Float64Array(NODE_COUNT * NODE_COUNT).map((_, k) => {
    const [i, j] = [Math.floor(k / NODE_COUNT), k % NODE_COUNT];
    return i === j ? 0 : this.barycentric[j] / this.barycentric[i] / (this.nodes[i] - this.nodes[j]);
  });
  private readonly moves = new Float64Array(NODE_COUNT);

  private overlap(i: number, j: number): number {
    let sum = 0;
    for (let k = 0; k < NULL_RULES; k++) sum += this.nullRules[NULL_RULES * i + k] * this.nullRules[NULL_RULES * j + k];
    return sum;
  }

  /** exp(half · u) at the lower nodes. Successive segments of a tail have the same half width. */
  exponentials(half: number): Float64Array {
    const { factors, nodes } = this;
    if (half === this.half) return factors;
    this.half = half;
    for (let i = 0; i <= MIDDLE; i++) factors[i] = Math.exp(half * nodes[i]);
    return factors;
  }

  /** Applies the rule and the null rules to `factor` times the 21 values that begin at `first`. */
  fit(values: Float64Array, first: number, factor: number): void {
    const { weights, nullRules, parts, coefficients: c } = this;
    const base = (this.base = factor * values[first + MIDDLE]);
    let sum = 0;
    let magnitude = weights[MIDDLE] * Math.abs(base);
    // prettier-ignore
    let c0 = 0, c1 = 0, c2 = 0, c3 = 0, c4 = 0, c5 = 0, c6 = 0, c7 = 0;
    for (let i = 0, k = 0; i < MIDDLE; i++, k += NULL_RULES) {
      const p = factor * values[first + i];
      const q = factor * values[first + 2 * MIDDLE - i];
      const even = (parts[2 * i] = p - base + (q - base));
      const odd = (parts[2 * i + 1] = p - q);
      sum += weights[i] * (p + q);
      magnitude += weights[i] * (Math.abs(p) + Math.abs(q));
      c0 += nullRules[k] * even;
      c1 += nullRules[k + 1] * odd;
      c2 += nullRules[k + 2] * even;
      c3 += nullRules[k + 3] * odd;
      c4 += nullRules[k + 4] * even;
      c5 += nullRules[k + 5] * odd;
      c6 += nullRules[k + 6] * even;
      c7 += nullRules[k + 7] * odd;
    }
    this.sum = sum + weights[MIDDLE] * base;
    this.magnitude = magnitude;
    // In units that keep their squares in range, and in pairs, since symmetry can make any one coefficient vanish.
    const unit = Math.max(magnitude, 1e-307);
    const scale = 1 / unit;
    const e1 = length((c[0] = c0 * scale), (c[1] = c1 * scale));
    const e2 = length((c[2] = c2 * scale), (c[3] = c3 * scale));
    const e3 = length((c[4] = c4 * scale), (c[5] = c5 * scale));
    const e4 = length((c[6] = c6 * scale), (c[7] = c7 * scale));
    const ratio = Math.max(e1 / e2, e2 / e3, e3 / e4);
    const rounded = Math.max(e1, e2) <= 4 * Number.EPSILON;
    this.dropped = unit * (e1 + e2 + e3);
    this.decays = ratio <= DECAY;
    this.flat = !this.decays && (rounded || e3 + e4 <= FLAT * (e1 + e2));
    this.level = unit * (this.decays ? Math.max(e1, ratio * e2) : Math.max(e1, e2, rounded ? 0 : e3));
  }

  /** How far the fitted polynomial at u is from a value. This is Lagrange's formula, with nodes ±t taken together. */
  residual(u: number, value: number): number {
    const { nodes, parts, barycentric } = this;
    let sum = 0;
    let product = u;
    for (let i = 0; i < MIDDLE; i++) {
      const factor = (u - nodes[i]) * (u + nodes[i]);
      sum = sum * factor + (u * parts[2 * i] + nodes[i] * parts[2 * i + 1]) * (barycentric[i] * product);
      product *= factor;
    }
    return Math.abs(this.base - value + sum);
  }

  /** Adds to some weights of the even and odd parts those that give a multiple of the polynomial at u. */
  addInterpolation(weights: Float64Array, u: number, multiple: number): void {
    const { nodes, barycentric } = this;
    for (let i = 0; i < MIDDLE; i++) {
      let product = multiple * barycentric[i] * u;
      for (let j = 0; j < MIDDLE; j++) if (j !== i) product *= (u - nodes[j]) * (u + nodes[j]);
      weights[2 * i] += product * u;
      weights[2 * i + 1] += product * nodes[i];
    }
  }

  /** Applies such weights, whose multiples add up to `total`, to the fitted polynomial. */
  combine(weights: Float64Array, total: number): number {
    const { parts } = this;
    let sum = 0;
    for (let i = 0; i < 2 * MIDDLE; i += 2) sum += weights[i] * parts[i] + weights[i + 1] * parts[i + 1];
    return total * this.base + sum;
  }

  /** The node that explains most of the highest coefficients, and whether it and a neighbour explain nearly all. */
  findSpike(): { node: number; spike: boolean } {
    const { nullRules: w, coefficients: c, cosines, lengths } = this;
    let node = MIDDLE;
    let share = 0;
    let total = 0;
    for (let k = 0; k < NULL_RULES; k++) total += c[k] * c[k];
    for (let i = 0, k = 0, p = 0; i < NODE_COUNT; i++, k += NULL_RULES) {
      const upper = w[k] * c[0] + w[k + 1] * c[1] + w[k + 2] * c[2] + w[k + 3] * c[3];
      const q = (upper + (w[k + 4] * c[4] + w[k + 5] * c[5] + w[k + 6] * c[6] + w[k + 7] * c[7])) / lengths[i];
      const explained = (p * p + q * q - 2 * p * q * cosines[i]) / (1 - cosines[i] * cosines[i]);
      if (explained > share) {
        share = explained;
        node = Math.abs(p) > Math.abs(q) ? i - 1 : i;
      }
      p = q;
    }
    return { node, spike: share > SPIKE_SHARE * total };
  }

  /** Turns values at `places`, the doubles where f could be called, into values at the nodes, by interpolation. */
  moveToNodes(): void {
    const { nodes, places, values, slopes, moves } = this;
    let shift = 0;
    for (let i = 0; i < NODE_COUNT; i++) shift = Math.max(shift, Math.abs(nodes[i] - places[i]));
    const exact = shift > LINEAR_SHIFT ? barycentricWeights(places) : undefined;
    for (let i = 0; i < NODE_COUNT; i++) {
      const step = nodes[i] - places[i];
      const own = values[i];
      let move = 0;
      let total = 1;
      for (let j = 0; j < NODE_COUNT; j++) {
        let weight = step * slopes[NODE_COUNT * i + j];
        if (exact && j !== i) total += weight = (step * exact[j]) / exact[i] / (nodes[i] - places[j]);
        move += weight * (values[j] - own);
      }
      moves[i] = move / total;
    }
    for (let i = 0; i < NODE_COUNT; i++) values[i] += moves[i];
  }
}

let cached: PanelRule | undefined;

export function panelRule(): PanelRule {
  return (cached ??= new PanelRule());
}

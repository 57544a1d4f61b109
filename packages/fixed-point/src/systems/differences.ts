import { geometricMean } from "../doubles";
import { type Matrix, multiplySizes } from "./matrix";
import { allFinite, type Point, type System } from "./system";

/** The relative step that balances truncation against rounding in a forward difference: √ε. */
const STEP = 2 ** -26;
/** The relative steps of central differences, in the order tried: about ∛ε against noise, then ever shorter ones. */
const CENTRAL_STEPS = [2 ** -17, 2 ** -26, 2 ** -34, 2 ** -42, 2 ** -50];
/** An unknown that shrinks below this share of its typical size may be on its way to 0, so its step shrinks no further. */
const FLOOR = 2 ** -10;
/** A step is fit for a difference if it changes some equation by a share between these. */
const LEAST_CHANGE = 2 ** -36;
const MOST_CHANGE = 2 ** -16;

/** The Jacobians of one search: the user's, or finite differences with steps that suit each unknown. */
export class Differences {
  /** The typical size of each unknown. */
  readonly sizes: Float64Array;
  /** The Jacobian at the start. */
  readonly first: Matrix;
  private floors: Float64Array;
  private refinements = 0;

  constructor(
    private readonly system: System,
    start: Point,
  ) {
    this.sizes = start.x.map((x) => Math.abs(x) || 1);
    this.floors = this.sizes;
    const given = system.givenJacobian(start.x);
    this.first = given ?? this.byDifferences(start);
    const terms = multiplySizes(this.first, start.x).map((sum, i) => sum + Math.abs(start.f[i]));
    // An equation whose terms all vanish at the start takes its size from the unknowns that other equations have sized.
    const known = new Float64Array(terms.length);
    for (let growing = true; growing;) {
      known.forEach((size, j) => (known[j] = size || this.calibrate(start, j, terms, given !== undefined)));
      const implied = multiplySizes(this.first, known);
      growing = known.includes(0) && terms.some((size, i) => size === 0 && implied[i] > 0);
      terms.forEach((size, i) => (terms[i] = size || implied[i]));
    }
    this.floors = this.sizes.map((size) => FLOOR * size);
  }

  /** The step for each unknown at x. */
  steps(x: Float64Array, share = STEP): Float64Array {
    return x.map((entry, j) => Math.max(share * Math.max(Math.abs(entry), this.floors[j]), 2 ** -1060));
  }

  jacobian(point: Point): Matrix {
    return this.system.givenJacobian(point.x) ?? this.byDifferences(point);
  }

  /** Changes to the next central differences, as a singular root needs. Says whether a step was left to try. */
  refine(x: Float64Array): boolean {
    this.floors = this.floors.map((floor, j) => Math.min(floor, Math.abs(x[j]) || floor));
    return ++this.refinements <= CENTRAL_STEPS.length;
  }

  private byDifferences(point: Point): Matrix {
    const columns = Array.from(this.steps(point.x, CENTRAL_STEPS[this.refinements - 1]), (step, j) => {
      let column = this.column(point, j, step);
      // An unknown that is added to something far larger changes nothing until its step is longer.
      const longest = Math.max(Math.abs(point.x[j]), this.sizes[j]) / 1024;
      for (let h = 256 * step; h < longest && column.every((entry) => entry === 0); h *= Math.max(256, h / step)) {
        column = this.column(point, j, h);
      }
      return column.map((entry) => (Number.isFinite(entry) ? entry : 0));
    });
    return columns.map((_, i) => point.x.map((_, j) => columns[j][i]));
  }

  /** The difference quotient in unknown j. At an edge of the domain it is taken on the other side. */
  private column(point: Point, j: number, step: number): Float64Array {
    const moved = (by: number): Point => this.system.at(point.x.map((entry, k) => (k === j ? entry + by : entry)));
    const outwards = point.x[j] < 0 ? -step : step;
    let [from, to] = [point, moved(outwards)];
    if (!allFinite(to.f)) to = moved(-outwards);
    else if (this.refinements > 0) from = moved(-outwards);
    if (!allFinite(from.f)) from = point;
    return to.f.map((value, i) => (value - from.f[i]) / (to.x[j] - from.x[j]));
  }

  /**
   * Finds the size of an unknown that starts at 0, or too near it to matter, from how far it must move to change f.
   * Gives that size, or 0 if no equation of known size depends on it.
   */
  private calibrate(start: Point, j: number, terms: Float64Array, given: boolean): number {
    const { first, sizes } = this;
    const rate = (column: Float64Array): number =>
      column.reduce((most, entry, i) => (terms[i] > 0 ? Math.max(most, Math.abs(entry) / terms[i]) : most), 0);
    let column = terms.map((_, i) => first[i][j]) as Float64Array;
    let step = STEP * sizes[j];
    const byDifferences = !given || rate(column) === 0;
    // A column of zeros may also stand for a step so long that f was not finite.
    if (rate(column) === 0) column = this.column(start, j, step);
    for (let tries = 0, short = 0, long = Infinity; tries < 32 && step > 0 && step < Infinity; tries++) {
      const change = rate(column) * step;
      if (change >= LEAST_CHANGE && (change <= MOST_CHANGE || start.x[j] !== 0)) {
        sizes[j] = step / STEP;
        if (!given) column.forEach((entry, i) => (first[i][j] = entry));
        return sizes[j];
      }
      if (change < LEAST_CHANGE) short = step;
      else long = step;
      // The square root does not overshoot where f is quadratic in the unknown.
      if (change === 0) step *= 2 ** Math.min(12 * (tries + 1), 48);
      else step *= change < Infinity ? Math.sqrt(STEP / change) : 2 ** -48;
      if (short > 0 && long < Infinity) step = geometricMean(short, long);
      if (byDifferences) column = this.column(start, j, step);
    }
    return 0;
  }
}

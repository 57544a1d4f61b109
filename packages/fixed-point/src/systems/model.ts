import { norm } from "@lemniscate/core";
import { addMultiple, difference, divide, dot } from "../vector";
import { Elimination, type Matrix, multiply, multiplySizes, multiplyTransposed } from "./matrix";
import { allFinite, type Point } from "./system";

/** A unit for each equation and each unknown. Rescaling the problem rescales these alike, and so changes no step. */
export interface Units {
  f: Float64Array;
  x: Float64Array;
}

/** Measures each equation by the size of its terms, and then each unknown so that its column has length 1. */
export function chooseUnits({ x, f }: Point, jacobian: Matrix, sizes: Float64Array): Units {
  const terms = multiplySizes(jacobian, x);
  const typical = multiplySizes(jacobian, sizes);
  // An equation whose terms all vanish must not outweigh the others without bound.
  const rows = f.map((value, i) => {
    const size = terms[i] + Math.abs(value);
    return Math.min(size > 0 ? Math.max(size, 2 ** -1000) : typical[i] || 1, Number.MAX_VALUE);
  });
  const columns = x.map((_, j) => {
    const unit = 1 / norm(rows.map((size, i) => jacobian[i][j] / size));
    return unit > 0 && unit < Infinity ? unit : sizes[j];
  });
  return { f: rows, x: columns };
}

export const inUnits = (v: Float64Array, units: Float64Array): Float64Array => v.map((entry, i) => entry / units[i]);

/** The shift of JᵀJ that makes a singular Jacobian solvable (Dennis and Schnabel 1983, section 6.5). */
const SHIFT = 2 ** -30;

/** The linear model of f at a point. Its matrix, its residual and all its steps are in the given units. */
export class Model {
  readonly matrix: Matrix;
  readonly residual: Float64Array;
  readonly elimination: Elimination;
  /** The step to the root of the model or, if it is singular, to a least-squares point. */
  readonly newton: Float64Array;

  constructor(
    readonly point: Point,
    readonly jacobian: Matrix,
    readonly units: Units,
  ) {
    this.matrix = jacobian.map((row, i) => row.map((entry, j) => (entry * units.x[j]) / units.f[i]));
    this.residual = inUnits(point.f, units.f);
    this.elimination = new Elimination(this.matrix);
    const step = this.elimination.solve(this.residual);
    this.newton = divide(this.elimination.singular || !allFinite(step) ? this.leastSquares() : step, -1);
  }

  /** The place that a step leads to. */
  after(step: Float64Array): Float64Array {
    return this.point.x.map((x, j) => x + step[j] * this.units.x[j]);
  }

  /** The step that the model takes to explain the change in f at another point. */
  explain(other: Point): Float64Array {
    return this.elimination.solve(inUnits(difference(other.f, this.point.f), this.units.f));
  }

  /** Powell's dogleg: the path down the gradient to the Cauchy point and on to Newton's, cut off at a radius. */
  dogleg(radius: number): Float64Array {
    const { newton, matrix } = this;
    if (norm(newton) <= radius) return newton;
    const descent = multiplyTransposed(matrix, this.residual);
    const slope = norm(descent);
    if (slope === 0) return divide(newton.slice(), norm(newton) / radius);
    divide(descent, -slope);
    const cauchy = slope / norm(multiply(matrix, descent)) ** 2;
    if (cauchy >= radius) return descent.map((entry) => entry * radius);
    const corner = descent.map((entry) => entry * cauchy);
    const leg = difference(newton, corner);
    divide(leg, norm(leg));
    const along = dot(corner, leg) / radius;
    return addMultiple(corner, radius * (Math.sqrt(along ** 2 + 1 - (cauchy / radius) ** 2) - along), leg);
  }

  /** Broyden's update: the least change to the Jacobian that fits the value at another point. */
  updatedJacobian(other: Point): Matrix {
    const move = difference(other.x, this.point.x);
    const step = inUnits(move, this.units.x);
    const length = norm(step);
    const direction = inUnits(divide(step, length), this.units.x);
    return this.jacobian.map((row, i) =>
      addMultiple(row.slice(), (other.f[i] - this.point.f[i] - dot(row, move)) / length, direction),
    );
  }

  private leastSquares(): Float64Array {
    const { matrix, residual } = this;
    const normal = matrix.map(() => new Float64Array(matrix.length));
    for (const row of matrix) row.forEach((entry, j) => entry !== 0 && addMultiple(normal[j], entry, row));
    normal.forEach((row, j) => (row[j] += SHIFT * row[j] || 1));
    return new Elimination(normal).solve(multiplyTransposed(matrix, residual));
  }
}

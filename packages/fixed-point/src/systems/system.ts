import { isArrayLike, requireLength, requireNumbers, type Settings, wrongType } from "@lemniscate/core";
import { SearchFailure } from "../roots/samples";
import type { Matrix } from "./matrix";

/** A point and the value of f there. */
export interface Point {
  x: Float64Array;
  f: Float64Array;
}

export const allFinite = (v: Float64Array): boolean => v.every(Number.isFinite);

function checkedCopy(name: string, values: unknown, length: number): Float64Array {
  if (isArrayLike(values)) requireLength("solveSystem", name, values, length);
  requireNumbers("solveSystem", name, values);
  return new Float64Array(values);
}

/** The user's functions, counted, checked, and kept apart from the arrays of the search. */
export class System {
  evaluations = 0;
  /** The greatest roughness of each equation that may be put down to noise. */
  mostNoise: Float64Array = new Float64Array(0);
  /** Called with each point that a descent reaches. */
  onPoint?: (point: Point) => void;

  constructor(
    private readonly f: (x: Float64Array) => unknown,
    private readonly jacobian: ((x: Float64Array) => unknown) | undefined,
    readonly settings: Settings<Float64Array>,
  ) {}

  /** Samples f. Where x has overflowed, the value is NaN and f is not asked. */
  at(x: Float64Array): Point {
    const { f } = this;
    if (!allFinite(x)) return { x, f: x.map(() => NaN) };
    if (this.evaluations >= this.settings.maxEvaluations) {
      throw new SearchFailure(
        `no root is confirmed after ${this.evaluations} evaluations. Raise maxEvaluations, or start nearer to one`,
      );
    }
    this.evaluations++;
    return { x, f: checkedCopy("the result of f", f(x.slice()), x.length) };
  }

  /** The user's Jacobian, if there is one and it is finite at x. */
  givenJacobian(x: Float64Array): Matrix | undefined {
    const { jacobian } = this;
    if (!jacobian) return undefined;
    const rows = jacobian(x.slice());
    if (!isArrayLike(rows)) throw wrongType("solveSystem", "the result of jacobian", "an array of rows", rows);
    requireLength("solveSystem", "the result of jacobian", rows, x.length);
    const matrix = Array.from(rows, (row, i) => checkedCopy(`jacobian(x)[${i}]`, row, x.length));
    return matrix.every(allFinite) ? matrix : undefined;
  }
}

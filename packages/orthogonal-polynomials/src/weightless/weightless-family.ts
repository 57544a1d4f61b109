import { outOfRange, outputArray, requireInteger, requireNumber, requireNumbers, wide } from "@lemniscate/core";
import type { Wide } from "@lemniscate/core";
import type { ClassicalDefinition } from "../classical/definition";
import type { Family, Recurrence } from "../family";
import type { Formulas } from "./formulas";
import { coefficientsOf, sequenceOf, sumOf } from "./sequences";
import { toDouble, valueOf } from "./value";

const MOST_DEGREE = 1e6;
const MOST_COEFFICIENTS = 2000;

// The digits that can cancel grow with the size of a negative parameter, and each degree has to carry them all.
const FAR_NEGATIVE = -100;
const MOST_DEGREE_IF_FAR_NEGATIVE = 2000;

/** A classical family whose parameters give it no weight that can be integrated. */
export interface WeightlessDefinition {
  formulas: Formulas;
  /** The lowest parameter. */
  lowest: number;
  /** The error that says which parameter is out of the weight's range. */
  refusal(caller: string): RangeError;
}

function recurrenceOf(formulas: Formulas): Recurrence {
  const [A, B, C] = [0, 1, 2].map((j) => (n: number): number => {
    const step = formulas.step<Wide>(wide, n);
    return toDouble(step[j].over(step[3]));
  });
  return Object.freeze({ A, B, C, c0: 1, c1: A(1), c2: B(1) });
}

/** The public face of `Formulas`: it checks arguments, and refuses what needs a weight. */
export function weightlessFamily(kind: ClassicalDefinition, definition: WeightlessDefinition): Family {
  const { name, domain } = kind;
  const { formulas, refusal } = definition;
  const mostDegree = definition.lowest < FAR_NEGATIVE ? MOST_DEGREE_IF_FAR_NEGATIVE : MOST_DEGREE;
  const check = (method: string, n: number, x: number, most: number = mostDegree): void => {
    requireInteger(`${name}.${method}`, "n", n, 0, most);
    requireNumber(`${name}.${method}`, "x", x);
  };
  const refuse = (method: string) => (): never => {
    throw refusal(`${name}.${method}`);
  };
  return Object.freeze({
    domain,
    classical: Object.freeze(kind.classical()),
    mass: undefined,
    recurrence: recurrenceOf(formulas),
    evaluate(n: number, x: number): number {
      check("evaluate", n, x);
      return valueOf(formulas, n, x, 0);
    },
    derivative(n: number, x: number, order = 1): number {
      check("derivative", n, x);
      requireInteger(`${name}.derivative`, "order", order, 0, Number.MAX_SAFE_INTEGER);
      return valueOf(formulas, n, x, order);
    },
    evaluateMany(n: number, xs: ArrayLike<number>, out?: Float64Array): Float64Array {
      check("evaluateMany", n, 0);
      requireNumbers(`${name}.evaluateMany`, "xs", xs);
      const values = outputArray(`${name}.evaluateMany`, "out", out, xs.length);
      // Copying xs first copes with any overlap.
      values.set(xs);
      for (let i = 0; i < values.length; i++) values[i] = valueOf(formulas, n, values[i], 0);
      return values;
    },
    sequence(n: number, x: number): Float64Array {
      check("sequence", n, x);
      return sequenceOf(formulas, n, x);
    },
    sum(coefficients: ArrayLike<number>, x: number): number {
      check("sum", 0, x);
      if (coefficients?.length > mostDegree + 1) {
        throw outOfRange(`${name}.sum`, "coefficients", `no longer than ${mostDegree + 1}`, coefficients);
      }
      requireNumbers(`${name}.sum`, "coefficients", coefficients);
      if (Number.isNaN(x) || !Array.from(coefficients).every(Number.isFinite)) return NaN;
      return coefficients.length && sumOf(formulas, coefficients, x);
    },
    coefficients(n: number): Float64Array {
      check("coefficients", n, 0, MOST_COEFFICIENTS);
      return coefficientsOf(formulas, n);
    },
    roots: refuse("roots"),
    norm: refuse("norm"),
    weight: refuse("weight"),
    orthonormal: refuse("orthonormal"),
    weighted: refuse("weighted"),
  });
}

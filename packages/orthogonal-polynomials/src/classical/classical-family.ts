// A classical family is a weight, which fixes the monic polynomials, and a normalization, which fixes A(k). Its m-th
// derivatives are orthogonal for the same kind of weight with every exponent raised by m (DLMF 18.9(iii)), so they run
// on the same engine, in time that does not grow with m.
import { dd, ddDiv, ddMul, ddSub, outOfRange, requireNumber, scaled, wide, type DoubleDouble } from "@lemniscate/core";
import { CACHED_DEGREE, Engine } from "../engine/engine";
import type { Step } from "../engine/table";
import type { Classical, Family, Recurrence } from "../family";
import { RecurrentFamily, type Definition } from "../recurrent-family";
import { differentiated, type Equation } from "./equation";
import { overwriteByPatches } from "./patches";
import { PlainRecurrence } from "./plain";

/** αₖ and βₖ in the monic recurrence pₖ₊₁ = (x − αₖ) pₖ − βₖ pₖ₋₁. β₀ is not used. */
export type MonicStep = readonly [alpha: DoubleDouble, beta: DoubleDouble];

export interface ClassicalDefinition extends Pick<Definition, "name" | "domain" | "mass" | "weight" | "roots"> {
  classical: Classical;
  equation: Equation;
  /** A(k) for k ≥ 1: the ratio of the leading coefficients of Yₖ and Yₖ₋₁. Y₀ is 1. */
  ratio(k: number): DoubleDouble;
  /** The monic recurrence for the weight whose exponents are raised by `shift`. */
  monic(k: number, shift: number): MonicStep;
}

/** Up to here ln Γ of a parameter, in double-double, still has 17 digits after the point. */
const MAX_PARAMETER = 1e12;

/** Below this degree the plain loop saves too little to be worth its last digit. */
const PLAIN_FROM = 8;

/** How many orders of derivative keep their coefficients at one time. */
const CACHED_ORDERS = 8;

export function requireParameter(caller: string, name: string, value: unknown, above: number): void {
  requireNumber(caller, name, value);
  if (!(value > above && value <= MAX_PARAMETER)) {
    throw outOfRange(caller, name, `greater than ${above} and at most 1e12`, value);
  }
}

/** Step k of the recurrence for the derivatives of one order, counted from the constant among them. */
function step({ ratio, monic }: ClassicalDefinition, order: number, k: number): Step {
  // Differentiation multiplies the leading coefficient of degree j + order by (j + order)! / j!.
  const slope = (j: number): DoubleDouble => (order ? ddDiv(ddMul(ratio(j + order), dd(j + order)), dd(j)) : ratio(j));
  const a = slope(k);
  const [alpha, beta] = monic(k - 1, order);
  return [a, ddSub(dd(0), ddMul(a, alpha)), k > 1 ? ddMul(ddMul(a, beta), slope(k - 1)) : dd(0)];
}

/** The engine for a classical family's derivatives of one order, which may be 0. */
class ClassicalEngine extends Engine {
  readonly #definition: ClassicalDefinition;
  readonly #plain: PlainRecurrence;
  readonly #derivatives = new Map<number, Engine>();

  constructor(definition: ClassicalDefinition, order: number) {
    let start = wide(1);
    for (let k = 1; k <= order; k++) start = start.times(k).times(scaled(definition.ratio(k)));
    super(start, (k) => step(definition, order, k));
    this.#definition = definition;
    this.#plain = new PlainRecurrence(this.table(0), differentiated(definition.equation, order));
  }

  #derived(order: number): Engine {
    const derivatives = this.#derivatives;
    let engine = derivatives.get(order);
    if (!engine) {
      if (derivatives.size === CACHED_ORDERS) derivatives.clear();
      derivatives.set(order, (engine = new ClassicalEngine(this.#definition, order)));
    }
    return engine;
  }

  override value(n: number, x: number): number {
    const value = n >= PLAIN_FROM && n < CACHED_DEGREE ? this.#plain.value(n, x) : NaN;
    return Number.isNaN(value) ? super.value(n, x) : value;
  }

  override values(n: number, xs: ArrayLike<number>, out: Float64Array): void {
    if (n < 2 || n >= CACHED_DEGREE) return super.values(n, xs, out);
    out.set(xs);
    overwriteByPatches(out, n, this, this.#derived(1), this.#definition.equation);
  }

  derivative(n: number, x: number, order: number): number {
    return this.#derived(order).value(n - order, x);
  }
}

function rounded(definition: ClassicalDefinition): Recurrence {
  const [A, B, C] = [0, 1, 2].map((j) => (n: number) => step(definition, 0, n)[j].hi);
  return { A, B, C, c0: 1, c1: A(1), c2: B(1) };
}

export function classicalFamily(definition: ClassicalDefinition): Family {
  return new RecurrentFamily({
    ...definition,
    engine: () => new ClassicalEngine(definition, 0),
    recurrence: () => rounded(definition),
  });
}

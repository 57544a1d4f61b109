import { dd, isArrayLike, outOfRange, wide, wrongType, type Wide } from "@lemniscate/core";
import { requireFinite, requireFunction, requireNumber, requireNumbers, requireOptions } from "@lemniscate/core";
import { Engine, keepsArgument } from "./engine/engine";
import { COLUMN_C, Table, type Step } from "./engine/table";
import { taylor } from "./engine/unbounded";
import type { Family, Recurrence } from "./family";
import { RecurrentFamily } from "./recurrent-family";

/** What `defineFamily` takes: a recurrence, and what is known of its weight. */
export interface FamilyDefinition extends Recurrence {
  /** The integral of the weight. `norm`, `orthonormal` and `weighted` need it. */
  readonly mass?: number;
  /** The weight function, which is called only for finite x in the domain. `weight` and `weighted` need it. */
  readonly weight?: (x: number) => number;
  /** The interval of orthogonality; the whole line by default. */
  readonly domain?: readonly [number, number];
}

const CALLER = "defineFamily";

/** The most Taylor coefficients that one derivative may update, which takes a few seconds. */
const MAX_DERIVATIVE_WORK = 1e7;

function requireNonzero(name: string, value: unknown): asserts value is number {
  requireFinite(CALLER, name, value);
  if (value === 0) throw outOfRange(CALLER, name, "other than 0", value);
}

function checkedDomain(domain: unknown): [number, number] {
  if (!isArrayLike(domain) || domain.length !== 2) throw wrongType(CALLER, "domain", "a pair of numbers", domain);
  requireNumbers(CALLER, "domain", domain);
  if (!(domain[0] < domain[1])) throw outOfRange(CALLER, "domain[1]", `greater than ${domain[0]}`, domain[1]);
  return [domain[0], domain[1]];
}

function checkedStep({ A, B, C, c0, c1, c2 }: Recurrence, k: number): Step {
  if (k === 1) {
    const [a, b] = [c1, c2].map((c) => wide(c).over(c0).toDoubleDouble());
    requireNonzero("c1 / c0", a.hi);
    requireFinite(CALLER, "c2 / c0", b.hi);
    return [a, b, dd(0)];
  }
  const [a, b, c] = [A(k), B(k), C(k)];
  requireNonzero(`A(${k})`, a);
  requireFinite(CALLER, `B(${k})`, b);
  requireFinite(CALLER, `C(${k})`, c);
  return [dd(a), dd(b), dd(c)];
}

function checkedWeight(weight: (x: number) => number, x: number): Wide {
  const value = weight(x);
  requireNumber(CALLER, `weight(${x})`, value);
  return wide(value);
}

class GeneralEngine extends Engine {
  readonly #recurrence: Recurrence;
  #orthogonalTo = 1;

  constructor(recurrence: Recurrence) {
    super();
    this.#recurrence = recurrence;
  }

  protected newTable(): Table {
    return new Table(wide(this.#recurrence.c0), (k) => checkedStep(this.#recurrence, k));
  }

  /** By Favard's theorem a positive weight exists just when the Jacobi matrix is real. */
  requireOrthogonal(method: string, n: number): void {
    if (n <= this.#orthogonalTo) return;
    const table = this.table(n);
    for (let k = this.#orthogonalTo + 1; k <= n; k++) {
      if (table.offDiagonal(k) > 0) continue;
      const expected = `of the sign of A(${k}) A(${k - 1}), as it is for orthogonal polynomials`;
      throw outOfRange(`family.${method}`, `C(${k})`, expected, table.entry(k, COLUMN_C).toNumber());
    }
    this.#orthogonalTo = n;
  }

  /** The derivatives of a general family obey no three-term recurrence, so all lower orders are carried along. */
  derivative(n: number, x: number, order: number): number {
    const work = order * (n - order);
    if (work > MAX_DERIVATIVE_WORK) {
      throw outOfRange("family.derivative", "order · (n − order)", `at most ${MAX_DERIVATIVE_WORK}`, work);
    }
    const table = this.table(n);
    if (n < table.symmetricBelow && keepsArgument(table, n - order, x)) return x;
    let value = taylor(table, n, x, order, order)[order];
    for (let j = 2; j <= order; j++) value = value.times(j);
    return value.toNumber();
  }
}

/**
 * The family with Y₀ = c0, Y₁ = c1 x + c2 and Yₙ = (A(n) x + B(n)) Yₙ₋₁ − C(n) Yₙ₋₂.
 *
 * A, B and C must depend on n alone. They are called from n = 2 up to the degree in use (one more for a norm), and
 * their values are taken as exact: results are those of that recurrence, worked in twice the precision. c0, c1 and
 * A(n) must not be 0. Roots and norms also need C(n) / (A(n) A(n − 1)) > 0, with A(1) = c1 / c0, which holds for every
 * positive weight; they throw a RangeError otherwise.
 *
 * @example
 * ```ts
 * // Charlier polynomials, orthogonal for the Poisson distribution with mean 3
 * const charlier = defineFamily({ A: () => 1, B: (n) => -(n + 2), C: (n) => 3 * (n - 1), c0: 1, c1: 1, c2: -3, mass: 1 });
 * charlier.evaluate(2, 1); // 3
 * charlier.norm(1); // 1.7320508075688772
 * ```
 */
export function defineFamily(definition: FamilyDefinition): Family {
  if (typeof definition !== "object" || definition === null) {
    throw wrongType(CALLER, "the definition", "an object", definition);
  }
  requireOptions(CALLER, definition, ["A", "B", "C", "c0", "c1", "c2", "mass", "weight", "domain"]);
  const { A, B, C, c0, c1, c2, mass, weight, domain = [-Infinity, Infinity] } = definition;
  for (const [name, value] of Object.entries({ A, B, C })) requireFunction(CALLER, name, value);
  requireNonzero("c0", c0);
  requireNonzero("c1", c1);
  requireFinite(CALLER, "c2", c2);
  if (weight !== undefined) requireFunction(CALLER, "weight", weight);
  if (mass !== undefined) {
    requireFinite(CALLER, "mass", mass);
    if (mass <= 0) throw outOfRange(CALLER, "mass", "positive", mass);
  }
  const recurrence = { A, B, C, c0, c1, c2 };
  const engine = new GeneralEngine(recurrence);
  return new RecurrentFamily({
    name: "family",
    domain: Object.freeze(checkedDomain(domain)),
    engine: () => engine,
    recurrence: () => recurrence,
    mass: () => (mass === undefined ? undefined : wide(mass)),
    weight: (x) => checkedWeight(weight as (x: number) => number, x),
    requireFor(method, n) {
      const normed = method !== "roots" && method !== "weight";
      const missing = (name: string): Error =>
        new TypeError(`family.${method}: the family has no ${name}; give one to defineFamily`);
      if (normed && mass === undefined) throw missing("mass");
      if ((method === "weight" || method === "weighted") && !weight) throw missing("weight");
      engine.requireOrthogonal(method, normed ? n + 1 : n);
    },
  });
}

import type { Family } from "../family";

/** A power of two. */
const PLACES = 32;

/** `Object.is` for numbers other than NaN, which engines compile to a call. */
const isSame = (a: number, b: number): boolean => a === b && (a !== 0 || 1 / a === 1 / b);

/**
 * The families of one kind that were made lately, so that `jacobi(a, b).evaluate(n, x)` in a loop does not write out
 * its coefficients at every turn. Families cannot be changed, so sharing one is safe.
 */
export class RememberedFamilies {
  readonly #make: (first: number, second: number) => Family;
  readonly #families: Family[] = [];
  readonly #parameters: number[] = [];

  constructor(make: (first: number, second: number) => Family) {
    this.#make = make;
  }

  get(first: number, second: number): Family {
    if (this.#families.length === 0) for (let i = 0; i < PLACES; i++) this.#parameters.push(NaN, NaN);
    // Small whole numbers and halves, the commonest parameters, get different places. Any others may share one.
    const place = (2050 * first + 10250 * second) & (PLACES - 1);
    const parameters = this.#parameters;
    if (!(isSame(parameters[2 * place], first) && isSame(parameters[2 * place + 1], second))) {
      this.#families[place] = this.#make(first, second);
      parameters[2 * place] = first;
      parameters[2 * place + 1] = second;
    }
    return this.#families[place];
  }
}

import { exponentOf, scaleByPowerOfTwo, wide } from "@lemniscate/core";

/** k! = mantissas[k] · 4^halfExponents[k], and 1 / √k! = inverseRoots[k] / 2^halfExponents[k]. */
export class Factorials {
  readonly mantissas: Float64Array;
  readonly inverseRoots: Float64Array;
  readonly halfExponents: Int32Array;

  constructor(length: number) {
    this.mantissas = new Float64Array(length);
    this.inverseRoots = new Float64Array(length);
    this.halfExponents = new Int32Array(length);
    let factorial = wide(1);
    for (let k = 0; k < length; factorial = factorial.times(++k)) {
      const half = (factorial.exponent + exponentOf(factorial.hi)) >> 1;
      this.mantissas[k] = scaleByPowerOfTwo(factorial.hi, factorial.exponent - 2 * half);
      this.inverseRoots[k] = 1 / Math.sqrt(this.mantissas[k]);
      this.halfExponents[k] = half;
    }
  }
}

let table: Factorials | undefined;

/** A table that reaches n! at least. It grows by powers of two. */
export function factorialsTo(n: number): Factorials {
  if (!table || table.mantissas.length <= n) table = new Factorials(1 << (32 - Math.clz32(n)));
  return table;
}

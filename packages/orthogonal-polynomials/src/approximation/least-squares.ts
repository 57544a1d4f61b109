/**
 * A weighted least-squares problem that takes its equations one at a time and keeps only the triangle of their QR
 * factorization, as √D U with a unit diagonal in U. The rotations are Givens' without square roots (Gentleman, J. Inst.
 * Maths Applics 12, 1973). They are backward stable, and cope with weights of very different sizes.
 */
export class LeastSquares {
  readonly #diagonal: Float64Array;
  /** The rows of U, each followed by its right-hand side. */
  readonly #rows: Float64Array;

  constructor(readonly unknowns: number) {
    this.#diagonal = new Float64Array(unknowns);
    this.#rows = new Float64Array(unknowns * (unknowns + 1));
  }

  /** Adds an equation: its coefficients and then its right-hand side, which are overwritten. */
  add(equation: Float64Array, weight: number): void {
    const { unknowns } = this;
    const diagonal = this.#diagonal;
    const rows = this.#rows;
    for (let i = 0; i < unknowns && weight > 0; i++) {
      const pivot = equation[i];
      const added = weight * pivot * pivot;
      if (added === 0) continue;
      const total = diagonal[i] + added;
      const cosine = diagonal[i] / total;
      const sine = (weight * pivot) / total;
      diagonal[i] = total;
      weight *= cosine;
      for (let j = i + 1, at = i * (unknowns + 1) + j; j <= unknowns; j++, at++) {
        const entry = equation[j];
        const known = rows[at];
        equation[j] = entry - pivot * known;
        rows[at] = cosine * known + sine * entry;
      }
    }
  }

  /** Adds the equations of another problem in the same unknowns. */
  absorb(other: LeastSquares): this {
    const width = this.unknowns + 1;
    for (let i = 0; i < this.unknowns; i++) {
      const equation = other.#rows.slice(i * width, (i + 1) * width);
      equation[i] = 1;
      this.add(equation, other.#diagonal[i]);
    }
    return this;
  }

  /** Adds this multiple of the solution's squared length to what is minimized (Tikhonov). */
  damp(weight: number): this {
    const equation = new Float64Array(this.unknowns + 1);
    for (let i = 0; i < this.unknowns; i++) {
      equation.fill(0)[i] = 1;
      this.add(equation, weight);
    }
    return this;
  }

  solve(): Float64Array {
    const { unknowns } = this;
    const solution = new Float64Array(unknowns);
    for (let i = unknowns - 1; i >= 0; i--) {
      const start = i * (unknowns + 1);
      let value = this.#rows[start + unknowns];
      for (let j = i + 1; j < unknowns; j++) value -= this.#rows[start + j] * solution[j];
      solution[i] = value;
    }
    return solution;
  }
}

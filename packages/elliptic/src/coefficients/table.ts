/** A complete integral as a function of mc, in the form that the generator writes. */
export interface Table {
  /**
   * For mc < 2⁻⁵ the value is b(mc) + ln(4 / kc) a(mc) (DLMF 19.12). These are the coefficients of the two polynomials,
   * side by side: b₀, a₀, b₁ and so on to a₉.
   */
  readonly small: readonly number[];
  /** For mc ≥ 2⁵ it is the same at 1 / mc, times kc if the integral `grows`, and otherwise over kc (DLMF 19.7.2). */
  readonly large: readonly number[];
  readonly grows: boolean;
  /**
   * In between, each quarter of an octave has a polynomial of degree 13, as 15 numbers: its value at the centre, then
   * its coefficients on [−1, 1] in units of 2⁻⁶³.
   */
  readonly seeds: readonly number[];
  /** The shorter polynomials that have been cut from the seeds so far. Being set only once, it is a constant to the engine. */
  pieces?: Float64Array;
}

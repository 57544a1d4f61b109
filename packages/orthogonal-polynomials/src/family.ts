/** Yₙ = (A(n) x + B(n)) Yₙ₋₁ − C(n) Yₙ₋₂ for n ≥ 2, with Y₀ = c0 and Y₁ = c1 x + c2. */
export interface Recurrence {
  readonly A: (n: number) => number;
  readonly B: (n: number) => number;
  readonly C: (n: number) => number;
  readonly c0: number;
  readonly c1: number;
  readonly c2: number;
}

/**
 * A classical weight function: (1 − x)^α (1 + x)^β for "jacobi", x^α e^(−x) for "laguerre", e^(−x²) for "hermite" and
 * e^(−x²/2) for "hermiteE".
 */
export type Classical =
  | { readonly weight: "jacobi"; readonly alpha: number; readonly beta: number }
  | { readonly weight: "laguerre"; readonly alpha: number }
  | { readonly weight: "hermite" }
  | { readonly weight: "hermiteE" };

/**
 * A sequence of orthogonal polynomials Y₀, Y₁, …. Degrees are integers from 0 to 1,000,000 unless a method says
 * otherwise. x may be any number: NaN gives NaN, ±Infinity the limit, and overflow a signed Infinity. The methods do
 * not use `this`, so they can be passed around.
 *
 * Errors are stated in *units*: ulps of max(|f|, |x f′|) for a function f of x. That is an ulp of the value or the
 * effect of an ulp in x, whichever is larger. The figures hold for the built-in families.
 *
 * `jacobi`, `gegenbauer` and `generalizedLaguerre` also take parameters for which there is no weight. Then `roots`,
 * `norm`, `weight`, `orthonormal` and `weighted` throw a RangeError. With a parameter below −100, degrees go up to 2,000.
 */
export interface Family {
  /**
   * Yₙ(x), within 12 units, or 32 for `jacobi` and `gegenbauer`. The result depends on n and x alone, never on earlier
   * calls.
   *
   * @example
   * ```ts
   * legendre.evaluate(3, 0.5); // -0.4375
   * ```
   */
  evaluate(n: number, x: number): number;

  /**
   * The derivative of Yₙ of any order ≥ 0 (1 by default) at x, as accurate as `evaluate`. For a family from
   * `defineFamily` the work is order · (n − order), which may be at most 10,000,000.
   *
   * @example
   * ```ts
   * legendre.derivative(4, 0.5, 2); // 5.625
   * ```
   */
  derivative(n: number, x: number, order?: number): number;

  /**
   * Yₙ at every x: the same bits as `evaluate` gives, whatever the array's length and its other points. `out` must be as
   * long as `xs`, and may be `xs` itself.
   *
   * @example
   * ```ts
   * chebyshevT.evaluateMany(2, [0, 0.5, 1])[1]; // -0.5
   * ```
   */
  evaluateMany(n: number, xs: ArrayLike<number>, out?: Float64Array): Float64Array;

  /**
   * Y₀(x), …, Yₙ(x) in one pass, each within 1 unit. The last may differ from `evaluate` by that method's error.
   *
   * @example
   * ```ts
   * hermite.sequence(3, 2)[3]; // 40
   * ```
   */
  sequence(n: number, x: number): Float64Array;

  /**
   * Σ coefficients[k] Yₖ(x), by Clenshaw's recurrence in twice the precision: within 1 unit unless the terms cancel to
   * more than about 12 digits. An empty sum is 0, and a coefficient that is not finite gives NaN.
   *
   * @example
   * ```ts
   * legendre.sum([1, 2, 3], 0.5); // 1.625
   * ```
   */
  sum(coefficients: ArrayLike<number>, x: number): number;

  /**
   * The coefficients of 1, x, …, xⁿ in Yₙ, each within 1 ulp, for n up to 2,000. They are for display and algebra: a
   * sum of powers loses digits that `evaluate` keeps.
   *
   * @example
   * ```ts
   * chebyshevT.coefficients(4)[2]; // -8
   * ```
   */
  coefficients(n: number): Float64Array;

  /**
   * The n roots of Yₙ, ascending, each within 1 ulp. Those of a symmetric family are exactly symmetric. The time grows
   * as n², and n may be at most 10,000; the four Chebyshev kinds have a closed form and take any degree.
   *
   * @example
   * ```ts
   * legendre.roots(3)[2]; // 0.7745966692414834
   * ```
   */
  roots(n: number): Float64Array;

  /**
   * √(∫ Yₙ² weight), within 1 ulp.
   *
   * @example
   * ```ts
   * legendre.norm(3); // 0.5345224838248488
   * ```
   */
  norm(n: number): number;

  /**
   * The weight function, within 1 ulp: 0 outside the domain, and Infinity at a singular end.
   *
   * @example
   * ```ts
   * hermite.weight(1); // 0.36787944117144233
   * ```
   */
  weight(x: number): number;

  /**
   * Yₙ(x) / norm(n), within 1 unit even where both overflow. It has the sign of Yₙ(x).
   *
   * @example
   * ```ts
   * hermite.orthonormal(1000, 3); // -5.88516014429…
   * ```
   */
  orthonormal(n: number, x: number): number;

  /**
   * orthonormal(n, x) · √weight(x), within 1 unit even where one factor overflows and the other underflows. For
   * `hermite` these are the Hermite functions, the states of the harmonic oscillator.
   *
   * @example
   * ```ts
   * hermite.weighted(2000, 50); // -0.0982549771099…
   * ```
   */
  weighted(n: number, x: number): number;

  /**
   * The recurrence, frozen, in the form that `defineFamily` takes. For `jacobi` with α + β an integer below −1, the steps
   * that divide by 0 are NaN.
   */
  readonly recurrence: Recurrence;

  /** The interval of orthogonality. Its ends may be infinite. */
  readonly domain: readonly [number, number];

  /**
   * The integral of the weight, which may overflow to Infinity. It is undefined if `defineFamily` was given none, or if the
   * parameters give no weight.
   */
  readonly mass: number | undefined;

  /**
   * Which classical weight a built-in family has, so that other code can use methods made for it. It is undefined for
   * a family from `defineFamily`. For `gegenbauer`, both exponents are λ − 1/2 rounded to a double.
   */
  readonly classical: Classical | undefined;
}

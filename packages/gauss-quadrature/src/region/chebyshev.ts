// Interpolation at the zeros of Uₙ₋₁, the points of Fejér's second rule. They nest when n doubles, and omit the ends.

const sineTables = /* @__PURE__ */ new Map<number, number[]>();

/** The coefficients of T₀, T₁, … in the polynomial that has these values at cos(π/n), cos(2π/n), … */
export function chebyshevCoefficients(values: number[]): number[] {
  const n = values.length + 1;
  const sines = sineTables.get(n) ?? Array.from({ length: 2 * n }, (_, j) => Math.sin((Math.PI * j) / n));
  sineTables.set(n, sines);
  // A sine transform gives the coefficient of Uₖ, and Uₖ = 2 (Tₖ + Tₖ₋₂ + …), with T₀ halved.
  const coefficients = values.slice();
  for (let k = n - 2; k >= 0; k--) {
    let sum = 0;
    for (let j = 1; j < n; j++) sum += (values[j - 1] / n) * sines[j] * sines[(j * (k + 1)) % (2 * n)];
    coefficients[k] = 4 * sum + (k + 2 < n - 1 ? coefficients[k + 2] : 0);
  }
  coefficients[0] /= 2;
  return coefficients;
}

/** Σ cₖ Tₖ(u), by Clenshaw's recurrence. */
export function chebyshevValue(coefficients: number[], u: number): number {
  let [next, afterNext] = [0, 0];
  for (let k = coefficients.length - 1; k > 0; k--)
    [next, afterNext] = [coefficients[k] + 2 * u * next - afterNext, next];
  return coefficients[0] + u * next - afterNext;
}

// Two forms of the recurrence in l for the harmonics of one order m, each of which adds little rounding error in its
// own zone. Both start from 1 at l = m, and leave the normalization to a factor outside the recurrence.
//
// Near a pole, Vₗ is Pₗᵐ / sinᵐ θ divided by its value at the pole. With t = 1 − |cos θ|, Reinsch's form is
//   Dₗ = cₗ Dₗ₋₁ − aₗ t Vₗ₋₁,   Vₗ = Vₗ₋₁ + Dₗ,   aₗ = (2l − 1) / (l + m),   cₗ = (l − m − 1) / (l + m).
// Near the equator, Uₗ = Vₗ / hₗ with hₗ = cₗ hₗ₋₂ takes the larger term with no rounding:
//   Uₗ = (aₗ hₗ₋₁ / hₗ) cos θ Uₗ₋₁ − Uₗ₋₂.
import { dd, DD_PI, ddDiv, ddMul, ddSqrt, type DoubleDouble } from "@lemniscate/core";

const timesRatio = (x: DoubleDouble, above: number, below: number): DoubleDouble =>
  ddDiv(ddMul(x, dd(above)), dd(below));

/** Correctly rounded coefficients, by m and then by l from m to `degree`. */
export class SetCoefficients {
  /** aₗ, cₗ and the factor that makes sinᵐ θ Vₗ orthonormal, in the north and then in the south. */
  readonly polar: Float64Array;
  /** aₗ hₗ₋₁ / hₗ and the factor that makes sinᵐ θ Uₗ orthonormal. */
  readonly equatorial: Float64Array;

  readonly degree: number;

  constructor(degree: number) {
    this.degree = degree;
    const count = ((degree + 1) * (degree + 2)) / 2;
    this.polar = new Float64Array(4 * count);
    this.equatorial = new Float64Array(2 * count);
    let sectoralSquare = ddDiv(dd(0.25), DD_PI);
    for (let m = 0, i = 0; m <= degree; m++) {
      // From m = 1 on there is a factor 2, since cos² mφ and sin² mφ have the mean ½.
      if (m > 0) sectoralSquare = timesRatio(sectoralSquare, 2 * m + 1, m === 1 ? 1 : 2 * m);
      let square = sectoralSquare;
      let h = dd(1);
      let hBefore = h;
      for (let l = m; l <= degree; l++, i++) {
        if (l > m) {
          square = timesRatio(square, (2 * l + 1) * (l + m), (2 * l - 1) * (l - m));
          if (l > m + 1) [hBefore, h] = [h, timesRatio(hBefore, l - m - 1, l + m)];
          this.polar[4 * i] = (2 * l - 1) / (l + m);
          this.polar[4 * i + 1] = (l - m - 1) / (l + m);
          this.equatorial[2 * i] = timesRatio(ddDiv(hBefore, h), 2 * l - 1, l + m).hi;
        }
        const factor = ddSqrt(square);
        this.polar[4 * i + 2] = factor.hi;
        this.polar[4 * i + 3] = (l - m) & 1 ? -factor.hi : factor.hi;
        this.equatorial[2 * i + 1] = ddMul(factor, h).hi;
      }
    }
  }
}

let table: SetCoefficients | undefined;

/** A table that reaches this degree at least. It grows by powers of two. */
export function setCoefficientsTo(degree: number): SetCoefficients {
  if (!table || table.degree < degree) table = new SetCoefficients(degree < 2 ? 1 : 1 << (32 - Math.clz32(degree - 1)));
  return table;
}

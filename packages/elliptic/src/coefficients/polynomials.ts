// Written by scripts/coefficients/generate.py. Do not edit.

/** arctan(√x) / √x − 1 for -0.125 ≤ x ≤ 0.172. The largest error found is 3.6e-18. */
export function arctangentExcess(x: number): number {
  const xSquared = x * x;
  const xFourth = xSquared * xSquared;
  const xEighth = xFourth * xFourth;
  return (
    x *
    (-0.3333333333333333 +
      x * 0.1999999999999994 +
      xSquared * (-0.14285714285716375 + x * 0.11111111111205425) +
      xFourth *
        (-0.09090909089526365 + x * 0.0769230764859582 + xSquared * (-0.066666669666753 + x * 0.058823618403654854)) +
      xEighth *
        (-0.052631362342829675 +
          x * 0.047610114310542614 +
          xSquared * (-0.04347412780544254 + x * 0.040428637050323735) +
          xFourth * (-0.03812287194398028 + x * 0.027152880111739525)))
  );
}

/** √x cot √x − 1 for 0 ≤ x ≤ 0.62. The largest error found is 1.2e-17. */
export function cotangentExcess(x: number): number {
  const xSquared = x * x;
  const xFourth = xSquared * xSquared;
  const xEighth = xFourth * xFourth;
  return (
    x *
    (-0.3333333333333333 +
      x * -0.022222222222222386 +
      xSquared * (-0.0021164021163933714 + x * -0.00021164021182020919) +
      xFourth *
        (-2.1377797277454433e-5 +
          x * -2.1644155094551216e-6 +
          xSquared * (-2.192187579256957e-7 + x * -2.2305446800833335e-8)) +
      xEighth * (-2.1297960641477694e-9 + x * -3.146105686195189e-10))
  );
}

/** artanh(√x) / √x − 1 for 0 ≤ x ≤ 0.0295. The largest error found is 4.8e-18. */
export function logarithmExcess(x: number): number {
  const xSquared = x * x;
  const xFourth = xSquared * xSquared;
  return (
    x *
    (0.3333333333333335 +
      x * 0.19999999999949095 +
      xSquared * (0.14285714313285103 + x * 0.11111105518908294) +
      xFourth * (0.09091448091741543 + x * 0.07665743617932867 + xSquared * 0.07309671726756307))
  );
}

/** (The series of sin² √x from its term in x⁶ on) / (that term) − 1 for 0 ≤ x ≤ 0.62. The largest error found is 1.1e-18. */
export function sineSquaredTail(x: number): number {
  const xSquared = x * x;
  const xFourth = xSquared * xSquared;
  return (
    x *
    (-0.021978021978021976 +
      x * 0.00036630036630030423 +
      xSquared * (-4.7882400811895645e-6 + x * 5.0402519139805164e-8) +
      xFourth * (-4.363604751162538e-10 + x * 3.126240376036315e-12))
  );
}

/**
 * R_F(1 − X, 1 − Y, 1 − Z) − 1, where X + Y + Z = 0 and none exceeds 0.15 in size (DLMF 19.19.7).
 * The largest error found is 4.8e-18.
 */
export function firstKindSeries(e2: number, e3: number): number {
  const e2Squared = e2 * e2;
  const e2Fourth = e2Squared * e2Squared;
  const e3Squared = e3 * e3;
  const e3Fourth = e3Squared * e3Squared;
  return (
    e2 *
      (-0.09999999999999472 +
        e2 * 0.0416666666722979 +
        e2Squared * (-0.02403845977001745 + e2 * 0.01608480522147763) +
        e2Fourth * (-0.01170171426897254 + e2 * 0.009593642710802036)) +
    e3 *
      (0.07142857142854202 +
        e2 * -0.06818181820831537 +
        e2Squared * (0.06249999141267715 + e2 * -0.0575670709089843) +
        e2Fourth * (0.05340290950628382 + e2 * -0.053595051150453384)) +
    e3Squared *
      (0.028846151156857947 +
        e2 * -0.05514801336687106 +
        e2Squared * (0.07800428207470358 + e2 * -0.10481095449117954) +
        e3 * (0.016447777733159228 + e2 * -0.04746417765703928 + e2Squared * 0.0975972016441273)) +
    e3Fourth * 0.011655414189152315
  );
}

/**
 * R_J(1 − X, 1 − Y, 1 − Z, 1 − P) − 1, where X, Y, Z, P and P sum to 0 and their sizes to 0.18 at most.
 * The largest error found is 1.0e-17.
 */
export function thirdKindSeries(e2: number, e3: number, e4: number, e5: number): number {
  const e2Squared = e2 * e2;
  const e2Fourth = e2Squared * e2Squared;
  const e3Squared = e3 * e3;
  const e4Squared = e4 * e4;
  const e5Squared = e5 * e5;
  return (
    e2 *
      (-0.21428571428571955 +
        e2 * 0.10227272725347616 +
        e2Squared * (-0.06250001459289582 + e2 * 0.04317002012593589) +
        e2Fourth * -0.03264955612270391) +
    e3 *
      (0.1666666666667263 +
        e2 * -0.17307692295847785 +
        e2Squared * (0.1654412563721147 + e2 * -0.15622680614432896) +
        e2Fourth * 0.1506497774597777) +
    e3Squared *
      (0.07500002255524768 +
        e2 * -0.14800960631005647 +
        e2Squared * 0.2178387619383377 +
        e3 * (0.04463577773611589 + e2 * -0.13397333419526813)) +
    e4 *
      (-0.13636363631976164 +
        e2 * 0.15000004052335292 +
        e2Squared * (-0.14801163102805434 + e2 * 0.1449978790739517) +
        e3 * (-0.13235300730516622 + e2 * 0.2678182006532993 + e2Squared * -0.4015487012140122) +
        e3Squared * -0.1245164382562133) +
    e4Squared * (0.05920305199883331 + e2 * -0.12467973360929757 + e3 * 0.11490686495689216) +
    e5 *
      (0.11538461534463379 +
        e2 * -0.13235294762563887 +
        e2Squared * (0.13392836176525985 + e2 * -0.1319882961144139) +
        e3 * (0.11840792454083617 + e2 * -0.24859379697511153) +
        e3Squared * 0.11414324109848262 +
        e4 * (-0.10712181878289072 + e2 * 0.2311906368419348)) +
    e5Squared * 0.049447391426775095
  );
}

/**
 * (E(φ) / φ − 1) / (−a / 6) − 1, where a = mφ² and x = φ², and neither exceeds 0.02 in size.
 * The largest error found is 4.8e-16.
 */
export function smallAngleSeries(a: number, x: number): number {
  const aSquared = a * a;
  const aFourth = aSquared * aSquared;
  const xSquared = x * x;
  const xFourth = xSquared * xSquared;
  return (
    a *
      (0.15000000000000027 +
        a * 0.053571428562262734 +
        aSquared * (0.026041666332677654 + a * 0.014914843265152872) +
        aFourth * (0.009467771971593847 + a * 0.006323933635386133)) +
    x *
      (-0.19999999999982856 +
        a * -0.07142857141504307 +
        aSquared * (-0.04166666659214595 + a * -0.028409228081877944) +
        aFourth * (-0.021039702927352247 + a * -0.016136941649069664)) +
    xSquared *
      (0.019047618995684773 +
        a * 0.016666666143626618 +
        aSquared * (0.01590923680058925 + a * 0.015230839326170708) +
        aFourth * 0.014371869949213766 +
        x *
          (-0.0010581941023461972 +
            a * -0.0024531185550044753 +
            aSquared * (-0.0039136434721151825 + a * -0.00524187326426572))) +
    xFourth *
      (3.7962658577440995e-5 +
        a * 0.0002527539048234392 +
        aSquared * 0.000768414373773467 +
        x * (1.894261679194458e-5 + a * -1.9252145171948208e-5) +
        xSquared * -0.0003058147844409506)
  );
}

/**
 * v² ℘(v) − 1, where a = g₂v⁴ / 20, b = g₃v⁶ / 28, and v is within 0.3 of the way to a pole (DLMF 23.9.2).
 * The largest error found is 2.8e-17.
 */
export function weierstrassSeries(a: number, b: number): number {
  const aSquared = a * a;
  const aFourth = aSquared * aSquared;
  const bSquared = b * b;
  const bFourth = bSquared * bSquared;
  return (
    a *
      (0.9999999999999888 +
        a * 0.33333333333760434 +
        aSquared * (0.051282050833494144 + a * 0.00754149800757043) +
        aFourth * (0.00100511880294423 + a * 0.00013285071660331283)) +
    b *
      (0.9999999999999807 +
        a * 0.27272727273321795 +
        aSquared * (0.060606059946949 + a * 0.010673570017359678) +
        aFourth * (0.0017079929110486237 + a * 0.00026315098317691616)) +
    bSquared *
      (0.07692307655144855 +
        a * 0.02468124806594458 +
        aSquared * (0.006043556487372572 + a * 0.001248861632697685) +
        b * (0.0040485890311124945 + a * 0.0016204494074672849 + aSquared * 0.00046635521646425484)) +
    bFourth * 0.00019022288304661422
  );
}

/** (eˣ − 1) / x − 1 for -0.35 ≤ x ≤ 0.35. The largest error found is 1.2e-18. */
export function exponentialExcess(x: number): number {
  const xSquared = x * x;
  const xFourth = xSquared * xSquared;
  const xEighth = xFourth * xFourth;
  return (
    x *
    (0.5 +
      x * 0.16666666666666666 +
      xSquared * (0.04166666666666668 + x * 0.008333333333333333) +
      xFourth *
        (0.001388888888887828 +
          x * 0.0001984126984126277 +
          xSquared * (2.4801587338540415e-5 + x * 2.755731924861721e-6)) +
      xEighth *
        (2.7557261055508104e-7 +
          x * 2.5052069612234677e-8 +
          xSquared * (2.0918952345998524e-9 + x * 1.6087170907940627e-10)))
  );
}

/** With x = λ⁴ (DLMF 19.5.5), the nome q / λ − 1 for 0 ≤ x ≤ 0.0046. The largest error found is 8.6e-19. */
export function nomeExcess(x: number): number {
  const xSquared = x * x;
  const xFourth = xSquared * xSquared;
  const xEighth = xFourth * xFourth;
  return (
    x *
    (2.0 +
      x * 14.99999999999682 +
      xSquared * (150.00000001839547 + x * 1706.9999591049263) +
      xFourth *
        (20910.045430643248 + x * 268587.75090262596 + xSquared * (3577657.098861562 + x * 46409532.937585376)) +
      xEighth * 908560053.5851891)
  );
}

/** With q the nome of m = x, 2 ln(16 q / x) / x − 1 for 0 ≤ x ≤ 0.01. The largest error found is 5.6e-19. */
export function nomeLogarithmExcess(x: number): number {
  const xSquared = x * x;
  const xFourth = xSquared * xSquared;
  return (
    x *
    (0.40624999999999994 +
      x * 0.23958333333357631 +
      xSquared * (0.16485595674795256 + x * 0.12346203478158359) +
      xFourth * (0.09752494220932793 + x * 0.0820255311492318))
  );
}

// Written by scripts/coefficients/generate.py. Do not edit.
import { addMul, mul, splat, squared } from "./vector";

// Each part but the last has 26 bits, so that its product with an integer below 2²⁷ is exact.
export const HalfPiHigh: f64 = 1.5707963407039642;
export const HalfPiMiddle: f64 = -1.3909067675399456e-8;
export const HalfPiLow: f64 = 6.123233995736766e-17;
export const Ln2High: f64 = 0.6931471824645996;
export const Ln2Low: f64 = -1.904654299957768e-9;

/** arctan(√x) / √x − 1 for -0.125 ≤ x ≤ 0.172. The largest error found is 3.6e-18. */
export function arctangentExcess(x: v128): v128 {
  const xSquared = squared(x);
  const xFourth = squared(xSquared);
  const xEighth = squared(xFourth);
  return mul(
    x,
    addMul(
      addMul(
        addMul(
          addMul(splat(-0.3333333333333333), x, splat(0.1999999999999994)),
          xSquared,
          addMul(splat(-0.14285714285716375), x, splat(0.11111111111205425)),
        ),
        xFourth,
        addMul(
          addMul(splat(-0.09090909089526365), x, splat(0.0769230764859582)),
          xSquared,
          addMul(splat(-0.066666669666753), x, splat(0.058823618403654854)),
        ),
      ),
      xEighth,
      addMul(
        addMul(
          addMul(splat(-0.052631362342829675), x, splat(0.047610114310542614)),
          xSquared,
          addMul(splat(-0.04347412780544254), x, splat(0.040428637050323735)),
        ),
        xFourth,
        addMul(splat(-0.03812287194398028), x, splat(0.027152880111739525)),
      ),
    ),
  );
}

/** √x cot √x − 1 for 0 ≤ x ≤ 0.62. The largest error found is 1.2e-17. */
export function cotangentExcess(x: v128): v128 {
  const xSquared = squared(x);
  const xFourth = squared(xSquared);
  const xEighth = squared(xFourth);
  return mul(
    x,
    addMul(
      addMul(
        addMul(
          addMul(splat(-0.3333333333333333), x, splat(-0.022222222222222386)),
          xSquared,
          addMul(splat(-0.0021164021163933714), x, splat(-0.00021164021182020919)),
        ),
        xFourth,
        addMul(
          addMul(splat(-2.1377797277454433e-5), x, splat(-2.1644155094551216e-6)),
          xSquared,
          addMul(splat(-2.192187579256957e-7), x, splat(-2.2305446800833335e-8)),
        ),
      ),
      xEighth,
      addMul(splat(-2.1297960641477694e-9), x, splat(-3.146105686195189e-10)),
    ),
  );
}

/** artanh(√x) / √x − 1 for 0 ≤ x ≤ 0.0295. The largest error found is 4.8e-18. */
export function logarithmExcess(x: v128): v128 {
  const xSquared = squared(x);
  const xFourth = squared(xSquared);
  return mul(
    x,
    addMul(
      addMul(
        addMul(splat(0.3333333333333335), x, splat(0.19999999999949095)),
        xSquared,
        addMul(splat(0.14285714313285103), x, splat(0.11111105518908294)),
      ),
      xFourth,
      addMul(addMul(splat(0.09091448091741543), x, splat(0.07665743617932867)), xSquared, splat(0.07309671726756307)),
    ),
  );
}

/** (The series of sin² √x from its term in x⁶ on) / (that term) − 1 for 0 ≤ x ≤ 0.62. The largest error found is 1.1e-18. */
export function sineSquaredTail(x: v128): v128 {
  const xSquared = squared(x);
  const xFourth = squared(xSquared);
  return mul(
    x,
    addMul(
      addMul(
        addMul(splat(-0.021978021978021976), x, splat(0.00036630036630030423)),
        xSquared,
        addMul(splat(-4.7882400811895645e-6), x, splat(5.0402519139805164e-8)),
      ),
      xFourth,
      addMul(splat(-4.363604751162538e-10), x, splat(3.126240376036315e-12)),
    ),
  );
}

/**
 * R_F(1 − X, 1 − Y, 1 − Z) − 1, where X + Y + Z = 0 and none exceeds 0.15 in size (DLMF 19.19.7).
 * The largest error found is 4.8e-18.
 */
export function firstKindSeries(e2: v128, e3: v128): v128 {
  const e2Squared = squared(e2);
  const e2Fourth = squared(e2Squared);
  const e3Squared = squared(e3);
  const e3Fourth = squared(e3Squared);
  return addMul(
    addMul(
      addMul(
        mul(
          e2,
          addMul(
            addMul(
              addMul(splat(-0.09999999999999472), e2, splat(0.0416666666722979)),
              e2Squared,
              addMul(splat(-0.02403845977001745), e2, splat(0.01608480522147763)),
            ),
            e2Fourth,
            addMul(splat(-0.01170171426897254), e2, splat(0.009593642710802036)),
          ),
        ),
        e3,
        addMul(
          addMul(
            addMul(splat(0.07142857142854202), e2, splat(-0.06818181820831537)),
            e2Squared,
            addMul(splat(0.06249999141267715), e2, splat(-0.0575670709089843)),
          ),
          e2Fourth,
          addMul(splat(0.05340290950628382), e2, splat(-0.053595051150453384)),
        ),
      ),
      e3Squared,
      addMul(
        addMul(
          addMul(splat(0.028846151156857947), e2, splat(-0.05514801336687106)),
          e2Squared,
          addMul(splat(0.07800428207470358), e2, splat(-0.10481095449117954)),
        ),
        e3,
        addMul(
          addMul(splat(0.016447777733159228), e2, splat(-0.04746417765703928)),
          e2Squared,
          splat(0.0975972016441273),
        ),
      ),
    ),
    e3Fourth,
    splat(0.011655414189152315),
  );
}

/**
 * R_J(1 − X, 1 − Y, 1 − Z, 1 − P) − 1, where X, Y, Z, P and P sum to 0 and their sizes to 0.18 at most.
 * The largest error found is 1.0e-17.
 */
export function thirdKindSeries(e2: v128, e3: v128, e4: v128, e5: v128): v128 {
  const e2Squared = squared(e2);
  const e2Fourth = squared(e2Squared);
  const e3Squared = squared(e3);
  const e4Squared = squared(e4);
  const e5Squared = squared(e5);
  return addMul(
    addMul(
      addMul(
        addMul(
          addMul(
            addMul(
              mul(
                e2,
                addMul(
                  addMul(
                    addMul(splat(-0.21428571428571955), e2, splat(0.10227272725347616)),
                    e2Squared,
                    addMul(splat(-0.06250001459289582), e2, splat(0.04317002012593589)),
                  ),
                  e2Fourth,
                  splat(-0.03264955612270391),
                ),
              ),
              e3,
              addMul(
                addMul(
                  addMul(splat(0.1666666666667263), e2, splat(-0.17307692295847785)),
                  e2Squared,
                  addMul(splat(0.1654412563721147), e2, splat(-0.15622680614432896)),
                ),
                e2Fourth,
                splat(0.1506497774597777),
              ),
            ),
            e3Squared,
            addMul(
              addMul(
                addMul(splat(0.07500002255524768), e2, splat(-0.14800960631005647)),
                e2Squared,
                splat(0.2178387619383377),
              ),
              e3,
              addMul(splat(0.04463577773611589), e2, splat(-0.13397333419526813)),
            ),
          ),
          e4,
          addMul(
            addMul(
              addMul(
                addMul(splat(-0.13636363631976164), e2, splat(0.15000004052335292)),
                e2Squared,
                addMul(splat(-0.14801163102805434), e2, splat(0.1449978790739517)),
              ),
              e3,
              addMul(
                addMul(splat(-0.13235300730516622), e2, splat(0.2678182006532993)),
                e2Squared,
                splat(-0.4015487012140122),
              ),
            ),
            e3Squared,
            splat(-0.1245164382562133),
          ),
        ),
        e4Squared,
        addMul(addMul(splat(0.05920305199883331), e2, splat(-0.12467973360929757)), e3, splat(0.11490686495689216)),
      ),
      e5,
      addMul(
        addMul(
          addMul(
            addMul(
              addMul(splat(0.11538461534463379), e2, splat(-0.13235294762563887)),
              e2Squared,
              addMul(splat(0.13392836176525985), e2, splat(-0.1319882961144139)),
            ),
            e3,
            addMul(splat(0.11840792454083617), e2, splat(-0.24859379697511153)),
          ),
          e3Squared,
          splat(0.11414324109848262),
        ),
        e4,
        addMul(splat(-0.10712181878289072), e2, splat(0.2311906368419348)),
      ),
    ),
    e5Squared,
    splat(0.049447391426775095),
  );
}

/**
 * (E(φ) / φ − 1) / (−a / 6) − 1, where a = mφ² and x = φ², and neither exceeds 0.02 in size.
 * The largest error found is 4.8e-16.
 */
export function smallAngleSeries(a: v128, x: v128): v128 {
  const aSquared = squared(a);
  const aFourth = squared(aSquared);
  const xSquared = squared(x);
  const xFourth = squared(xSquared);
  return addMul(
    addMul(
      addMul(
        mul(
          a,
          addMul(
            addMul(
              addMul(splat(0.15000000000000027), a, splat(0.053571428562262734)),
              aSquared,
              addMul(splat(0.026041666332677654), a, splat(0.014914843265152872)),
            ),
            aFourth,
            addMul(splat(0.009467771971593847), a, splat(0.006323933635386133)),
          ),
        ),
        x,
        addMul(
          addMul(
            addMul(splat(-0.19999999999982856), a, splat(-0.07142857141504307)),
            aSquared,
            addMul(splat(-0.04166666659214595), a, splat(-0.028409228081877944)),
          ),
          aFourth,
          addMul(splat(-0.021039702927352247), a, splat(-0.016136941649069664)),
        ),
      ),
      xSquared,
      addMul(
        addMul(
          addMul(
            addMul(splat(0.019047618995684773), a, splat(0.016666666143626618)),
            aSquared,
            addMul(splat(0.01590923680058925), a, splat(0.015230839326170708)),
          ),
          aFourth,
          splat(0.014371869949213766),
        ),
        x,
        addMul(
          addMul(splat(-0.0010581941023461972), a, splat(-0.0024531185550044753)),
          aSquared,
          addMul(splat(-0.0039136434721151825), a, splat(-0.00524187326426572)),
        ),
      ),
    ),
    xFourth,
    addMul(
      addMul(
        addMul(
          addMul(splat(3.7962658577440995e-5), a, splat(0.0002527539048234392)),
          aSquared,
          splat(0.000768414373773467),
        ),
        x,
        addMul(splat(1.894261679194458e-5), a, splat(-1.9252145171948208e-5)),
      ),
      xSquared,
      splat(-0.0003058147844409506),
    ),
  );
}

/**
 * v² ℘(v) − 1, where a = g₂v⁴ / 20, b = g₃v⁶ / 28, and v is within 0.3 of the way to a pole (DLMF 23.9.2).
 * The largest error found is 2.8e-17.
 */
export function weierstrassSeries(a: v128, b: v128): v128 {
  const aSquared = squared(a);
  const aFourth = squared(aSquared);
  const bSquared = squared(b);
  const bFourth = squared(bSquared);
  return addMul(
    addMul(
      addMul(
        mul(
          a,
          addMul(
            addMul(
              addMul(splat(0.9999999999999888), a, splat(0.33333333333760434)),
              aSquared,
              addMul(splat(0.051282050833494144), a, splat(0.00754149800757043)),
            ),
            aFourth,
            addMul(splat(0.00100511880294423), a, splat(0.00013285071660331283)),
          ),
        ),
        b,
        addMul(
          addMul(
            addMul(splat(0.9999999999999807), a, splat(0.27272727273321795)),
            aSquared,
            addMul(splat(0.060606059946949), a, splat(0.010673570017359678)),
          ),
          aFourth,
          addMul(splat(0.0017079929110486237), a, splat(0.00026315098317691616)),
        ),
      ),
      bSquared,
      addMul(
        addMul(
          addMul(splat(0.07692307655144855), a, splat(0.02468124806594458)),
          aSquared,
          addMul(splat(0.006043556487372572), a, splat(0.001248861632697685)),
        ),
        b,
        addMul(
          addMul(splat(0.0040485890311124945), a, splat(0.0016204494074672849)),
          aSquared,
          splat(0.00046635521646425484),
        ),
      ),
    ),
    bFourth,
    splat(0.00019022288304661422),
  );
}

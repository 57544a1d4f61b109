import { dd, DD_LN2, ddAdd, ddDiv, ddLogGamma, ddMul, ddScale, ddSub, ddSum, outOfRange } from "@lemniscate/core";
import type { DoubleDouble, Wide } from "@lemniscate/core";
import type { Family } from "../family";
import { classicalFamily, requireParameter } from "./classical-family";
import { jacobiEquation } from "./equation";
import { jacobiStep, plus, symmetricStep } from "./jacobi-recurrence";
import { exponential, power } from "./powers";
import { remembered } from "./remembered";

/** ∫ (1 − x)^(p − 1) (1 + x)^(q − 1) dx = 2^(p + q − 1) Γ(p) Γ(q) / Γ(p + q) (DLMF 5.12.1). */
function mass(p: DoubleDouble, q: DoubleDouble): Wide {
  const sum = ddAdd(p, q);
  const logBeta = ddSub(ddAdd(ddLogGamma(p), ddLogGamma(q)), ddLogGamma(sum));
  return exponential(ddAdd(logBeta, ddMul(plus(sum, -1), DD_LN2)));
}

function jacobiFamily(alpha: number, beta: number): Family {
  const [p, q] = [ddSum(alpha, 1), ddSum(beta, 1)];
  const total = ddAdd(p, q);
  return classicalFamily({
    name: "jacobi",
    domain: [-1, 1],
    classical: { weight: "jacobi", alpha, beta },
    equation: jacobiEquation(alpha, beta),
    // With s = α + β this is (2k + s − 1) (2k + s) / (2k (k + s)), where k = 1 has the factor s + 1 cancelled.
    ratio(k) {
      const part = ddDiv(plus(total, 2 * k - 2), dd(2 * k));
      return k > 1 ? ddMul(part, ddDiv(plus(total, 2 * k - 3), plus(total, k - 2))) : part;
    },
    monic: (k, shift) => jacobiStep(k, ddSum(alpha, shift), ddSum(beta, shift)),
    mass: () => mass(p, q),
    weight: (x) => power(ddSum(1, -x), dd(alpha)).times(power(ddSum(1, x), dd(beta))),
  });
}

function gegenbauerFamily(lambda: number): Family {
  return classicalFamily({
    name: "gegenbauer",
    domain: [-1, 1],
    classical: { weight: "jacobi", alpha: lambda - 0.5, beta: lambda - 0.5 },
    equation: jacobiEquation(lambda - 0.5, lambda - 0.5),
    ratio: (k) => ddDiv(ddScale(ddSum(lambda, k - 1), 1), dd(k)),
    monic: (k, shift) => symmetricStep(k, ddSum(lambda, shift)),
    mass: () => mass(ddSum(lambda, 0.5), ddSum(lambda, 0.5)),
    weight: (x) => power(ddMul(ddSum(1, -x), ddSum(1, x)), ddSum(lambda, -0.5)),
  });
}

/**
 * The Jacobi polynomials Pₙ^(α, β): weight (1 − x)^α (1 + x)^β on [−1, 1], with Pₙ(1) = (α + 1)ₙ / n!, for
 * −1 < α, β ≤ 1e12. `Family` gives the accuracy of each method. Keep the result, since it caches its recurrence.
 *
 * @example
 * ```ts
 * jacobi(1, 2).evaluate(2, 0.5); // -0.1875
 * ```
 */
export function jacobi(alpha: number, beta: number): Family {
  requireParameter("jacobi", "alpha", alpha, -1);
  requireParameter("jacobi", "beta", beta, -1);
  return remembered("jacobi", [alpha, beta], () => jacobiFamily(alpha, beta));
}

/**
 * The Gegenbauer or ultraspherical polynomials Cₙ^(λ): weight (1 − x²)^(λ − 1/2) on [−1, 1], with Cₙ(1) = (2λ)ₙ / n!,
 * for −1/2 < λ ≤ 1e12 other than 0. `Family` gives the accuracy of each method. Keep the result, since it caches its
 * recurrence.
 *
 * @example
 * ```ts
 * gegenbauer(1.5).evaluate(2, 0.5); // 0.375
 * ```
 */
export function gegenbauer(lambda: number): Family {
  requireParameter("gegenbauer", "lambda", lambda, -0.5);
  if (lambda === 0) throw outOfRange("gegenbauer", "lambda", "other than 0 (chebyshevT has that weight)", lambda);
  return remembered("gegenbauer", [lambda], () => gegenbauerFamily(lambda));
}

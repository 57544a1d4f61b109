import { ddSum, wrongType } from "@lemniscate/core";
import type { Classical, Family } from "@lemniscate/orthopoly";
import { HermiteEquation, JacobiEquation, LaguerreEquation } from "../classical/equation";
import { classicalRule } from "../classical/classical-rule";
import { recurrenceRule } from "../general/recurrence-rule";
import {
  COMMON_KEYS,
  MAX_LINEAR_ORDER,
  MAX_QUADRATIC_ORDER,
  checkRuleArguments,
  type Rule,
  type RuleOptions,
  type Weighting,
} from "../rule";
import { jacobiRule } from "./jacobi";

const CALLER = "gaussRule";

function classicalFamilyRule(family: Family, classical: Classical, n: number, weighting: Weighting): Rule {
  if (classical.weight === "hermite") return classicalRule(new HermiteEquation(1), n, weighting);
  if (classical.weight === "hermiteE") return classicalRule(new HermiteEquation(0.5), n, weighting);
  // This throws if the family's parameters give it no weight.
  family.weight(NaN);
  if (classical.weight === "laguerre") return classicalRule(new LaguerreEquation(classical.alpha), n, weighting);
  const { alpha, beta } = classical;
  // Gegenbauer's exponent λ − ½ is rounded, which near −1 would cost the weights many digits. Y₁ = 2λx has λ itself.
  const exact = ddSum(family.recurrence.c1 / 2, -0.5);
  if (alpha === beta && alpha === exact.hi && exact.lo !== 0) {
    return { ...classicalRule(new JacobiEquation(exact, exact), n, weighting), exponents: { alpha, beta } };
  }
  return jacobiRule(n, alpha, beta, weighting);
}

/**
 * The n-point Gauss rule for the weight of any family of `@lemniscate/orthopoly`, exact for polynomials up to degree
 * 2n − 1.
 *
 * A built-in family has the limits, accuracy and linear time of its own rule. One from `defineFamily` takes n from 1 to
 * 5000 in quadratic time, and its weight may be discrete. Its nodes are `family.roots(n)`, and its weights are within
 * 10 ulp of those of the recurrence as given. Standard weights need its `mass`, and scaled ones its `weight` too.
 *
 * @example
 * ```ts
 * import { hermiteE } from "@lemniscate/orthopoly";
 *
 * // The fourth moment of the normal distribution
 * applyRule(gaussRule(hermiteE, 10, { weights: "normalized" }), (x) => x ** 4); // 3.00000000000000…
 * ```
 */
export function gaussRule(family: Family, n: number, options?: RuleOptions): Rule {
  if (typeof family?.roots !== "function" || typeof family.recurrence !== "object") {
    throw wrongType(CALLER, "family", "a family of @lemniscate/orthopoly", family);
  }
  const { classical } = family;
  const most = classical ? MAX_LINEAR_ORDER : MAX_QUADRATIC_ORDER;
  const weighting = checkRuleArguments(CALLER, n, options, COMMON_KEYS, 1, most);
  return classical ? classicalFamilyRule(family, classical, n, weighting) : recurrenceRule(family, n, weighting);
}

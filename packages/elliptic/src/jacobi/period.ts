import { productError, sumError } from "@lemniscate/core";
import { K_TABLE } from "../coefficients/k-table";
import { lookUp } from "../complete/table";
import { overRoot } from "../elementary/roots";
import { Parameter } from "../parameter";
import { parts, type Parts } from "../parts";

const RECIPROCAL = /* @__PURE__ */ new Parameter();

/** For m > 1 the quarter period is K(1 / m) / √m (DLMF 22.17.2). */
function reciprocalPeriod({ mc, mcLow }: Parameter): Parts {
  const m = 1 - mc;
  const mLow = sumError(1, -mc, m) - mcLow;
  const at = -mc / m;
  RECIPROCAL.mc = at;
  RECIPROCAL.mcLow = (-mc - at * m - productError(at, m, at * m) - mcLow - at * mLow) / m;
  const { hi, lo } = lookUp(K_TABLE, RECIPROCAL);
  const period = overRoot(hi, lo, m, mLow);
  return parts(period.hi, period.lo);
}

/** The least u > 0 at which sn is greatest, for an ordinary |mc|. */
export function quarterPeriod(parameter: Parameter): Parts {
  return parameter.mc < 0 ? reciprocalPeriod(parameter) : lookUp(K_TABLE, parameter);
}

// With an argument of 0, Carlson's integrals are Legendre's complete ones (DLMF 19.25.1), which are looked up.
import { D_TABLE } from "../coefficients/d-table";
import { E_TABLE } from "../coefficients/e-table";
import { K_TABLE } from "../coefficients/k-table";
import { lookUpAt } from "../complete/table";
import { overRoot, timesRoot } from "../elementary/roots";
import { greater, median } from "../elementary/select";
import { parts, type Parts } from "../parts";
import type { Duplication } from "./duplication";

/**
 * R_F(0, y, z) = K / √z at mc = y / z, for moderate arguments of which any one is 0.
 *
 * @noinline
 */
export function completeRF(state: Duplication): Parts {
  const { x, y, z } = state;
  const most = greater(greater(x, y), z);
  const { hi, lo } = lookUpAt(K_TABLE, median(x, y, z) / most);
  const value = overRoot(hi, lo, most, 0);
  return parts(value.hi, value.lo);
}

/**
 * R_D(0, y, z) = 3 D / (z √z) at mc = y / z, for moderate arguments of which x or y is 0.
 *
 * @noinline
 */
export function completeRD(state: Duplication): Parts {
  const { x, y, z } = state;
  const { hi, lo } = lookUpAt(D_TABLE, (x + y) / z);
  const value = overRoot(hi, lo, z, 0);
  return parts((3 * value.hi + 3 * value.lo) / z, 0);
}

/**
 * 2 R_G(0, y, z) = E √z at mc = y / z, for moderate arguments of which any one is 0.
 *
 * @noinline
 */
export function twiceCompleteRG(state: Duplication): Parts {
  const { x, y, z } = state;
  const most = greater(greater(x, y), z);
  const { hi, lo } = lookUpAt(E_TABLE, median(x, y, z) / most);
  const value = timesRoot(hi, lo, most, 0);
  return parts(value.hi, value.lo);
}

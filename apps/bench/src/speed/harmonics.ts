// The timed calls of the harmonics. Each gives one number, which the peers' drivers compute in the same way.
import { associatedLegendre, realSphericalHarmonics, sphericalHarmonic, zernike } from "@lemniscate/orthopoly";
import type { Scalar } from "../peers/javascript";
import type { Workload } from "./workloads";

/** The whole set is computed, and the digits of x pick the value that is kept, so that the check covers every order. */
function wholeSet({ draws: [degree] }: Workload): Scalar {
  const out = new Float64Array((Number(degree) + 1) ** 2);
  return (lMax, x, y, z) => realSphericalHarmonics(lMax, x, y, z, out)[Math.floor(Math.abs(x) * 1e9) % out.length];
}

export const HARMONIC_CALLS: Record<string, (workload: Workload) => Scalar> = {
  realSphericalHarmonics: wholeSet,
  associatedLegendre: () => associatedLegendre,
  sphericalHarmonic: () => (l, m, polar, azimuth) => sphericalHarmonic(l, m, { polar, azimuth }).re,
  zernike: () => zernike,
};

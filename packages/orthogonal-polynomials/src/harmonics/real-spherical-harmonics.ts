import { outputArray, requireInteger, requireNumber } from "@lemniscate/core";
import { fillCarefulSet } from "./careful-set";
import { direction } from "./direction";
import { MAX_SET_DEGREE } from "./limits";
import { fillTunedSet } from "./tuned-set";

const NAME = "realSphericalHarmonics";

/**
 * Every real spherical harmonic of the direction (x, y, z) up to degree `lMax`, with that of degree l and order m at
 * index l(l + 1) + m. They are orthonormal on the sphere and have no Condon-Shortley sign. An order m > 0 goes with
 * cos mφ and m < 0 with sin |m|φ, so degree 1 is √(3 / 4π) (y, z, x) for a unit vector.
 *
 * `lMax` goes from 0 to 10,000. The vector may have any length; if it is zero or holds a NaN, every value is NaN. The
 * error of a value Y is at most 32 ulps of max(|Y|, |x ∂Y/∂x| + |y ∂Y/∂y| + |z ∂Y/∂z|). `out`, of length (lMax + 1)²,
 * is filled and returned in place of a new array.
 *
 * @example
 * ```ts
 * realSphericalHarmonics(1, 2, 0, 0)[3]; // 0.488602511902919…
 * realSphericalHarmonics(2, 1, 2, 3, new Float64Array(9)).length; // 9
 * ```
 */
export function realSphericalHarmonics(
  lMax: number,
  x: number,
  y: number,
  z: number,
  out?: Float64Array,
): Float64Array {
  // This function is kept small, so that it is inlined and the caller need not box x, y and z.
  if (typeof x !== "number" || typeof y !== "number" || typeof z !== "number") refuseCoordinates(x, y, z);
  direction.x = x;
  direction.y = y;
  direction.z = z;
  return setOfDirection(lMax, out);
}

function refuseCoordinates(x: unknown, y: unknown, z: unknown): void {
  requireNumber(NAME, "x", x);
  requireNumber(NAME, "y", y);
  requireNumber(NAME, "z", z);
}

function setOfDirection(lMax: number, out: Float64Array | undefined): Float64Array {
  requireInteger(NAME, "lMax", lMax, 0, MAX_SET_DEGREE);
  const set = outputArray(NAME, "out", out, (lMax + 1) * (lMax + 1));
  if (!fillTunedSet(lMax, set)) fillCarefulSet(lMax, set);
  return set;
}

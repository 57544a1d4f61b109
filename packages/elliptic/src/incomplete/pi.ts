import { requireNumber, wide } from "@lemniscate/core";
import { startAt } from "../carlson/duplication";
import { rcOfOne } from "../carlson/rc-of-one";
import { rfAlongside } from "../carlson/rf";
import { rj } from "../carlson/rj";
import { tunedPi } from "../complete/pi";
import type { Modulus } from "../modulus";
import { isOrdinary } from "../parameter";
import { wideCompletePi } from "../wide/complete";
import { carefulIncomplete, widePi, type IncompleteIntegral } from "../wide/incomplete";
import type { WideParameter } from "../wide/parameter";
import { atAmplitude, stopsEarly, type Amplitude, type AmplitudeFunction } from "./amplitude";

/** Π up to the angle with tangent s / c, where nc = 1 − n. */
function partialPi(s: number, c: number, n: number, nc: number, mc: number): number {
  const square = s * s;
  const x = c * c;
  const y = x + mc * square;
  const z = x + square;
  let p = x + nc * square;
  let elementary = 0;
  let share = square;
  // DLMF 19.25.14, whose two terms cancel for n < 0. Trading p for q (DLMF 19.21.12) leaves three of one sign.
  if (n < 0) {
    share = (mc / nc) * square;
    const q = x + share;
    const ratio = (p * q) / (y * z);
    elementary = (c * rcOfOne(ratio, ratio - 1)) / Math.sqrt(y * z);
    p = q;
  }
  const state = startAt(x, y, z, share);
  state.p = p;
  const rest = s * (Math.abs(n) * (elementary + rj(state)));
  const sum = rfAlongside(state, s) + rest;
  return n < 0 ? sum / nc : sum;
}

function tunedPiInc({ turns, s, c, mc, mcLow }: Amplitude, n: number): number {
  const nc = 1 - n;
  if (!(isOrdinary(nc) || stopsEarly(nc, turns, s, c))) return NaN;
  if (turns === 0) return partialPi(s, c, n, nc, mc);
  const whole = tunedPi(nc, mc, mcLow);
  if (s >= 0) return 2 * turns * whole + partialPi(s, c, n, nc, mc);
  // Subtracting from the next multiple of π could triple the error, so go forward from the last odd multiple of π/2.
  // There sine and cosine change places, which inverts nc and mc.
  return (2 * turns - 1) * whole + partialPi(c, -s, -n / nc, 1 / nc, 1 / mc) / (nc * Math.sqrt(mc));
}

function carefulPiInc(phi: number, parameter: WideParameter | number, n: number): number {
  const vanishes = !Number.isFinite(n);
  // Neither endless poles nor an endless range of a vanishing integrand has a limit.
  if (Number.isNaN(n) || ((n > 1 || vanishes) && !Number.isFinite(phi))) return NaN;
  const integral: IncompleteIntegral = {
    partial: (point, exact) => (vanishes ? wide(0) : widePi(n, point, exact)),
    complete(exact) {
      if (n === 1 || exact.mc.sign() === 0) return n > 1 ? -Infinity : Infinity;
      return vanishes ? wide(0) : wideCompletePi(wide(1).minus(n), exact);
    },
    grows: false,
  };
  // The double pole at π/2 is there for every m.
  if (n === 1 && parameter === -Infinity && Math.abs(phi) > Math.PI / 2) return phi * Infinity;
  return phi < 0 ? -carefulIncomplete(integral, -phi, parameter) : carefulIncomplete(integral, phi, parameter);
}

const THIRD_KIND: AmplitudeFunction = { name: "ellipticPiInc", tuned: tunedPiInc, careful: carefulPiInc };

/**
 * The incomplete elliptic integral of the third kind, Π = ∫ dθ / ((1 − n sin²θ) √(1 − m sin²θ)) from 0 to φ
 * (DLMF 19.2.7). GSL's n has the other sign.
 *
 * Within 8 ulp for n ≤ 1, on the same domain as `ellipticF`. Past a pole n sin²θ = 1 it is the Cauchy principal value,
 * which has zeros, so for n > 1 the unit is the ulp of max(|Π|, |φ Π′|).
 *
 * @example
 * ```ts
 * ellipticPiInc(1, 1, { m: 0 }); // 1.55740772465490…
 * ```
 */
export function ellipticPiInc(n: number, phi: number, modulus: Modulus): number {
  requireNumber("ellipticPiInc", "n", n);
  return atAmplitude(THIRD_KIND, phi, modulus, n);
}

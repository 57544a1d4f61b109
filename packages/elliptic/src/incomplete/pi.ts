import { requireNumber, sumError, wide } from "@lemniscate/core";
import { startAt } from "../carlson/duplication";
import { areModerateForRC, rc } from "../carlson/rc";
import { rcOfOne } from "../carlson/rc-of-one";
import { rfAlongside } from "../carlson/rf";
import { rj } from "../carlson/rj";
import { tunedPi } from "../complete/pi";
import type { Modulus } from "../modulus";
import { isOrdinary, parameterOf, type Parameter } from "../parameter";
import { parts, rounded, type Parts } from "../parts";
import { wideCompletePi } from "../wide/complete";
import { carefulIncomplete, widePi, type IncompleteIntegral } from "../wide/incomplete";
import type { WideParameter } from "../wide/parameter";
import { atAmplitude, type AmplitudeFunction } from "./amplitude";
import { deltaSquared } from "./delta";
import type { Amplitude } from "./reduction";

/** Π up to the angle with tangent s / c, short of any pole. There nc = 1 − n, y = c² + mc s² and p = c² + nc s². */
function partialPi({ s, c, y, n, mc }: Amplitude, { hi: p, lo: nc }: Parts): Parts {
  const square = s * s;
  const x = c * c;
  const z = x + square;
  let elementary = 0;
  let share = square;
  // DLMF 19.25.14, whose two terms cancel for n < 0. Trading p for q (DLMF 19.21.12) leaves three of one sign.
  if (n < 0) {
    share = (mc / nc) * square;
    // A negative mc makes x + share cancel, but not this equal sum.
    const q = mc < 0 ? y + n * share : x + share;
    const ratio = (p * q) / (y * z);
    elementary = (c * rcOfOne(ratio, ratio - 1)) / Math.sqrt(y * z);
    p = q;
  }
  const state = startAt(x, y, z, share);
  state.p = p;
  const rest = s * (Math.abs(n) * (elementary + rounded(rj(state))));
  const sum = rounded(rfAlongside(state, s)) + rest;
  return parts(n < 0 ? sum / nc : sum, 0);
}

/** The principal value past the pole, through the characteristic m / n (DLMF 19.7.8). */
function pastPole({ s, c, y, n, m }: Amplitude, { hi: p, lo: nc }: Parts): Parts {
  const square = s * s;
  const x = c * c;
  const z = x + square;
  const q = m > 0 ? y - (m / n) * nc * square : z - (m / n) * square;
  if (!areModerateForRC(x * y, p * q)) return parts(NaN, 0);
  const elementary = Math.sqrt(z) * rounded(rc(x * y, p * q));
  const state = startAt(x, y, z, (m / n) * square);
  state.p = q;
  return parts(s * (elementary - rounded(rj(state))), 0);
}

/**
 * Π from the last odd multiple of π/2 to θ < 0, for n < 1. There sine and cosine change places, which inverts nc and mc.
 * Subtracting from the next multiple of π instead could triple the error.
 */
function fromQuarterTurn(amplitude: Amplitude): Parts {
  const { s, c, n, mc } = amplitude;
  const nc = 1 - n;
  amplitude.s = c;
  amplitude.c = -s;
  amplitude.n = -n / nc;
  amplitude.mc = 1 / mc;
  amplitude.y = s * s + (1 / mc) * (c * c);
  return parts(partialPi(amplitude, parts(s * s + (1 / nc) * (c * c), 1 / nc)).hi / (nc * Math.sqrt(mc)), 0);
}

function tunedPiInc(amplitude: Amplitude, parameter: Parameter): Parts {
  const { turns, s, n } = amplitude;
  const nc = 1 - n;
  if (!isOrdinary(turns === 0 ? 1 + Math.abs(nc) : Math.abs(nc))) return parts(NaN, 0);
  const whole = turns === 0 ? 0 : tunedPi(n, parameter);
  if (s < 0 && nc > 0) return parts((2 * turns - 1) * whole, fromQuarterTurn(amplitude).hi);
  const p = deltaSquared(amplitude, nc, sumError(1, -n, nc));
  return parts(2 * turns * whole, (p < 0 ? pastPole : partialPi)(amplitude, parts(p, nc)).hi);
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

export const THIRD_KIND: AmplitudeFunction = { tuned: tunedPiInc, careful: carefulPiInc };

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
  requireNumber("ellipticPiInc", "phi", phi);
  return atAmplitude(THIRD_KIND, phi, parameterOf("ellipticPiInc", modulus), n);
}

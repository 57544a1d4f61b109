import { squareError, sumError } from "@lemniscate/core";
import { rejectModulus, type Form, type Modulus } from "./modulus";

/**
 * The modulus as it was given, and as the tuned code wants it: m, and 1 − m as mc + mcLow. Those three may have
 * overflowed or underflowed. One record is reused, as parts.ts explains, so it is valid until the next modulus is read.
 */
export class Parameter {
  form: Form = "m";
  given = NaN;
  m = NaN;
  mc = NaN;
  mcLow = NaN;
}

const PARAMETER = /* @__PURE__ */ new Parameter();

/** The tuned code takes an mc or 1 − n in this range, where none of its intermediates can overflow or underflow. */
export function isOrdinary(x: number): boolean {
  return x >= 1e-40 && x <= 1e40;
}

/**
 * Fills in the rest from k or kc.
 *
 * @noinline
 */
function convertRoot(parameter: Parameter): void {
  const { given } = parameter;
  const square = given * given;
  const squareLow = squareError(given, square);
  if (parameter.form === "kc") {
    parameter.m = (1 - given) * (1 + given);
    parameter.mc = square;
    parameter.mcLow = squareLow;
  } else {
    const rough = 1 - square;
    const lost = sumError(1, -square, rough) - squareLow;
    const mc = rough + lost;
    parameter.m = square;
    parameter.mc = mc;
    parameter.mcLow = lost - (mc - rough);
  }
}

/** Converts a modulus that is known to be a number. */
export function parameterFrom(form: Form, given: number): Parameter {
  const parameter = PARAMETER;
  parameter.form = form;
  parameter.given = given;
  const other = 1 - given;
  if (form === "m") {
    parameter.m = given;
    parameter.mc = other;
    parameter.mcLow = sumError(1, -given, other);
  } else if (form === "mc") {
    parameter.m = other;
    parameter.mc = given;
    parameter.mcLow = 0;
  } else {
    convertRoot(parameter);
  }
  return parameter;
}

/** Checks and converts a modulus. The caller's object goes no further, so an engine need not allocate it. */
export function parameterOf(caller: string, modulus: Modulus): Parameter {
  if (modulus === undefined || modulus === null) rejectModulus(caller, modulus);
  const { k, m, kc, mc } = modulus;
  const given = m ?? k ?? mc ?? kc;
  const names = +(k !== undefined) + +(m !== undefined) + +(kc !== undefined) + +(mc !== undefined);
  if (typeof given !== "number" || names > 1) rejectModulus(caller, modulus);
  return parameterFrom(m !== undefined ? "m" : k !== undefined ? "k" : mc !== undefined ? "mc" : "kc", given);
}

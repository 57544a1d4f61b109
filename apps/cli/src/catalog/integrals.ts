import * as elliptic from "@lemniscate/elliptic";
import { MODULUS } from "../input/modulus";
import { FINITE, type FunctionEntry } from "./function";
import { MODULAR_LAMBDA } from "./modular";

const COMPLETE = "m = k² ≤ 1";
const INCOMPLETE = "m sin²θ ≤ 1 for every θ from 0 to φ";
const NOT_NEGATIVE = "x, y and z ≥ 0";

const E_INCOMPLETE: FunctionEntry = {
  names: ["EInc", "ellipticEInc"],
  inputs: ["phi", MODULUS],
  call: elliptic.ellipticEInc,
  complete: "E",
  outputs: ["E"],
  summary: "Incomplete, second kind",
  definition: "E = ∫ √(1 − m sin²θ) dθ from 0 to φ",
  domain: INCOMPLETE,
};

const D_INCOMPLETE: FunctionEntry = {
  names: ["DInc", "ellipticDInc"],
  inputs: ["phi", MODULUS],
  call: elliptic.ellipticDInc,
  outputs: ["D"],
  summary: "Incomplete, (F − E) / m",
  definition: "D = ∫ sin²θ dθ / √(1 − m sin²θ) from 0 to φ",
  domain: INCOMPLETE,
};

const PI_INCOMPLETE: FunctionEntry = {
  names: ["PiInc", "ellipticPiInc"],
  inputs: ["n", "phi", MODULUS],
  call: elliptic.ellipticPiInc,
  complete: "Pi",
  outputs: ["Pi"],
  summary: "Incomplete, third kind",
  definition: "Π = ∫ dθ / ((1 − n sin²θ) √(1 − m sin²θ)) from 0 to φ",
  domain: INCOMPLETE,
};

export const LEGENDRE_INTEGRALS: FunctionEntry[] = [
  {
    names: ["K", "ellipticK"],
    inputs: [MODULUS],
    call: elliptic.ellipticK,
    summary: "Complete, first kind",
    definition: "K = ∫ dθ / √(1 − m sin²θ) from 0 to π/2. The incomplete integral is F",
    domain: COMPLETE,
  },
  {
    names: ["F", "ellipticF"],
    inputs: ["phi", MODULUS],
    call: elliptic.ellipticF,
    complete: "K",
    summary: "Incomplete, first kind",
    definition: "F = ∫ dθ / √(1 − m sin²θ) from 0 to φ",
    domain: INCOMPLETE,
  },
  {
    names: ["E", "ellipticE"],
    inputs: [MODULUS],
    call: elliptic.ellipticE,
    alternative: E_INCOMPLETE,
    summary: "Second kind; incomplete with --phi",
    definition: `${E_INCOMPLETE.definition}, or to π/2 without --phi`,
    domain: COMPLETE,
  },
  {
    names: ["D", "ellipticD"],
    inputs: [MODULUS],
    call: elliptic.ellipticD,
    alternative: D_INCOMPLETE,
    summary: "(K − E) / m; incomplete with --phi",
    definition: `${D_INCOMPLETE.definition}, or to π/2 without --phi`,
    domain: COMPLETE,
  },
  {
    names: ["Pi", "ellipticPi", "Π"],
    inputs: ["n", MODULUS],
    call: elliptic.ellipticPi,
    alternative: PI_INCOMPLETE,
    summary: "Third kind; incomplete with --phi",
    definition: `${PI_INCOMPLETE.definition}, or to π/2 without --phi`,
    domain: COMPLETE,
  },
  E_INCOMPLETE,
  D_INCOMPLETE,
  PI_INCOMPLETE,
  {
    names: ["zeta", "jacobiZeta", "Z"],
    inputs: ["phi", MODULUS],
    call: elliptic.jacobiZeta,
    summary: "Jacobi's zeta function",
    definition: "Z = E(φ) − F(φ) E / K, the periodic part of E(φ)",
    domain: "m ≤ 1 and a finite φ",
  },
  {
    names: ["lambda", "heumanLambda", "Lambda"],
    inputs: ["phi", MODULUS],
    call: elliptic.heumanLambda,
    alternative: MODULAR_LAMBDA,
    summary: "Heuman's Λ₀; the modular λ with --tau",
    definition: "Λ₀ = (2/π) (E F′(φ) + K E′(φ) − K F′(φ)), where a prime stands for the complementary modulus",
    domain: "m ≤ 1, and mc sin²θ ≤ 1 for every θ from 0 to φ",
  },
];

export const OTHER_INTEGRALS: FunctionEntry[] = [
  {
    names: ["RF", "carlsonRF"],
    inputs: ["x", "y", "z"],
    call: elliptic.carlsonRF,
    summary: "Carlson's first kind",
    definition: "RF = ½ ∫ dt / √((t + x)(t + y)(t + z)) from 0 to ∞",
    domain: NOT_NEGATIVE,
  },
  {
    names: ["RD", "carlsonRD"],
    inputs: ["x", "y", "z"],
    call: elliptic.carlsonRD,
    summary: "Carlson's second kind",
    definition: "RD = (3/2) ∫ dt / ((t + z) √((t + x)(t + y)(t + z))) from 0 to ∞",
    domain: NOT_NEGATIVE,
  },
  {
    names: ["RG", "carlsonRG"],
    inputs: ["x", "y", "z"],
    call: elliptic.carlsonRG,
    summary: "Carlson's symmetric second kind",
    definition: "RG is the mean of √(x ξ² + y η² + z ζ²) over the unit sphere",
    domain: NOT_NEGATIVE,
  },
  {
    names: ["RJ", "carlsonRJ"],
    inputs: ["x", "y", "z", "p"],
    call: elliptic.carlsonRJ,
    summary: "Carlson's third kind",
    definition: "RJ = (3/2) ∫ dt / ((t + p) √((t + x)(t + y)(t + z))) from 0 to ∞",
    domain: NOT_NEGATIVE,
  },
  {
    names: ["RC", "carlsonRC"],
    inputs: ["x", "y"],
    call: elliptic.carlsonRC,
    summary: "Carlson's degenerate integral",
    definition: "RC = ½ ∫ dt / ((t + y) √(t + x)) from 0 to ∞",
    domain: "x ≥ 0",
  },
  {
    names: ["cel"],
    inputs: ["kc", "p", "a", "b"],
    call: elliptic.cel,
    summary: "Bulirsch's complete integral",
    definition: "cel = ∫ (a cos²θ + b sin²θ) dθ / ((cos²θ + p sin²θ) √(cos²θ + kc² sin²θ)) from 0 to π/2",
    domain: FINITE,
  },
  {
    names: ["agm"],
    inputs: ["a", "b"],
    call: elliptic.agm,
    summary: "Arithmetic-geometric mean",
    definition: "The common limit of (a, b) → ((a + b) / 2, √(ab))",
    domain: "a and b of one sign",
  },
];

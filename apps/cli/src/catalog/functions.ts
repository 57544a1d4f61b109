import * as elliptic from "@lemniscate/elliptic";
import type { JacobiValues, Modulus } from "@lemniscate/elliptic";
import type { Choice } from "../input/choice";
import { MODULUS } from "../input/modulus";
import { FINITE, type FunctionEntry } from "./function";
import { HARMONICS } from "./harmonics";
import { LEGENDRE_INTEGRALS, OTHER_INTEGRALS } from "./integrals";
import { MODULAR, WEIERSTRASS } from "./modular";

const JACOBI_VALUES: Record<keyof JacobiValues, string> = {
  sn: "sin am u",
  cn: "cos am u",
  dn: "d(am u) / du",
  am: "The amplitude: the φ with F(φ) = u",
};
const JACOBI_NAMES = Object.keys(JACOBI_VALUES) as (keyof JacobiValues)[];

function inverse(of: string, call: typeof elliptic.inverseSn, which: string): FunctionEntry {
  const libraryName = `inverse${of[0].toUpperCase()}${of[1]}`;
  return {
    names: [`arc${of}`, libraryName],
    inputs: ["x", MODULUS],
    call,
    summary: `The inverse of ${of}`,
    definition: `The ${which} with ${of} u = x`,
    domain: `an x that ${of} takes at some real u`,
  };
}

const JACOBI: FunctionEntry[] = [
  {
    names: ["jacobi", "jacobiElliptic"],
    inputs: ["u", MODULUS],
    call(u: number, modulus: Modulus) {
      const values = elliptic.jacobiElliptic(u, modulus);
      return JACOBI_NAMES.map((name) => values[name]);
    },
    outputs: JACOBI_NAMES,
    angles: ["am"],
    summary: "sn, cn, dn and am together",
    definition: "The Jacobi elliptic functions sn, cn and dn, and the amplitude am",
    domain: FINITE,
  },
  ...JACOBI_NAMES.map((name) => ({
    names: [name],
    inputs: ["u", MODULUS],
    call: (u: number, modulus: Modulus) => elliptic.jacobiElliptic(u, modulus)[name],
    summary: JACOBI_VALUES[name],
    definition: `Jacobi's ${name} u, for any real u and m`,
    domain: FINITE,
    libraryName: "jacobiElliptic",
    angles: ["am"],
  })),
  inverse("sn", elliptic.inverseSn, "u nearest 0"),
  inverse("cn", elliptic.inverseCn, "least u ≥ 0"),
  inverse("dn", elliptic.inverseDn, "least u ≥ 0"),
];

const NOME: Choice = {
  placeholder: "<nome>",
  noun: "the nome",
  forms: [["q"], ["tau"]],
  ways: "--q or --tau",
  meanings: { q: "<nome> as q", tau: "<nome> as τ, where q = exp(iπτ) and Im τ > 0" },
  example: "--q 0.1",
  complexOnly: ["tau"],
};

function theta(index: 1 | 2 | 3 | 4, series: string): FunctionEntry {
  return {
    names: [`theta${index}`],
    inputs: ["z", NOME],
    call: (z: number, { q }: { q: number }) => elliptic[`theta${index}`](z, q),
    domain: `a finite z, and ${index <= 2 ? "0 ≤ q < 1" : "|q| < 1"} or Im τ > 0`,
    summary: series,
    definition: `Jacobi's theta function ${series}`,
  };
}

const THETA: FunctionEntry[] = [
  theta(1, "2 Σ (−1)ⁿ q^((n + ½)²) sin (2n + 1)z"),
  theta(2, "2 Σ q^((n + ½)²) cos (2n + 1)z"),
  theta(3, "1 + 2 Σ q^(n²) cos 2nz"),
  theta(4, "1 + 2 Σ (−1)ⁿ q^(n²) cos 2nz"),
  {
    names: ["nome"],
    inputs: [MODULUS],
    call: elliptic.nome,
    outputs: ["q"],
    summary: "The nome q of a modulus",
    definition: "q = exp(−π K′ / K)",
    domain: "m = k² ≤ 1",
  },
  {
    names: ["inverseNome"],
    inputs: ["q"],
    call(q: number) {
      const { m, mc } = elliptic.inverseNome(q);
      return [m, mc];
    },
    outputs: ["m", "mc"],
    summary: "The m and mc of a nome",
    definition:
      "The modulus with this nome, as both m and mc. Near 1 either one loses digits, so use the smaller as a modulus",
    domain: "−1 ≤ q ≤ 1",
  },
];

const ELLIPSE: FunctionEntry[] = [
  {
    names: ["perimeter", "ellipsePerimeter"],
    inputs: ["a", "b"],
    call: elliptic.ellipsePerimeter,
    summary: "The length all round",
    definition: "The perimeter of the ellipse with semi-axes a and b",
    domain: FINITE,
  },
  {
    names: ["arc", "ellipseArcLength", "arcLength"],
    inputs: ["a", "b", "t0", "t1"],
    call: elliptic.ellipseArcLength,
    outputs: ["s"],
    summary: "The length from t0 to t1",
    definition: "The length of the curve (a cos t, b sin t) from t0 to t1. Note that t is not the polar angle",
    domain: FINITE,
  },
  {
    names: ["angle", "ellipseAngleAtLength", "angleAtLength"],
    inputs: ["a", "b", "s"],
    call: elliptic.ellipseAngleAtLength,
    outputs: ["t"],
    angles: ["t"],
    summary: "The t at a length s",
    definition: "The t at which the curve (a cos t, b sin t) has covered the length s from t = 0",
    domain: "a semi-axis that is not 0",
  },
];

/** Every function, under its heading in the help. */
export const FUNCTIONS: Record<string, FunctionEntry[]> = {
  "Legendre's integrals": LEGENDRE_INTEGRALS,
  "Other integrals": OTHER_INTEGRALS,
  "Jacobi functions": JACOBI,
  "Theta functions": THETA,
  "Modular functions": MODULAR,
  "Weierstrass's functions": WEIERSTRASS,
  "The ellipse (a cos t, b sin t)": ELLIPSE,
  "Harmonics on the sphere and the disc": HARMONICS,
};

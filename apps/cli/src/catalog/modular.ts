// The functions that exist only for complex arguments: the modular functions and Weierstrass's.
import type * as ComplexLibrary from "@lemniscate/elliptic/complex";
import type { Complex, LatticeDefinition } from "@lemniscate/elliptic/complex";
import type { Choice } from "../input/choice";
import { FINITE, type FunctionEntry } from "./function";

const OF_TAU = { inputs: ["tau"], domain: "Im τ > 0, as in --tau 0.5+i" };

export const MODULAR_LAMBDA: FunctionEntry = {
  ...OF_TAU,
  names: ["modularLambda"],
  outputs: ["lambda"],
  summary: "The parameter m of a τ",
  definition: "The modular function λ = θ₂⁴ / θ₃⁴, at z = 0 and q = exp(iπτ)",
};

export const MODULAR: FunctionEntry[] = [
  {
    ...OF_TAU,
    names: ["eta", "dedekindEta"],
    summary: "Dedekind's eta function",
    definition: "η = exp(iπτ/12) ∏ (1 − exp(2πinτ)) over n ≥ 1",
  },
  MODULAR_LAMBDA,
  {
    ...OF_TAU,
    names: ["j", "jInvariant"],
    summary: "Klein's invariant, with j(i) = 1728",
    definition: "j = 256 (1 − λ + λ²)³ / (λ² (1 − λ)²), where λ is the modular function",
  },
];

const LATTICE: Choice = {
  placeholder: "<lattice>",
  noun: "the lattice",
  forms: [
    ["g2", "g3"],
    ["omega1", "omega3"],
  ],
  ways: "--g2 and --g3, or --omega1 and --omega3",
  meanings: {
    g2: "<lattice> by its invariants: g₂",
    g3: "and g₃",
    omega1: "<lattice> by its half-periods: ω₁",
    omega3: "and ω₃",
  },
  example: "--g2 4 --g3 1",
};

function ofLattice(
  method: "p" | "pPrime" | "zeta" | "sigma" | "inverseP",
): Pick<FunctionEntry, "inputs" | "complex" | "domain"> {
  return {
    inputs: [method === "inverseP" ? "w" : "z", LATTICE],
    complex: (library: typeof ComplexLibrary, z: Complex, lattice: LatticeDefinition) =>
      library.weierstrass(lattice)[method](z),
    domain: FINITE,
  };
}

export const WEIERSTRASS: FunctionEntry[] = [
  {
    ...ofLattice("p"),
    names: ["wp", "weierstrassP"],
    summary: "The elliptic function ℘",
    definition: "Weierstrass's ℘(z), which solves ℘′² = 4℘³ − g₂℘ − g₃ and has a double pole at 0",
  },
  {
    ...ofLattice("pPrime"),
    names: ["wpPrime", "weierstrassPPrime"],
    summary: "Its derivative ℘′",
    definition: "The derivative of Weierstrass's ℘(z)",
  },
  {
    ...ofLattice("zeta"),
    names: ["wzeta", "weierstrassZeta"],
    summary: "ζ, with ζ′ = −℘",
    definition: "Weierstrass's ζ(z), the odd function with ζ′ = −℘",
  },
  {
    ...ofLattice("sigma"),
    names: ["wsigma", "weierstrassSigma"],
    summary: "σ, with σ′ / σ = ζ",
    definition: "Weierstrass's σ(z), with σ′ / σ = ζ and σ′(0) = 1",
  },
  {
    ...ofLattice("inverseP"),
    names: ["arcwp", "inverseP"],
    summary: "The inverse of ℘",
    definition: "A z with ℘(z) = w",
  },
  {
    names: ["lattice", "weierstrass"],
    inputs: [LATTICE],
    complex(library, lattice: LatticeDefinition) {
      const { g2, g3, omega1, omega3, roots } = library.weierstrass(lattice);
      return { g2, g3, omega1, omega3, e1: roots[0], e2: roots[1], e3: roots[2] };
    },
    outputs: ["g2", "g3", "omega1", "omega3", "e1", "e2", "e3"],
    summary: "Half-periods, invariants and roots",
    definition: "The half-periods from the invariants, or the reverse, and the roots of 4t³ − g₂t − g₃",
    domain: FINITE,
  },
];

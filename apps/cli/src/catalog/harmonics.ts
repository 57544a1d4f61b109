import { associatedLegendre, realSphericalHarmonics, sphericalHarmonic, zernike } from "@lemniscate/orthopoly";
import type { FunctionEntry } from "./function";

/** One of the library's set, with the conventions of the other harmonics for an order that is out of range. */
function realHarmonic(l: number, m: number, x: number, y: number, z: number): number {
  if (!Number.isInteger(m)) throw new RangeError(`m must be an integer, but got ${m}`);
  const set = realSphericalHarmonics(l, x, y, z);
  return Math.abs(m) > l ? 0 : set[l * (l + 1) + m];
}

export const HARMONICS: FunctionEntry[] = [
  {
    names: ["Plm", "associatedLegendre"],
    inputs: ["l", "m", "x"],
    call: associatedLegendre,
    summary: "Associated Legendre function",
    definition: "Ferrers' function of degree l and order m, with the Condon-Shortley sign",
    domain: "−1 ≤ x ≤ 1",
  },
  {
    names: ["Ylm", "sphericalHarmonic"],
    inputs: ["l", "m", "polar", "azimuth"],
    call: (l: number, m: number, polar: number, azimuth: number) => sphericalHarmonic(l, m, { polar, azimuth }),
    summary: "Spherical harmonic",
    definition: "The orthonormal complex harmonic of DLMF 14.30.1, with the Condon-Shortley sign",
    domain: "finite angles",
  },
  {
    names: ["realYlm", "realSphericalHarmonics"],
    inputs: ["l", "m", "x", "y", "z"],
    call: realHarmonic,
    summary: "Real harmonic of a direction",
    definition:
      "The orthonormal real harmonic in the direction (x, y, z), with cos mφ for m > 0, sin |m|φ for m < 0, and no " +
      "Condon-Shortley sign",
    domain: "a vector (x, y, z) that has a direction",
  },
  {
    names: ["zernike"],
    inputs: ["n", "m", "rho", "angle"],
    call: zernike,
    meanings: { n: { meaning: "the degree n", example: "3" } },
    summary: "Zernike polynomial",
    definition: "R(ρ) cos mθ for m ≥ 0 and R(ρ) sin |m|θ for m < 0, where R(1) = 1 and m is one of −n, −n + 2, …, n",
    domain: "a finite angle",
  },
];

import type * as ComplexLibrary from "@lemniscate/elliptic/complex";
import type { Complex } from "@lemniscate/elliptic/complex";
import type { Choice } from "../input/choice";
import type { Named } from "../input/names";

/** A function of the libraries, as data. Its command, options and help are all made from this. */
export interface FunctionEntry extends Named {
  /** The library's arguments in order, each named for its option. A choice is passed as an object, such as { k }. */
  inputs: (string | Choice)[];
  /** For real arguments. Without it, the function is always complex. */
  call?(...inputs: never[]): number | Complex | number[];
  /**
   * Its name in elliptic/complex, elliptic/precise and elliptic/gradient, if that is not the last of its first two
   * names. It has whichever of those forms exist under that name.
   */
  libraryName?: string;
  /** For a complex form that is not simply an export of elliptic/complex. */
  complex?(library: typeof ComplexLibrary, ...inputs: never[]): Complex | Record<string, Complex>;
  /** For the list of functions. */
  summary: string;
  /** For the function's own help. */
  definition: string;
  /** Where it has a value, as the reason for a NaN. It completes "it needs …". */
  domain: string;
  /** The columns of the results, if not just the short name. */
  outputs?: string[];
  /** The results that are angles, and so follow --degrees. */
  angles?: string[];
  /** The inputs whose meaning is not the one in `INPUTS`. */
  meanings?: Record<string, Input>;
  /** What it turns into when it is given an option that only the other has, as a complete integral does with --phi. */
  alternative?: FunctionEntry;
  /** The short name of the integral that it equals at φ = π/2. */
  complete?: string;
}

/** The domain of a function that has a value wherever its arguments do. */
export const FINITE = "finite arguments";

export interface Input {
  meaning: string;
  example: string;
  /** It follows --degrees. */
  isAngle?: true;
}

/** What each input means, and a value for the example in the help. */
export const INPUTS: Record<string, Input> = {
  n: { meaning: "the characteristic, as in 1 − n sin²θ", example: "0.3" },
  phi: { meaning: "the amplitude φ", example: "pi/4", isAngle: true },
  u: { meaning: "the argument u", example: "0:0.25:1" },
  x: { meaning: "the argument x", example: "0.9" },
  y: { meaning: "the argument y", example: "2" },
  z: { meaning: "the argument z", example: "1:0.5:3" },
  p: { meaning: "the argument p", example: "4" },
  q: { meaning: "the nome q", example: "0.1" },
  kc: { meaning: "the complementary modulus kc", example: "0.6" },
  a: { meaning: "the argument a", example: "5" },
  b: { meaning: "the argument b", example: "3" },
  t0: { meaning: "the t at which the arc starts", example: "0", isAngle: true },
  t1: { meaning: "the t at which the arc ends", example: "pi/2", isAngle: true },
  s: { meaning: "the length along the curve from t = 0", example: "0:2:10" },
  w: { meaning: "the value w of ℘", example: "2+i" },
  tau: { meaning: "the ratio of periods τ, with Im τ > 0", example: "0.5+i" },
  l: { meaning: "the degree l", example: "3" },
  m: { meaning: "the order m", example: "-3:2:3" },
  polar: { meaning: "the angle θ from the z axis", example: "60deg", isAngle: true },
  azimuth: { meaning: "the angle φ about the z axis", example: "45deg", isAngle: true },
  rho: { meaning: "the radius ρ", example: "0.5" },
  angle: { meaning: "the angle θ", example: "30deg", isAngle: true },
};

/** The names of the options that can give these inputs. */
export function optionsOf(inputs: FunctionEntry["inputs"]): string[] {
  return inputs.flatMap((input) => (typeof input === "string" ? input : input.forms.flat()));
}

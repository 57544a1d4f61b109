// The complex, precise and gradient forms of a function. Their libraries are loaded only by a command that needs them.
import type * as ComplexLibrary from "@lemniscate/elliptic/complex";
import type * as GradientLibrary from "@lemniscate/elliptic/gradient";
import type * as PreciseLibrary from "@lemniscate/elliptic/precise";
import type { Signature } from "./signature";

export interface Libraries {
  complex?: typeof ComplexLibrary;
  precise?: typeof PreciseLibrary;
  gradient?: typeof GradientLibrary;
}

export async function loadLibraries(wanted: Partial<Record<keyof Libraries, boolean>>): Promise<Libraries> {
  return {
    complex: wanted.complex ? await import("@lemniscate/elliptic/complex") : undefined,
    precise: wanted.precise ? await import("@lemniscate/elliptic/precise") : undefined,
    gradient: wanted.gradient ? await import("@lemniscate/elliptic/gradient") : undefined,
  };
}

/** A function that returns an item for each of the signature's results, or undefined for one that this form lacks. */
export type Form<T> = (...inputs: never[]) => (T | undefined)[];

/** The function in one of the libraries, if it is there. */
export function formOf<T>(libraries: Libraries, kind: keyof Libraries, signature: Signature): Form<T> | undefined {
  const { entry, results } = signature;
  const { names, libraryName = names[1] ?? names[0], complex, angles = [] } = entry;
  // The amplitude am, which is an angle, is missing from the complex and precise Jacobi functions.
  if (kind !== "gradient" && results.every((result) => angles.includes(result))) return undefined;
  const library = libraries[kind] as Record<string, (...inputs: never[]) => unknown> | undefined;
  const call =
    kind === "complex" && complex && libraries.complex
      ? complex.bind(entry, libraries.complex)
      : library?.[libraryName];
  if (!call) return undefined;
  return (...inputs) => {
    const value = call(...inputs) as Record<string, T>;
    const isRecord = typeof value === "object" && results[0] in value;
    return isRecord ? results.map((result) => value[result]) : [value as T];
  };
}

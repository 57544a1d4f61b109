// The `weight` option of `integrate`: its checks, and the choice of a method.
import { type Estimate, outOfRange, requireFinite, type Settings, wrongType } from "@lemniscate/core";
import { Integrand } from "../integrand";
import { Integration } from "../integration";
import { FourierIntegration } from "./fourier";
import { PrincipalValue } from "./principal-value";
import { Wave } from "./wave";

/** cos ωx, sin ωx or 1/(x − c). */
export type Weight =
  | { cos: number; sin?: never; pole?: never }
  | { sin: number; cos?: never; pole?: never }
  | { pole: number; cos?: never; sin?: never };

const SHAPES = "one of { cos: omega }, { sin: omega } and { pole: c }";

/** The largest phase ωx at a limit or break point, with Infinity counted as 1. It leaves room to split the product into two doubles. */
const MAX_PHASE = 1e290;

function readWeight(weight: unknown): [string, number] {
  if (typeof weight !== "object" || weight === null) throw wrongType("integrate", "weight", SHAPES, weight);
  const entries: [string, unknown][] = Object.entries(weight).filter(([, value]) => value !== undefined);
  if (entries.length !== 1 || !["cos", "sin", "pole"].includes(entries[0][0])) {
    const keys = entries.map(([key]) => key).join(", ");
    throw new TypeError(`integrate: weight must be ${SHAPES}, but has ${keys ? `{ ${keys} }` : "no key"}`);
  }
  const [kind, parameter] = entries[0];
  requireFinite("integrate", `weight.${kind}`, parameter);
  return [kind, parameter];
}

/** `sign` times the integral of f and a weight, over ascending limits and break points. */
export function integrateWeighted(
  f: (x: number) => number,
  cuts: number[],
  sign: number,
  weight: Weight,
  settings: Settings,
): Estimate {
  const [kind, parameter] = readWeight(weight);
  const [lo, hi] = [cuts[0], cuts[cuts.length - 1]];
  if (lo === hi || (kind === "sin" && parameter === 0)) return { value: 0, error: 0, evaluations: 0 };
  if (kind === "pole") {
    if (parameter === lo || parameter === hi)
      throw outOfRange("integrate", "weight.pole", "other than a limit, where no principal value exists", parameter);
    return new PrincipalValue(f, parameter, cuts, sign, settings).run();
  }
  if (parameter === 0) return new Integration(new Integrand(f, settings), cuts, sign).run();
  const omega = Math.abs(parameter);
  const reach = cuts.reduce((most, x) => Math.max(most, Number.isFinite(x) ? Math.abs(x) : 1), 0);
  if (omega * reach > MAX_PHASE)
    throw outOfRange("integrate", `weight.${kind}`, `at most ${MAX_PHASE / reach} in size for this range`, parameter);
  const wave = new Wave(omega, kind === "sin");
  return new FourierIntegration(new Integrand(f, settings), wave, cuts, wave.odd && parameter < 0 ? -sign : sign).run();
}

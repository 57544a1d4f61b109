import { grouped, inFull } from "../format";

export interface Bounds {
  min?: number;
  above?: number;
  max?: number;
  below?: number;
  integer?: boolean;
  /** The field is in degrees, so 30° is 30. */
  inDegrees?: boolean;
}

function describe({ min, above, max, below, integer }: Bounds): string {
  const limits = Object.entries({ "at least": min, above, "at most": max, below })
    .filter((limit): limit is [string, number] => limit[1] !== undefined)
    .map(([words, limit]) => `${words} ${integer ? grouped(limit) : inFull(limit)}`);
  if (limits.length === 0) return `Enter a ${integer ? "whole" : "finite"} number.`;
  return `Enter a ${integer ? "whole " : ""}number that is ${limits.join(" and ")}.`;
}

/** `x`, which was typed as `text`, if it is within the bounds. */
export function bounded(x: number, text: string, bounds: Bounds): number {
  const { min = -Infinity, above = -Infinity, max = Infinity, below = Infinity, integer } = bounds;
  if (x >= min && x > above && x <= max && x < below && (!integer || Number.isInteger(x))) return x;
  const isPlain = Number.isNaN(x) || Number(text) === x;
  throw new Error(`${isPlain ? "" : `This is ${inFull(x)}. `}${describe(bounds)}`);
}

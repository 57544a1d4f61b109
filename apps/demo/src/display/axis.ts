import { rounded } from "../format";
import { extent, padded, type Interval } from "../points";
import type { Axis } from "./chart-spec";

export interface Scale {
  type: "log" | "linear" | "symlog";
  /** For "symlog", which draws x at ±ln(1 + |x| / constant). */
  constant?: number;
  domain: Interval;
  ticks: number[] | number;
  tickFormat(x: number): string;
}

/** Beyond 10 to this power, or under its reciprocal, the arithmetic of placing ticks fails. */
const DECADES = 300;
const LARGEST = 10 ** DECADES;

function label(x: number, digits: number): string {
  const text = rounded(x, digits);
  return (/00000$/.test(text) ? Number(text).toExponential().replace("+", "") : text).replaceAll("-", "−");
}

function clamp(x: number, limit: number): number {
  return Math.min(Math.max(x, -limit), limit);
}

function logScale({ domain }: Axis, values: number[], most: number): Scale {
  const [low, high] = extent(values.filter((x) => x > 0).map((x) => clamp(Math.log10(x), DECADES)));
  const ends = domain ?? [10 ** Math.floor(low), 10 ** Math.max(Math.ceil(high), Math.floor(low) + 1)];
  const [first, last] = extent(ends.map((end) => Math.round(1e6 * Math.log10(end)) / 1e6));
  const step = [1, 2, 4, 5, 10, 20, 50, 100].find((decades) => (last - first) / decades <= most) ?? 200;
  const ticks = [];
  for (let power = step * Math.ceil(first / step); power <= last; power += step) ticks.push(Number(`1e${power}`));
  return { type: "log", domain: ends, ticks, tickFormat: (x) => label(x, 1) };
}

function linearScale({ domain, integers }: Axis, values: number[], most: number): Scale {
  const [low, high] = (domain ?? extent(values)).map((x) => clamp(x, LARGEST));
  const ends = padded([low, high], domain ? 0 : 0.04);
  const ticks = integers ? Math.max(1, Math.min(most, Math.floor(ends[1] - ends[0]))) : most;
  return { type: "linear", domain: ends, ticks, tickFormat: (x) => label(x, 12) };
}

/** An axis that is symmetric about 0, with ticks at 0 and at powers of ten of either sign. */
function signedLogScale({ domain }: Axis, values: number[], most: number, constant: number): Scale {
  const [, largest] = extent((domain ?? values).map(Math.abs));
  const end = Math.min(Math.max(largest, 10 * constant), LARGEST);
  const [first, last] = [Math.log10(constant), Math.log10(end)];
  const step = Math.ceil((2 * (last - first)) / Math.max(most, 2));
  const ticks = [0];
  // The innermost ticks stay a third of a step clear of the one at 0.
  for (let power = Math.floor(last); power >= first + step / 3; power -= step)
    ticks.push(-Number(`1e${power}`), Number(`1e${power}`));
  ticks.sort((a, b) => a - b);
  return { type: "symlog", constant, domain: [-end, end], ticks, tickFormat: (x) => label(x, 1) };
}

/** The range and ticks of an axis with room for about `most` labels. */
export function scaleOf(axis: Axis, values: number[], most: number): Scale {
  if (axis.linearWithin !== undefined) return signedLogScale(axis, values, most, axis.linearWithin);
  return (axis.log ? logScale : linearScale)(axis, values, most);
}

/** A coordinate that is safe to draw: NaN, a gap in a line, if there is none, and never far outside the frame. */
export function drawable(x: number, { type, domain }: Scale): number {
  const [low, high] = extent(domain);
  if (type === "log") return x > 0 ? Math.min(Math.max(x, low / 1e3), high * 1e3) : NaN;
  return Math.min(Math.max(x, low - 20 * (high - low)), high + 20 * (high - low));
}

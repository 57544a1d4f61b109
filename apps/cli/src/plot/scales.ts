// What the axes span, and how their ticks are written.
import type { Curve } from "./chart";
import { isBreak } from "./trace";

export type Interval = [low: number, high: number];

export function extentOf(values: number[]): Interval {
  return values.reduce<Interval>(([low, high], v) => [Math.min(low, v), Math.max(high, v)], [Infinity, -Infinity]);
}

/**
 * The heights of a curve that are worth showing. The values beside a pole would flatten all the rest, so such a curve
 * is shown only so far beyond the middle four fifths of its points as those span themselves.
 */
export function heightsOf({ points, hasPole }: Curve): number[] {
  const y = points.filter((point) => !isBreak(point)).map((point) => point.y);
  if (y.length === 0) return [];
  y.sort((a, b) => a - b);
  const tenth = Math.floor(y.length / 10);
  const [least, low, high, most] = [0, tenth, y.length - 1 - tenth, y.length - 1].map((i) => y[i]);
  if (!hasPole || low === high) return [least, most];
  return [Math.max(least, low - (high - low)), Math.min(most, high + (high - low))];
}

/** An axis, in units that keep the arithmetic of its ticks clear of overflow and underflow. */
export interface Scale {
  unit: number;
  domain: Interval;
  label: string;
}

/** An interval narrower than this, relative to its ends, has no room for ticks that differ. */
const NARROWEST = 1e-13;

export function scaleOf(name: string, [low, high]: Interval): Scale {
  const size = Math.max(Math.abs(low), Math.abs(high));
  const unit = size > 1e290 ? 1e300 : size > 0 && size < 1e-290 ? 1e-300 : 1;
  const [from, to, reach] = [low / unit, high / unit, size / unit];
  const margin = from === to ? reach / 10 || 1 : to - from < NARROWEST * reach ? NARROWEST * reach : 0;
  return { unit, domain: [from - margin, to + margin], label: unit === 1 ? name : `${name} / ${unit}` };
}

export function tickText(value: number): string {
  const rounded = Number(value.toPrecision(15));
  const size = Math.abs(rounded);
  const text = size >= 1e6 || (size > 0 && size < 1e-4) ? rounded.toExponential().replace("+", "") : String(rounded);
  return text.replaceAll("-", "−");
}

import type { Interval, Point } from "../points";

/** The colours of data, which the theme defines for light and dark. */
export type Tone = "blue" | "orange" | "green" | "plum" | "grey";

export interface Axis {
  label: string;
  log?: boolean;
  /** Makes the axis logarithmic on both sides of 0, and nearly linear within this distance of it. */
  linearWithin?: number;
  /** From the left or bottom end to the other; the extent of the data by default. */
  domain?: Interval;
  integers?: boolean;
}

export interface Layer {
  /** A `trace` is a line with a dot at each point, and `marker` a large dot for the point of interest. */
  shape: "line" | "thread" | "dashes" | "area" | "trace" | "dots" | "specks" | "marker" | "stems";
  points: readonly Point[];
  tone: Tone;
  /** Its entry in the legend. */
  name?: string;
}

export interface ChartSpec {
  /** What the chart shows, for those who cannot see it. */
  description: string;
  x: Axis;
  y: Axis;
  layers: readonly Layer[];
  height?: number;
  /** Adds an upright line that CSS moves, from --cursor: 0 at the left to 1 at the right, without a redraw. */
  cursor?: boolean;
}

import { areaY, dot, line, plot, pointer, ruleX, ruleY, tip, type Markish } from "@observablehq/plot";
import { rounded } from "../format";
import type { Point } from "../points";
import { drawable, scaleOf, type Scale } from "./axis";
import type { ChartSpec, Layer } from "./chart-spec";

const MARGIN = { top: 28, right: 14, bottom: 42, left: 48 };

/** The width of a character of a tick label, in pixels. */
const CHARACTER = 7;

/** The room that a tick needs along each axis, in pixels. */
const TICK_ROOM = { x: 75, y: 50 };

const AXIS_STYLE = { labelArrow: "none", grid: true, tickSize: 0, tickPadding: 8 } as const;
const TIP_STYLE = {
  fill: "var(--surface)",
  stroke: "var(--line-strong)",
  maxRadius: 24,
  fontSize: 12,
  lineHeight: 1.3,
};

function marksOf({ shape, tone }: Layer, points: Point[], base: number): Markish {
  const colour = `var(--${tone})`;
  const stroke = { stroke: colour, strokeWidth: 2, clip: true };
  const crowded = points.length > 60;
  switch (shape) {
    case "line":
      return line(points, stroke);
    case "thread":
      return line(points, { ...stroke, strokeWidth: 1.1 });
    case "dashes":
      return line(points, { ...stroke, strokeWidth: 1.5, strokeDasharray: "4 5" });
    case "area":
      return areaY(points, { x: ([x]) => x, y1: base, y2: ([, y]) => y, fill: colour, fillOpacity: 0.12, clip: true });
    case "trace":
      return line(points, { ...stroke, strokeWidth: crowded ? 1 : 1.6 });
    case "dots":
      return dot(points, { fill: colour, r: crowded ? 1.8 : 3 });
    case "specks":
      return dot(points, { fill: colour, r: 1.6, fillOpacity: 0.7 });
    case "marker":
      return dot(points, { fill: colour, r: 5.5, stroke: "var(--surface)", strokeWidth: 2 });
    case "stems":
      return ruleX(points, { x: ([x]) => x, y1: base, y2: ([, y]) => y, stroke: colour, strokeOpacity: 0.45 });
  }
}

function within(x: number, { domain: [from, to] }: Scale): boolean {
  return x >= Math.min(from, to) && x <= Math.max(from, to);
}

/** The chart as an SVG element of the given size. */
export function drawChart({ description, layers, cursor, ...axes }: ChartSpec, width: number, height: number): Element {
  const all = layers.flatMap(({ points }) => points);
  const [xs, ys] = [all.map(([x]) => x), all.map(([, y]) => y)];
  const x = scaleOf(axes.x, xs, Math.floor(width / TICK_ROOM.x));
  const y = scaleOf(axes.y, ys, Math.floor(height / TICK_ROOM.y));
  const visible = (points: readonly Point[]): Point[] => points.filter((p) => within(p[0], x) && within(p[1], y));
  const base = y.type === "log" ? y.domain[0] : drawable(0, y);

  const marks = layers.map((layer): Markish => {
    const { shape, points } = layer;
    if (["dots", "specks", "marker", "stems"].includes(shape)) return marksOf(layer, visible(points), base);
    const clamped = points.map((p): Point => [drawable(p[0], x), drawable(p[1], y)]);
    const path = marksOf(layer, clamped, base);
    return shape === "trace" ? [path, marksOf({ ...layer, shape: "dots" }, visible(points), base)] : path;
  });
  const title = ([px, py]: Point): string => `${axes.x.label}: ${rounded(px, 6)}\n${axes.y.label}: ${rounded(py, 6)}`;

  const draw = (marginLeft: number): ReturnType<typeof plot> =>
    plot({
      width,
      height,
      marginTop: MARGIN.top,
      marginRight: MARGIN.right,
      marginBottom: MARGIN.bottom,
      marginLeft,
      ariaLabel: description,
      x: { ...x, ...AXIS_STYLE, label: axes.x.label, labelAnchor: "center", labelOffset: MARGIN.bottom - 4 },
      y: { ...y, ...AXIS_STYLE, label: axes.y.label },
      marks: [
        y.type !== "log" && within(0, y) ? ruleY([0], { strokeOpacity: 0.45 }) : null,
        marks,
        cursor ? ruleX([x.domain[0]], { className: "cursor" }) : null,
        tip(visible(all), pointer({ title, ...TIP_STYLE })),
      ],
    });

  // Plot chooses the ticks, so only a first drawing shows whether their labels need a wider margin.
  let svg = draw(MARGIN.left);
  const labels = [...svg.querySelectorAll('[aria-label="y-axis tick label"] text')];
  const needed = 10 + CHARACTER * Math.max(...labels.map(({ textContent }) => textContent.length));
  if (needed > MARGIN.left + CHARACTER) svg = draw(needed);

  const [left, right] = svg.scale("x")?.range as Iterable<number>;
  svg.style.setProperty("--frame-width", `${right - left}px`);

  // The page's policy refuses the inline style sheet, so results.css stands in for it.
  svg.querySelector("style")?.remove();
  // To a screen reader it is one image; Plot labels each group of marks as well.
  svg.setAttribute("role", "img");
  for (const group of svg.querySelectorAll("g[aria-label]")) group.setAttribute("aria-hidden", "true");
  return svg;
}

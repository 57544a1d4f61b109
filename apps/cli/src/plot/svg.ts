// Draws a chart with Observable Plot. It builds a document, so text is escaped when that is written out.
import type { VectorShapeImplementation } from "@observablehq/plot";
import type { Chart } from "./chart";
import { extentOf, heightsOf, scaleOf, tickText } from "./scales";
import { isBreak, type Point } from "./trace";

/** Sizes in pixels. */
const FRAME = { width: 640, height: 400 };
const FONT_SIZE = 13;
const CHARACTER_WIDTH = 8;
const LINE_HEIGHT = 20;
const SWATCH_LENGTH = 24;

/** Longer titles and labels are cut short, so that the picture keeps its shape. */
const TITLE_LENGTH = 75;
const LABEL_LENGTH = 60;

/** A point is drawn at most this many frames away, since viewers mishandle huge coordinates. */
const FARTHEST = 100;

/** The piece of line beside a label in the legend. */
const SWATCH: VectorShapeImplementation = {
  draw(path) {
    path.moveTo(0, 0);
    path.lineTo(SWATCH_LENGTH, 0);
  },
};

function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

function widthOf(texts: string[]): number {
  return CHARACTER_WIDTH * Math.max(...texts.map((text) => text.length));
}

/** The points with no neighbour to be joined to. */
function isolated(points: Point[]): Point[] {
  const isMissing = (i: number): boolean => !points[i] || isBreak(points[i]);
  return points.filter((_, i) => !isMissing(i) && isMissing(i - 1) && isMissing(i + 1));
}

export async function svgOf({ title, xLabel, yLabel, curves }: Chart): Promise<string> {
  // These take longer to load than most commands take to run.
  const [Plot, { parseHTML }] = await Promise.all([import("@observablehq/plot"), import("linkedom")]);
  const { document } = parseHTML("<html></html>");

  const x = scaleOf(xLabel, extentOf(curves.flatMap(({ points }) => points.map((point) => point.x))));
  const y = scaleOf(yLabel, extentOf(curves.flatMap(heightsOf)));
  const [low, high] = y.domain;
  const reach = FARTHEST * (high - low);
  const place = (point: Point): Point => ({
    x: point.x / x.unit,
    y: Math.min(Math.max(point.y / y.unit, low - reach), high + reach),
  });

  const axis = { grid: true, tickFormat: tickText, labelAnchor: "center", labelArrow: "none" } as const;
  const xAxis = { ...axis, domain: x.domain, label: x.label };
  const yAxis = { ...axis, domain: y.domain, label: y.label, ticks: 8, nice: 8, inset: 8 };

  // The ticks are known only once a plot exists, and the margins must fit them.
  const draft = Plot.plot({ document, x: xAxis, y: yAxis });
  const tickWidth = (name: string): number =>
    widthOf([...draft.querySelectorAll(`[aria-label="${name}-axis tick label"] text`)].map((tick) => tick.textContent));
  const labels = curves.map(({ label }) => shortened(label, LABEL_LENGTH));
  const margins = {
    marginTop: 2 * LINE_HEIGHT,
    marginBottom: 2.5 * LINE_HEIGHT,
    marginLeft: 2 * LINE_HEIGHT + tickWidth("y"),
    marginRight: 2 * LINE_HEIGHT + SWATCH_LENGTH + widthOf(labels),
  };
  const colours = Plot.scale({ color: { scheme: "observable10", domain: [...Array(10).keys()] } });

  const marks = curves.flatMap(({ points }, i) => {
    const colour: string = colours.apply(i % 10);
    const pen = { stroke: colour, strokeWidth: 1.75, strokeDasharray: i < 10 ? undefined : "5 4" };
    const data = { x: "x", y: "y", clip: true };
    const entry = { frameAnchor: "top-right", dy: (i + 0.5) * LINE_HEIGHT } as const;
    return [
      Plot.line(points.map(place), { ...data, ...pen }),
      Plot.dot(isolated(points).map(place), { ...data, fill: colour, r: 2.5 }),
      // Plot's own legends are HTML, which a file of SVG cannot hold.
      Plot.vector([0], { ...entry, ...pen, dx: 14, shape: SWATCH, anchor: "start" }),
      Plot.text([labels[i]], { ...entry, dx: 22 + SWATCH_LENGTH, textAnchor: "start", lineAnchor: "middle" }),
    ];
  });
  const svg = Plot.plot({
    document,
    ...margins,
    width: FRAME.width + margins.marginLeft + margins.marginRight,
    height: FRAME.height + margins.marginTop + margins.marginBottom,
    x: { ...xAxis, tickSpacing: Math.max(80, 1.5 * tickWidth("x")) },
    y: yAxis,
    marks: [
      Plot.frame({ strokeOpacity: 0.4 }),
      Plot.text([shortened(title, TITLE_LENGTH)], { frameAnchor: "top", dy: -26, fontSize: 15, fontWeight: "bold" }),
      ...marks,
    ],
  });

  // A file needs its namespace, and a background of its own for viewers with a dark one.
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("font-size", String(FONT_SIZE));
  svg.setAttribute("color", "black");
  const background = document.createElementNS("http://www.w3.org/2000/svg", "rect");
  for (const side of ["width", "height"]) background.setAttribute(side, "100%");
  background.setAttribute("fill", "white");
  svg.prepend(background);
  return `${svg.outerHTML}\n`;
}

import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { ChartSpec } from "../../../display/chart-spec";
import { linspace, type Interval } from "../../../points";
import { symbolOf } from "../catalogue/entry";
import { titleOf, variableOf, type Subject } from "../query";
import { colourOf } from "./colour";
import type { Band } from "./colouring";
import { Stage, type Layout, type PictureProps } from "./stage";
import { usePasses } from "./use-passes";
import { centred, lengthOf, shareOf, type Size, type Viewport } from "./viewport";

/** The samples in one job: few enough that most functions finish it before a runner would drop it. */
const BAND_SAMPLES = 8000;

/** About what the labels of the axes take from the width of a chart, in pixels. */
const AXIS_ROOM = 62;

const PHASES = linspace([-Math.PI, Math.PI], 13).map((phase) => {
  const [red, green, blue] = colourOf({ re: 1.99 * Math.cos(phase), im: 1.99 * Math.sin(phase) });
  return `rgb(${red} ${green} ${blue})`;
});

const LEGEND = (
  <ul class="legend">
    <li class="phases">
      Phase −π
      <span style={{ background: `linear-gradient(to right, ${PHASES.join(", ")})` }} />π
    </li>
    <li>Zeros are dark, poles are light, and each band doubles the absolute value.</li>
  </ul>
);

/**
 * The region that was asked for, widened so that both axes have one scale. The scale does not depend on the frame's
 * own width, because that follows from the labels of the upright axis, which follow from the scale.
 */
function conformal(asked: Viewport, { chart, frame }: Layout): Viewport {
  const perPixel = Math.max(lengthOf(asked.x) / (chart.width - AXIS_ROOM), lengthOf(asked.y) / frame.height);
  return { x: centred(asked.x, perPixel * frame.width), y: centred(asked.y, perPixel * frame.height) };
}

/** Images of growing resolution, the last at that of the screen, each cut into bands. */
function bandsOf(subject: Subject, viewport: Viewport, frame: Size): Band[] {
  return [1 / 12, 1 / 4, Math.min(devicePixelRatio, 2)].flatMap((density) => {
    const [width, height] = [Math.ceil(density * frame.width), Math.ceil(density * frame.height)];
    const most = Math.ceil(BAND_SAMPLES / width);
    return Array.from({ length: Math.ceil(height / most) }, (_, i) => {
      return { subject, viewport, width, height, firstRow: i * most, rows: Math.min(most, height - i * most) };
    });
  });
}

/** Puts a band on the canvas. For a finer image the canvas grows, and keeps the coarser one stretched underneath. */
function paint(
  canvas: HTMLCanvasElement,
  { width, height, firstRow }: Band,
  pixels: Uint8ClampedArray<ArrayBuffer>,
): void {
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  if (canvas.width !== width || canvas.height !== height) {
    const before = new OffscreenCanvas(canvas.width, canvas.height);
    before.getContext("2d")?.drawImage(canvas, 0, 0);
    Object.assign(canvas, { width, height });
    context.drawImage(before, 0, 0, width, height);
  }
  context.putImageData(new ImageData(pixels, width), 0, firstRow);
}

function percent(share: number): string {
  return `${100 * share}%`;
}

export function PlanePicture({ scene, readout }: PictureProps): VNode {
  const { subject, point } = scene;
  const canvas = useRef<HTMLCanvasElement>(null);
  const [layout, setLayout] = useState<Layout>();
  const [painted, setPainted] = useState<Viewport>();
  const asked = { x: scene.x, y: scene.y as Interval };
  const viewport = layout ? conformal(asked, layout) : asked;

  const key = JSON.stringify([subject, viewport, layout]);
  const bands = useMemo(() => (layout ? bandsOf(subject, viewport, layout.frame) : []), [key]);
  const progress = usePasses<Band, Uint8ClampedArray<ArrayBuffer>>(bands, (band, pixels) => {
    paint(canvas.current as HTMLCanvasElement, band, pixels);
    setPainted(band.viewport);
  });

  const symbol = symbolOf(variableOf(subject));
  const title = `${titleOf(subject)} in the plane of ${symbol}`;
  const spec = useMemo(
    (): ChartSpec => ({
      description: `A domain colouring of ${title}`,
      x: { label: `Re ${symbol}`, domain: viewport.x },
      y: { label: `Im ${symbol}`, domain: viewport.y },
      layers: [],
    }),
    [key],
  );

  // Until the next image comes, the last one moves with the axes.
  const place = (x: number, y: number): Record<string, string> => ({
    left: percent(shareOf(viewport.x, x)),
    bottom: percent(shareOf(viewport.y, y)),
  });
  const { x, y } = painted ?? viewport;
  const size = {
    width: percent(lengthOf(x) / lengthOf(viewport.x)),
    height: percent(lengthOf(y) / lengthOf(viewport.y)),
  };
  return (
    <Stage {...{ title, scene, readout, viewport, spec, progress, layout }} legend={LEGEND} onLayout={setLayout}>
      <canvas ref={canvas} aria-hidden="true" style={{ ...place(x[0], y[0]), ...size }} />
      <span class="point" style={place(...point)} />
    </Stage>
  );
}

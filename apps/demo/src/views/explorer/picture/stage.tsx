import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Card } from "../../../display/card";
import type { ChartSpec } from "../../../display/chart-spec";
import { drawChart } from "../../../display/draw-chart";
import type { Interval, Point } from "../../../points";
import type { Subject } from "../query";
import { CENTRE, useGestures, ZOOM_STEP, type Moves } from "./use-gestures";
import type { Progress } from "./use-passes";
import { along, isDrawable, moved, type Size, type Viewport } from "./viewport";

/** What the form gives a picture, and what the picture can change in it. */
export interface Scene {
  subject: Subject;
  x: Interval;
  /** An end that is undefined is fitted to the curves. */
  y: readonly [number | undefined, number | undefined];
  point: Point;
  setViewport(viewport: Viewport): void;
  setPoint(point: Point, viewport: Viewport): void;
  reset(): void;
}

/** The room of the whole chart, and the frame inside its axes, in pixels. */
export interface Layout {
  chart: Size;
  frame: Size & { left: number; top: number };
}

export interface PictureProps {
  scene: Scene;
  /** It shares the picture's card, so that on a phone a tap and its answer are on one screen. */
  readout: ComponentChildren;
}

interface Props extends PictureProps {
  title: string;
  viewport: Viewport;
  spec: ChartSpec;
  progress: Progress;
  layout: Layout | undefined;
  onLayout(layout: Layout): void;
  legend: ComponentChildren;
  /** What lies in the frame, over the chart. */
  children?: ComponentChildren;
}

function draw(host: HTMLElement, spec: ChartSpec): Layout {
  const chart = { width: host.clientWidth, height: host.clientHeight };
  const svg = drawChart(spec, chart.width, chart.height) as Element & { scale(axis: string): { range: number[] } };
  host.replaceChildren(svg);
  const [[left, right], [bottom, top]] = [svg.scale("x").range, svg.scale("y").range];
  return { chart, frame: { left, top, width: right - left, height: bottom - top } };
}

/** A chart that can be panned and zoomed, and on which a point can be picked. */
export function Stage(props: Props): VNode {
  const { title, scene, readout, viewport, spec, progress, layout, onLayout, legend, children } = props;
  const host = useRef<HTMLDivElement>(null);
  const help = useId();

  useLayoutEffect(() => {
    const element = host.current as HTMLDivElement;
    // An observer reports once at its start, before the page is painted, so a burst of changes costs one drawing.
    const observer = new ResizeObserver(() => {
      if (element.clientWidth === 0) return;
      const next = draw(element, spec);
      // A change of state inside the observer's callback would start the next observer in the same frame, an error.
      if (JSON.stringify(next) !== JSON.stringify(layout)) setTimeout(onLayout, 0, next);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [spec, layout]);

  // Two events can come between renders, as from two fingers, and the second must start where the first ended.
  const latest = useRef(viewport);
  latest.current = viewport;
  const moves: Moves = {
    move(from, to, zoom) {
      const next = moved(latest.current, from, to, zoom);
      if (isDrawable(next.x) && isDrawable(next.y)) scene.setViewport((latest.current = next));
    },
    pick: ([x, y]) => scene.setPoint([along(viewport.x, x), along(viewport.y, y)], viewport),
    reset: scene.reset,
  };
  const gestures = useGestures(moves);

  const actions = (
    <>
      <button type="button" class="button" aria-label="Zoom in" onClick={() => moves.move(CENTRE, CENTRE, ZOOM_STEP)}>
        +
      </button>
      <button
        type="button"
        class="button"
        aria-label="Zoom out"
        onClick={() => moves.move(CENTRE, CENTRE, 1 / ZOOM_STEP)}
      >
        −
      </button>
      <button type="button" class="button" onClick={scene.reset}>
        Reset
      </button>
    </>
  );
  const place = Object.entries(layout?.frame ?? {}).map(([side, pixels]) => [side, `${pixels}px`]);
  return (
    <Card title={title} actions={actions}>
      <div class="chart explorer" aria-busy={progress.running}>
        <div ref={host} class="axes" />
        <div
          class="frame"
          style={Object.fromEntries(place)}
          role="application"
          tabIndex={0}
          aria-label="Pan and zoom"
          aria-describedby={help}
          {...gestures}
        >
          {children}
        </div>
        {legend}
      </div>
      {progress.failure !== undefined && (
        <p class="notice" role="alert">
          {progress.failure}
        </p>
      )}
      <p class="note" id={help}>
        Drag to pan, scroll or pinch to zoom, and click or tap to read a value.{" "}
        <span class="keys">Keys: arrows pan, + and − zoom, Enter reads the centre, and 0 resets.</span>
      </p>
      {readout}
    </Card>
  );
}

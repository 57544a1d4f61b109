import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Swatch } from "../../../display/chart";
import type { ChartSpec, Layer } from "../../../display/chart-spec";
import type { Interval } from "../../../points";
import { symbolOf } from "../catalogue/entry";
import { curveNames, titleOf, variableOf } from "../query";
import { styleOf } from "./curve-style";
import type { Curves, CurvesPass } from "./curves";
import { Stage, type Layout, type PictureProps, type Scene } from "./stage";
import { usePasses } from "./use-passes";
import { lengthOf } from "./viewport";

/** A sketch that keeps up with a drag, then about two samples for each pixel of a wide screen. */
const SAMPLES = [151, 1801];

/** The fitted range, with any end that the user has set in place of its own. */
function heightsOf([bottom, top]: Scene["y"], fitted: Interval): Interval {
  const [low, high] = [bottom ?? fitted[0], top ?? fitted[1]];
  if (low < high) return [low, high];
  return bottom === undefined ? [high - lengthOf(fitted), high] : [low, low + lengthOf(fitted)];
}

/** `heights` are the values of the curves at the chosen point, once they are known. */
export function CurvesPicture({ scene, readout, heights }: PictureProps & { heights: number[] }): VNode {
  const [layout, setLayout] = useState<Layout>();
  const [shown, setShown] = useState<Curves & Pick<CurvesPass, "subject">>();
  const passes = useMemo(
    () => SAMPLES.map((samples) => ({ subject: scene.subject, x: scene.x, samples })),
    [JSON.stringify([scene.subject, scene.x])],
  );
  const progress = usePasses<CurvesPass, Curves>(passes, ({ subject }, curves) => setShown({ ...curves, subject }));

  const { subject = scene.subject, curves = [], y: fitted = [-1, 1] as const } = shown ?? {};
  const viewport = { x: scene.x, y: heightsOf(scene.y, fitted) };
  const variable = variableOf(subject);
  const title = `${titleOf(subject)} against ${symbolOf(variable)}`;
  const [at] = scene.point;
  const spec = useMemo((): ChartSpec => {
    const lines = curves.map((points, i): Layer => ({
      ...styleOf(i),
      ...(variable.integer && { shape: "trace" }),
      points,
    }));
    const rule: Layer = { shape: "thread", tone: "grey", points: viewport.y.map((y) => [at, y]) };
    const markers = heights.map((y, i): Layer => ({ ...styleOf(i), shape: "marker", points: [[at, y]] }));
    return {
      description: `A graph of ${title}`,
      x: { label: symbolOf(variable), domain: viewport.x, integers: variable.integer },
      y: { label: titleOf(subject), domain: viewport.y },
      layers: [rule, ...lines, ...markers],
    };
  }, [shown, JSON.stringify([viewport, at, heights])]);

  const legend = curves.length > 1 && (
    <ul class="legend">
      {curveNames(subject).map((name, i) => (
        <li key={i}>
          <Swatch {...styleOf(i)} />
          {name}
        </li>
      ))}
    </ul>
  );
  const empty = shown && !curves.some((points) => points.some(([, y]) => Number.isFinite(y)));
  return (
    <Stage {...{ title, scene, readout, viewport, spec, progress, layout, legend }} onLayout={setLayout}>
      {empty && <p class="notice">The function has no finite real value in this range.</p>}
    </Stage>
  );
}

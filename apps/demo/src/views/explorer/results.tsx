import { createContext, type VNode } from "preact";
import { useContext } from "preact/hooks";
import type { Result } from "../../jobs/use-job";
import { CurvesPicture } from "./picture/curves-picture";
import { PlanePicture } from "./picture/plane-picture";
import type { Scene } from "./picture/stage";
import type { Query } from "./query";
import type { Reading } from "./readout/compute";
import { Readings } from "./readout/readings";
import { subjectOf } from "./scene";

/** The picture has a worker of its own and follows the form directly, so it moves while a long readout is computed. */
export const SceneContext = createContext<Scene | undefined>(undefined);

export function Results({ input, output }: Result<Query, Reading[]>): VNode {
  const scene = useContext(SceneContext) as Scene;
  const current =
    JSON.stringify(subjectOf(input)) === JSON.stringify(scene.subject) &&
    input.assignments[0][input.vary].re === scene.point[0];
  const heights = current ? output.map(({ height }) => height) : [];
  const readout = <Readings input={input} output={output} />;
  return scene.subject.mode === "plane" ? (
    <PlanePicture scene={scene} readout={readout} />
  ) : (
    <CurvesPicture scene={scene} readout={readout} heights={heights} />
  );
}

import { toFunction } from "@lemniscate/expression";
import { fixedPoint, type Estimate, type FixedPointOptions } from "@lemniscate/fixed-point";
import { attempt, type Outcome } from "../../../outcome";
import { extent, graph, linspace, padded, type Interval, type Point } from "../../../points";
import type { Input } from "./fields";

export interface Run {
  outcome: Outcome;
  /** The first iterates, each as (calls of g so far, x). */
  iterates: Point[];
  cobweb: Point[];
}

export interface Output {
  plain: Run;
  accelerated: Run;
  window: Interval;
  curve: Point[];
}

/** How many iterates are kept, and how many of them a cobweb can show before it turns solid. */
const MOST_STEPS = 120;
const MOST_WOVEN = 50;

/** From each x on the diagonal to the curve, and on to the next x. For plain iteration that second leg is level. */
export function cobwebOf(g: (x: number) => number, xs: readonly number[]): Point[] {
  return xs
    .flatMap((x): Point[] => [
      [x, x],
      [x, g(x)],
    ])
    .slice(0, xs.length > 1 ? -1 : undefined);
}

function run(g: (x: number) => number, start: number, acceleration: FixedPointOptions["acceleration"]): Run {
  const iterates: Point[] = [[0, start]];
  const onStep = ({ value, evaluations }: Estimate): void => {
    if (iterates.length <= MOST_STEPS) iterates.push([evaluations, value]);
  };
  const outcome = attempt(() => fixedPoint(g, start, { acceleration, onStep }));
  const woven = iterates.slice(0, MOST_WOVEN).map(([, x]) => x);
  return { outcome, iterates, cobweb: cobwebOf(g, woven) };
}

export function compute({ g: tree, start, acceleration }: Input): Output {
  const g = toFunction(tree);
  const [plain, accelerated] = [run(g, start, "none"), run(g, start, acceleration)];

  // An iteration that runs away is followed only as far as a few times its first step.
  const found = [plain, accelerated].filter(({ outcome }) => outcome.refusal === undefined);
  const core = extent([start, g(start), ...found.map(({ outcome }) => outcome.value)]);
  const [low, high] = padded(core, 2);
  const nearby = [...plain.iterates, ...accelerated.iterates].map(([, x]) => x).filter((x) => x >= low && x <= high);
  const window = padded(extent([...core, ...nearby]), 0.12);
  return { plain, accelerated, window, curve: graph(g, linspace(window, 400)) };
}

// The order of the attempts in `solveSystem`. Ordinary problems end with the first descent.
import { ConvergenceError, type Estimate, norm } from "@lemniscate/core";
import { SearchFailure } from "../roots/samples";
import { confirmSystem } from "./confirm";
import { descend, wander } from "./descent";
import { Differences } from "./differences";
import { mostNoise } from "./noise";
import { chooseUnits, inUnits, Model } from "./model";
import { allFinite, type Point, type System } from "./system";

type Root = Omit<Estimate<Float64Array>, "evaluations">;

/** The first radius of a trust region, relative to the size of x. The bold one lets Newton's step through. */
const BOLD = 100;
const CAUTIOUS = 0.1;
/** The number of displaced starts, which break a symmetry or leave the basin of a minimum. */
const DISPLACEMENTS = 8;

const NO_ZERO = "the search ends at a minimum of |f| above 0, at a jump, or on a slope without end. Try another start";
const NO_GROWTH =
  "f falls to 0 but does not grow again, so it fades away or its roots are not isolated. Try another start";

/**
 * Descends from a point to a root. A descent that ends short of one is resumed, in new units and with finer differences,
 * while that is promising. If it all fails, the error is NaN or Infinity, as from `confirmSystem`.
 */
function attempt(system: System, start: Point, boldness: number, differences = new Differences(system, start)): Root {
  let [point, jacobian] = [start, differences.first];
  for (;;) {
    const model = descend(system, differences, point, jacobian, boldness);
    const error = confirmSystem(system, differences, model);
    const small = norm(model.residual) < 2 ** -10;
    if (Number.isNaN(error) && small) {
      // Noise in one equation can veto the step that would solve the others, so it is taken regardless.
      const next = system.at(model.after(model.newton));
      const forced = allFinite(next.f) && new Model(next, model.jacobian, model.units);
      const close = forced && norm(forced.residual) < 16 * norm(model.residual) && norm(model.newton) < 2 ** -10;
      const bound = close ? confirmSystem(system, differences, forced) : NaN;
      if (bound < Infinity) return { value: next.x, error: bound };
    }
    const { f } = model.units;
    const gained = norm(model.residual) < norm(inUnits(point.f, f)) / 2;
    const promising = gained || small;
    point = model.point;
    if (!Number.isNaN(error) || !promising || !differences.refine(point.x)) return { value: point.x, error };
    jacobian = differences.jacobian(point);
  }
}

function* attempts(system: System, start: Point, differences: Differences): Generator<Root> {
  yield attempt(system, start, BOLD, differences);
  yield attempt(system, wander(system, new Differences(system, start), start), BOLD);
  yield attempt(system, start, CAUTIOUS);
  for (let k = 1; k <= DISPLACEMENTS; k++) {
    // Multiples of the golden ratio spread the displacements evenly, and the same in every run.
    const spread = (j: number): number => 2 * (((k * start.x.length + j) * k * 0.6180339887) % 1) - 1;
    const centre = k % 2 ? 1 : 1 / k ** 2;
    const point = system.at(start.x.map((x, j) => centre * (x + (k / 4) * spread(j) * differences.sizes[j])));
    if (!allFinite(point.f)) continue;
    // An equation that holds at the start may show its size only here.
    system.mostNoise = system.mostNoise.map((most, i) =>
      Math.max(most, start.f[i] === 0 ? 2 ** -16 * Math.abs(point.f[i]) : 0),
    );
    yield attempt(system, k % 4 === 3 ? wander(system, new Differences(system, point), point) : point, BOLD);
  }
}

/** A root of a system, or a `ConvergenceError` whose best estimate has the least residual in the units of the start. */
export function searchSystem(system: System, x: Float64Array): Estimate<Float64Array> {
  const { onStep } = system.settings;
  let best = system.at(x);
  let reason = "";
  try {
    const bad = best.f.findIndex((value) => !Number.isFinite(value));
    if (bad >= 0) throw new SearchFailure(`f(start)[${bad}] is ${best.f[bad]}. Start inside the domain of f`);
    const differences = new Differences(system, best);
    const model = new Model(best, differences.first, chooseUnits(best, differences.first, differences.sizes));
    const units = model.units.f;
    system.mostNoise = mostNoise(model, differences.sizes);
    const size = ({ f }: Point): number => norm(inUnits(f, units));
    system.onPoint = (point) => {
      if (size(point) <= size(best)) best = point;
      onStep?.({ value: point.x.slice(), error: Infinity, evaluations: system.evaluations });
    };
    for (const { value, error } of attempts(system, best, differences)) {
      if (error < Infinity) {
        onStep?.({ value: value.slice(), error, evaluations: system.evaluations });
        return { value, error, evaluations: system.evaluations };
      }
      reason = error === Infinity ? NO_GROWTH : reason || NO_ZERO;
    }
  } catch (failure) {
    if (!(failure instanceof SearchFailure)) throw failure;
    reason = reason ? `${reason}, or raise maxEvaluations` : failure.message;
  }
  throw new ConvergenceError(`solveSystem: ${reason}.`, {
    value: best.x,
    error: Infinity,
    evaluations: system.evaluations,
  });
}

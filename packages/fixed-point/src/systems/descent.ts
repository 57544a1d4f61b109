// The main loop of `solveSystem`: a trust-region method on ‖f‖ (Powell 1970; Nocedal and Wright 2006, section 11.2).
import { allowedError, norm } from "@lemniscate/core";
import { addMultiple } from "../vector";
import type { Differences } from "./differences";
import { type Matrix, multiply } from "./matrix";
import { chooseUnits, inUnits, Model } from "./model";
import { allFinite, type Point, type System } from "./system";

/** Enough for the linear convergence at a singular root to reach the last bit. */
const MAX_STEPS = 200;
/** So many steps in a row that each gain under 1% are settling into a minimum above 0. */
const MAX_SLOW_STEPS = 12;
/** The units are chosen afresh once the residual has fallen this many times. */
const UNIT_LIFETIME = 100;
/** Plain Newton steps that have not found a root after so many are wandering. */
const FREE_STEPS = 100;

/** Tries 0 for the unknowns that a step has all but cancelled or that have dwindled, to spare a walk through every exponent. */
function snapToZero(system: System, { point, units }: Model, next: Point, sizes: Float64Array): Point {
  const x = next.x.map((entry, j) => {
    const size = Math.abs(entry);
    return size < 2 ** -26 * Math.abs(point.x[j]) || (size < 2 ** -40 * sizes[j] && size < 0.9 * Math.abs(point.x[j]))
      ? 0
      : entry;
  });
  if (x.every((entry, j) => entry === next.x[j])) return next;
  const snapped = system.at(x);
  return norm(inUnits(snapped.f, units.f)) <= norm(inUnits(next.f, units.f)) ? snapped : next;
}

/**
 * Goes downhill until no step gains anything, and gives the model there, whose Jacobian is fresh. `boldness` is the
 * first radius, relative to the size of x. While steps succeed well, Broyden's update stands in for the Jacobian.
 */
export function descend(
  system: System,
  differences: Differences,
  start: Point,
  first: Matrix,
  boldness: number,
): Model {
  const { sizes } = differences;
  const rescaled = (point: Point, jacobian: Matrix): Model =>
    new Model(point, jacobian, chooseUnits(point, jacobian, sizes));
  const extent = ({ point, units, residual }: Model): number => norm(inUnits(point.x, units.x)) + norm(residual);
  let model = rescaled(start, first);
  let radius = boldness * extent(model);
  let scaledAt = norm(model.residual);
  let fresh = true;
  for (let steps = 0, slow = 0; steps < MAX_STEPS && slow < MAX_SLOW_STEPS;) {
    const { point, units, residual } = model;
    const merit = norm(residual);
    const step = model.dogleg(radius);
    const length = norm(step);
    const x = model.after(step);
    const close = step === model.newton && 8 * norm(x, point.x) < allowedError(system.settings, norm(x));
    if (merit === 0 || close || !(length > 0)) break;
    let next = system.at(x);
    const left = norm(inUnits(next.f, units.f)) / merit;
    const predicted = norm(addMultiple(multiply(model.matrix, step), 1, residual)) / merit;
    const ratio = (1 - left ** 2) / (1 - predicted ** 2);
    const negligible = length <= 4 * Number.EPSILON * extent(model);

    if (!(left < 1)) {
      if (negligible) break;
      if (fresh) radius = length / (left < 16 ? 2 : 4);
      else model = new Model(point, differences.jacobian(point), units);
      fresh = true;
      continue;
    }
    if (ratio > 0.5) radius = Math.max(radius, 2 * length);
    else if (ratio < 0.1 && fresh) radius = length / 2;
    steps++;
    slow = left > 0.99 ? slow + 1 : 0;
    next = snapToZero(system, model, next, sizes);
    system.onPoint?.(next);
    fresh = left > 0.2;
    const jacobian = fresh ? differences.jacobian(next) : model.updatedJacobian(next);
    if (fresh && left * merit * UNIT_LIFETIME < scaledAt) {
      const share = radius / extent(model);
      model = rescaled(next, jacobian);
      [radius, scaledAt] = [share * extent(model), norm(model.residual)];
    } else model = new Model(next, jacobian, units);
  }
  return rescaled(model.point, fresh ? model.jacobian : differences.jacobian(model.point));
}

/** Takes Newton's steps whether or not ‖f‖ falls, which can cross the ridges around a minimum. */
export function wander(system: System, differences: Differences, start: Point): Point {
  let point = start;
  for (let steps = 0; steps < FREE_STEPS; steps++) {
    const jacobian = steps ? differences.jacobian(point) : differences.first;
    const model = new Model(point, jacobian, chooseUnits(point, jacobian, differences.sizes));
    if (norm(model.residual) < 2 ** -26) break;
    let next = system.at(model.after(model.newton));
    for (let cut = 2; !allFinite(next.f) && cut < 2 ** 30; cut *= 4) {
      next = system.at(model.after(model.newton.map((entry) => entry / cut)));
    }
    if (!allFinite(next.f) || norm(next.x, point.x) === 0) break;
    point = next;
  }
  return point;
}

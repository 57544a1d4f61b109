// A small residual is not yet a root. f must be 0 to within its rounding, and grow away from there in every direction.
import { allowedError, norm, ulp } from "@lemniscate/core";
import { addMultiple, difference, divide, dot } from "../vector";
import type { Differences } from "./differences";
import { multiplySizes } from "./matrix";
import { inUnits, type Model } from "./model";
import { measureNoise } from "./noise";
import type { System } from "./system";

/** A value stands clear of the rounding when it is this many times larger. */
const CLEAR = 4;

/** Whether the Jacobian explains the change in f over a step, forwards and backwards, to 1/8 in every unknown. */
function isLinear(system: System, model: Model, step: Float64Array): boolean {
  return [1, -1].every((sign) => {
    const explained = model.explain(system.at(model.after(step.map((entry) => sign * entry))));
    return explained.every((entry, j) => Math.abs(entry - sign * step[j]) <= Math.abs(step[j]) / 8);
  });
}

/**
 * Whether f stays below a level at a distance along a unit direction. Chord steps across that direction follow the floor
 * of a curved valley, whose walls would otherwise pass for growth. An edge of the domain counts as growth.
 */
function staysLow(system: System, model: Model, direction: Float64Array, distance: number, level: number): boolean {
  const step = direction.map((entry) => distance * entry);
  for (let corrections = 0, previous = Infinity; corrections < 8; corrections++) {
    const explained = model.explain(system.at(model.after(step)));
    const height = norm(explained);
    if (height < level) return true;
    if (!(height < previous / 2)) break;
    previous = height;
    const across = addMultiple(explained, -dot(explained, direction), direction);
    if (!(norm(across) <= Math.abs(distance) && norm(across) > 0)) break;
    addMultiple(step, -1, across);
  }
  return false;
}

/** The step along which f comes clear of an uncertainty on both sides, or nothing if it does not within the limits. */
function clearance(system: System, model: Model, shift: Float64Array, limits: Float64Array): Float64Array | undefined {
  const level = CLEAR * norm(shift);
  const direction = divide(shift.slice(), norm(shift));
  const furthest = 1 / norm(inUnits(direction, limits));
  // The model overstates the distance where the Jacobian is nearly singular, so then the search starts far inside it.
  let distance = Math.max(level < furthest * 2 ** -30 ? 2 * level : furthest * 2 ** -52, furthest * 2 ** -200);
  for (const sign of [1, -1]) {
    while (distance <= furthest && staysLow(system, model, direction, sign * distance, level)) distance *= 4;
  }
  return distance <= furthest && distance > 0 ? direction.map((entry) => entry * distance) : undefined;
}

/** The error of the root at a model's point. It is NaN if f is not 0 there, and Infinity if f does not grow again. */
export function confirmSystem(system: System, differences: Differences, model: Model): number {
  const { point, units, elimination } = model;
  const { x, f } = point;
  const lengthOf = (step: Float64Array): number => norm(step.map((entry, j) => entry * units.x[j]));
  // The factors are uneven, so that an equation such as x = y does not miss the move.
  const steps = differences.steps(x).map((step, j) => (x[j] < 0 ? -step : step) * (1 + ((j * 0.618) % 1)));
  // An ulp in each unknown moves f by this much, however exactly it is computed.
  const floor = multiplySizes(model.jacobian, x.map(ulp)).map((size) => size + Number.MIN_VALUE);
  const unexplained = f.map((value, i) => Math.abs(value) / 2 - floor[i]);
  const lastBits = difference(model.after(model.newton), x).every(
    (move, j) => Math.abs(move) <= Number.EPSILON * (Math.abs(x[j]) + Math.min(norm(x), Math.abs(steps[j]))),
  );
  // Noise is sought further out only where it is needed to explain the residual, and could.
  const near = lastBits || lengthOf(model.newton) < allowedError(system.settings, norm(x));
  const sought = unexplained.map((rest, i) => (near || rest > system.mostNoise[i] ? 0 : rest));
  const noise = measureNoise(system, point, steps, sought);
  const rounding = addMultiple(floor.slice(), 1, noise);
  const vanishes = unexplained.every((rest, i) => rest <= (noise[i] <= system.mostNoise[i] ? noise[i] : 0));

  // Each shift is how far the uncertainty of one equation can move the root of the model.
  const shifts = Array.from(f, (value, i) => {
    const uncertainty = new Float64Array(f.length);
    uncertainty[i] = Math.max((Math.abs(value) + rounding[i]) / units.f[i], 2 ** -1000);
    return elimination.solve(uncertainty);
  });
  const sumOfSizes = (sum: Float64Array, shift: Float64Array): Float64Array => addMultiple(sum, 1, shift.map(Math.abs));
  const bound = shifts.reduce(sumOfSizes, new Float64Array(f.length));
  const error = 2 * lengthOf(bound) + norm(x.map(ulp));
  if (!vanishes && !lastBits && !(error <= allowedError(system.settings, norm(x)))) return NaN;
  const span = inUnits(steps, units.x).map(
    (step, j) => Math.sign(step) * CLEAR * Math.max(Math.abs(step), 4 * bound[j]),
  );
  const limits = x.map((entry, j) => Math.max(Math.abs(entry), differences.sizes[j]) / units.x[j] / 2);
  if (bound.every((entry, j) => entry < limits[j]) && isLinear(system, model, span)) return error;
  if (!vanishes) return NaN;

  bound.fill(0);
  for (const shift of shifts) {
    const step = clearance(system, model, shift, limits);
    if (!step) return Infinity;
    sumOfSizes(bound, step);
  }
  return 2 * lengthOf(bound) + norm(x.map(ulp));
}

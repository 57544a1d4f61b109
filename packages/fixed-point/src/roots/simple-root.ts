// The error of a simple root is the rounding in f divided by its slope. The samples that led to it show both.
import { ulp } from "@lemniscate/core";
import { lowestBit } from "../doubles";
import { NONE, type Samples } from "./samples";

/** Curvature hardly shows within this many ulps of a root, a relative distance of √ε. */
export const LINEAR_ULPS = 2 ** 26;
/** An error of up to this many ulps is accepted from the samples in hand. */
const CLEAN_ULPS = 5;
/** An error of up to this many is accepted after two more samples. Above it, the noise is measured. */
const TRUSTED_ULPS = 1024;
/** So few samples may well stray less than most. Their scatter beyond one quantum is counted this many times. */
const SCATTER_MARGIN = 4;

/** A straight line through a sample, with its errors as distances in x. */
interface Line {
  /** How far the samples close by stray from the line. */
  scatter: number;
  /** The step in which the values of f come. */
  quantum: number;
  slope: number;
}

/**
 * The tangent at a sample, from the parabola through the two nearest samples outside a radius. There is no result unless
 * they agree on the slope, which they do not at a multiple root, a pole or a jump.
 */
function fitLine(samples: Samples, centre: number, radius: number): Line | undefined {
  const { x, y } = samples;
  let near = NONE;
  let far = NONE;
  let nearRun = Infinity;
  let farRun = Infinity;
  for (let i = x.length - 1; i >= 0; i--) {
    const run = x[i] - x[centre];
    if (Math.abs(run) < radius || Math.abs(run) >= Math.abs(farRun) || run === nearRun) continue;
    const nearest = Math.abs(run) < Math.abs(nearRun);
    far = nearest ? near : i;
    farRun = nearest ? nearRun : run;
    near = nearest ? i : near;
    nearRun = nearest ? run : nearRun;
  }
  if (far === NONE) return undefined;
  const chord = (y[near] - y[centre]) / nearRun;
  const change = (y[far] - y[centre]) / farRun - chord;
  const bend = change * (nearRun / (farRun - nearRun));
  if (!(Math.abs(change) < Math.abs(chord) / 2 && Math.abs(bend) < Math.abs(chord) / 8)) return undefined;
  const slope = chord - bend;

  let scatter = 0;
  let quantum = Math.min(lowestBit(y[near]), lowestBit(y[far]));
  for (let i = 0; i < x.length; i++) {
    const run = x[i] - x[centre];
    if (Math.abs(run) >= radius) continue;
    // The slope is uncertain by about as much as the parabola has corrected it.
    scatter = Math.max(scatter, Math.abs(y[i] - y[centre] - slope * run) - 2 * Math.abs(bend * run));
    quantum = Math.min(quantum, lowestBit(y[i]));
  }
  quantum = Math.max(quantum, samples.rounding?.(x[centre]) ?? 0);
  return { scatter: scatter / Math.abs(slope), quantum: quantum / Math.abs(slope), slope };
}

function errorOf({ scatter, quantum, slope }: Line, residual: number): number {
  return 2 * (Math.max(scatter, SCATTER_MARGIN * (scatter - quantum)) + quantum + Math.abs(residual / slope));
}

/** Whether f runs through a bracket like a line, well above its noise. Only then may a loose tolerance end a search. */
export function isResolved(samples: Samples, best: number, other: number): boolean {
  const { x, y } = samples;
  const run = x[other] - x[best];
  const rise = y[other] - y[best];
  const line = fitLine(samples, best, Math.max(2 * Math.abs(run), LINEAR_ULPS * ulp(x[best])));
  if (!line || 16 * Math.max(line.scatter, line.quantum) > Math.abs(run)) return false;
  const mismatch = Math.abs(rise / run / line.slope - 1);
  if (!(mismatch < 1 / 4)) return false;
  if (mismatch < 1 / 256) return true;
  // Two noisy values can have roughly the right slope by accident, so a third is taken between them.
  const inner = samples.add(x[best] + 0.382 * run);
  return Math.abs((y[inner] - y[best]) / rise - 0.382) < 1 / 32;
}

/**
 * The error of a simple, well-conditioned root at a zero of f, or at a sign change with the neighbouring double. It is NaN
 * for anything else. `unit` is the spacing of the doubles there.
 */
export function simpleRootError(samples: Samples, centre: number, neighbour: number, unit: number): number {
  const { x, y, low, high } = samples;
  const radius = LINEAR_ULPS * unit;
  const room = Math.max(high - x[centre], x[centre] - low);
  const direction = high - x[centre] === room ? 1 : -1;
  let line = fitLine(samples, centre, radius);
  // A search that converges quickly may leave too few samples, or only distant ones.
  if (!line && room > 8 * radius) {
    samples.add(x[centre] + direction * 1.7 * radius);
    samples.add(x[centre] + direction * 5.3 * radius);
    line = fitLine(samples, centre, radius);
  }
  if (!line) return NaN;
  const floor = Math.max(unit, (samples.rounding?.(x[centre]) ?? 0) / Math.abs(line.slope));
  const trusted = TRUSTED_ULPS * floor;

  let width = unit;
  if (neighbour === NONE) {
    // A lone zero may be a lucky one amid noise, or one of a long run. A value beside it shows which. A huge quantum
    // comes from round arguments rather than from rounding.
    for (width = 2 * Math.max(floor, line.quantum < trusted ? line.quantum : 0); ; width *= 7) {
      if (width > Math.min(trusted, room)) return NaN;
      if (y[samples.add(x[centre] + direction * width)] !== 0) break;
    }
    line = fitLine(samples, centre, Math.max(radius, 2 * width));
    if (!line) return NaN;
  }
  let error = Math.max(width, errorOf(line, y[centre]));
  if (error > CLEAN_ULPS * floor && error <= trusted) {
    // Rounding can leave f smooth over many doubles, as that of 1 + x does for a small x. It shows further out.
    for (const multiple of [23, 523])
      if (multiple * error < room) samples.add(x[centre] + direction * multiple * error);
    line = fitLine(samples, centre, radius);
    error = line ? Math.max(width, errorOf(line, y[centre])) : NaN;
    // Where several roundings add up, all of these samples may share a part of the error, so it is doubled.
    return error <= trusted ? 2 * error : NaN;
  }
  return error <= trusted ? error : NaN;
}

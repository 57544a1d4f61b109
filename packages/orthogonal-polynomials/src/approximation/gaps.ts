// Samples that are NaN or infinite although the function has a finite value there. A formula fails in this way at a
// removable singularity, as sin(x) / x does at 0, and where its parts overflow after it has faded, as eˣ / (eˣ + 1)² does.
import { largest } from "./series";
import { toCoefficients, toValues } from "./transform";

/** More lone failures than this are taken for a fault of the function. */
const MOST_LONE_POINTS = 8;

/**
 * Gives each lone point the value that makes the last quarter of the coefficients least. A wrong value at one point adds
 * equally to all coefficients, so that quarter shows a quarter of it.
 */
function fillLonePoints(values: Float64Array, lone: number[]): void {
  const n = values.length - 1;
  const size = largest(values) || 1;
  for (let pass = 0, change = Infinity; pass < 50 && change > Number.EPSILON; pass++) {
    const tail = toValues(toCoefficients(values.map((value) => value / size)).fill(0, 0, 0.75 * n + 1), n);
    for (const j of lone) values[j] -= 4 * tail[j] * size;
    change = Math.max(...lone.map((j) => Math.abs(tail[j])));
  }
}

/**
 * The samples on a Chebyshev grid with their gaps filled: by 0 where the function has faded on both sides, and by
 * interpolation at a lone point. If a gap is of neither kind, it gives nothing.
 */
export function withoutGaps(samples: Float64Array): Float64Array | undefined {
  if (samples.every(Number.isFinite)) return samples;
  const values = samples.map((value) => (Number.isFinite(value) ? value : 0));
  const negligible = Number.EPSILON * largest(values);
  const lone: number[] = [];
  for (let start = 0; start < samples.length; start++) {
    if (Number.isFinite(samples[start])) continue;
    let end = start + 1;
    while (end < samples.length && !Number.isFinite(samples[end])) end++;
    const faded = Math.max(Math.abs(values[start - 1] ?? 0), Math.abs(values[end] ?? 0)) < negligible;
    if (end - start === 1) lone.push(start);
    else if (!faded) return undefined;
    start = end;
  }
  if (lone.length > MOST_LONE_POINTS) return undefined;
  fillLonePoints(values, lone);
  return values;
}

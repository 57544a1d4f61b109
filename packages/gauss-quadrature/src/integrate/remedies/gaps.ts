// Far from where it matters, a formula may overflow into NaN, and an inner integral may underflow at every sample. Such
// samples are presumed to be 0, and the presumption is tested once the integral is known.
import type { Integrand } from "../integrand";

/** f must have faded over this part of the way from its peak to a gap. That tells eˣ/(1 + eˣ)² from √x at 0. */
const MARGIN = 1 / 16;

/** Whether every run of presumed samples is a single point, or borders only on values under `part` of the largest. */
export function gapsAreHarmless(f: Integrand, since: number, part: number, magnitude: number): boolean {
  const { x, y } = f;
  const presumed = new Set(f.presumed.map((i) => x[i]));
  const order = Array.from({ length: f.evaluations - since }, (_, i) => since + i)
    .filter((i) => Number.isFinite(y[i]))
    .sort((i, j) => x[i] - x[j]);
  const peak = order.reduce((i, j) => (Math.abs(y[j]) > Math.abs(y[i]) ? j : i));
  for (let from = 0, to = 0; from < order.length; from = ++to) {
    if (!presumed.has(x[order[from]])) continue;
    while (presumed.has(x[order[to + 1]])) to++;
    const width = x[order[to]] - x[order[from]];
    if (width === 0) continue;
    if (order.slice(from, to + 1).some((i) => y[i] !== 0)) return false;
    for (const [edge, step] of [
      [from, -1],
      [to, 1],
    ]) {
      const toPeak = Math.abs(x[order[edge]] - x[peak]);
      const reach = Math.min(width, MARGIN * toPeak);
      for (let k = edge + step; k >= 0 && k < order.length; k += step) {
        const distance = Math.abs(x[order[k]] - x[order[edge]]);
        if (distance > reach && k !== edge + step) break;
        // A slow decay is small in height long before it is small in area.
        const height = Math.abs(y[order[k]]) / part;
        if (height > Math.abs(y[peak]) || height * Math.max(distance, toPeak) > magnitude) return false;
      }
    }
  }
  return true;
}

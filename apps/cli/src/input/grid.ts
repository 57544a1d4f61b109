import { grouped, UsageError } from "../usage-error";
import { MAX_ROWS, type Axis } from "./range";

function* pointsOf<T>(axes: Axis<T>[]): Generator<T[]> {
  const indices = axes.map(() => 0);
  const point = axes.map((axis) => axis.at(0));
  for (;;) {
    yield [...point];
    // Advance like an odometer.
    let turning = axes.length - 1;
    while (turning >= 0 && indices[turning] === axes[turning].size - 1) turning--;
    if (turning < 0) return;
    for (let i = turning; i < axes.length; i++) {
      indices[i] = i === turning ? indices[i] + 1 : 0;
      point[i] = axes[i].at(indices[i]);
    }
  }
}

/** Every combination of the axes' values, lazily, with the last axis varying fastest. The size is checked at once. */
export function grid<T>(axes: Axis<T>[], limit = MAX_ROWS): Iterable<T[]> {
  const size = axes.reduce((product, axis) => product * BigInt(axis.size), 1n);
  if (size > limit) {
    throw new UsageError(`that makes ${grouped(size)} points, and the limit is ${grouped(limit)}; take a larger step`);
  }
  return pointsOf(axes);
}

/** A row for each point: its coordinates, then the results there. */
export function* tabulate(points: Iterable<number[]>, f: (point: number[]) => number | number[]): Generator<number[]> {
  for (const point of points) yield point.concat(f(point));
}

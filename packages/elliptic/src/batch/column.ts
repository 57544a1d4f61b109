/** An argument of a batch function: an array, or one number for the whole batch. */
export type Column = number | ArrayLike<number>;

/** Up to this many values, a loop is quicker than making a view of them. */
const FEW = 32;

/** Copies `count` values from position `from` of the source to position `to` of the target. */
export function copy(source: Column, from: number, target: Float64Array, to: number, count: number): void {
  if (typeof source === "number") target.fill(source, to, to + count);
  else if (count <= FEW || !ArrayBuffer.isView(source))
    for (let i = 0; i < count; i++) target[to + i] = source[from + i];
  else target.set(count === source.length ? source : (source as Float64Array).subarray(from, from + count), to);
}

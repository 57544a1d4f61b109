import type { History } from "../history";

/**
 * The a for which the steps look most like (n + a)^−p near `count`, or nothing if they do not fall like a power. A sum
 * that starts at j = 10,000, or has a hump there, is a plain power law only when counted from its own origin.
 *
 * For such steps 1/log(aₙ₋₁/aₙ) is the straight line (n − ½ + a)/p. A rough a is enough for the models that use it.
 */
export function originShift(history: History, count: number): number | undefined {
  const decayLength = (n: number): number => 1 / Math.log(history.step(n - 1) / history.step(n));
  const earlier = Math.ceil(0.7 * count);
  const [near, far] = [decayLength(earlier), decayLength(count)];
  if (!(near > 0 && far > near && far < Infinity)) return undefined;
  return (far * (count - earlier)) / (far - near) - count + 0.5;
}

/** `length` indices from `count` down, at which n + shift falls geometrically, by no more than `ratio` each time. */
export function geometricNodes(count: number, shift: number, length: number, ratio: number): number[] {
  const top = count + shift;
  // The first steps are often irregular, and with a shift they would add little span.
  const lowest = Math.max(0, 2 + count / 50 + shift);
  const factor = Math.max(ratio, (lowest / top) ** (1 / (length - 1)));
  const nodes: number[] = [];
  for (let distance = top; nodes.length < length; distance *= factor) nodes.push(Math.round(distance - shift));
  return nodes;
}

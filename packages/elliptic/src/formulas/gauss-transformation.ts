// Gauss's transformation of the general complete integral. See complete/weighted-mean.ts for the method.
import type { Real } from "./real";

/** The state of Gauss's transformation: the integral of (near a²cos²θ + far p sin²θ) / (a²cos²θ + p sin²θ) over √(a²cos²θ + g²sin²θ). */
export interface GaussState<T> {
  a: T;
  g: T;
  p: T;
  near: T;
  far: T;
}

/** One step, which leaves the integral as it is and brings a and g together. */
export function gaussStep<T extends Real<T>>({ a, g, p, near, far }: GaussState<T>): GaussState<T> {
  const product = a.times(g);
  const total = p.plus(product);
  return {
    a: a.plus(g).times(0.5),
    g: product.sqrt(),
    p: total.squared().over(p.times(4)),
    near: near.plus(far).times(0.5),
    far: far.times(p).plus(near.times(product)).over(total),
  };
}

/** The plain mean over θ of the state's rational factor. */
export function rationalMean<T extends Real<T>>({ a, p, near, far }: GaussState<T>): T {
  const root = p.sqrt();
  return near.times(a).plus(far.times(root)).over(a.plus(root));
}

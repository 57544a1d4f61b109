import { dd, DD_PI, ddSinCos, scaled, wide, type Wide } from "@lemniscate/core";
import type { WideParameter } from "./parameter";

/** An amplitude |θ| ≤ π/2 as Carlson's integrals take it: s = sin θ, x = cos²θ and y = 1 − m sin²θ. */
export interface Point {
  s: Wide;
  x: Wide;
  y: Wide;
}

/** How far m sin²θ may pass 1 and still count as on the edge: what a caller's own sine, square and division can lose. */
export const EDGE_SLACK = 8 * Number.EPSILON;

/** Past this angle a double-double π is too short, and Math's exact reduction is the better one. */
const LONGEST_REDUCTION = 2 ** 40;

/** φ = turns · π + θ with |θ| ≤ π/2, for a finite φ. */
export function reduceAmplitude(phi: number): { turns: Wide; s: Wide; c: Wide } {
  const { sin, cos } =
    Math.abs(phi) < LONGEST_REDUCTION ? ddSinCos(dd(phi)) : { sin: dd(Math.sin(phi)), cos: dd(Math.cos(phi)) };
  const s = scaled(sin, 0).times(Math.sign(cos.hi));
  const c = scaled(cos, 0).abs();
  const turns = wide(phi).minus(Math.atan2(s.toNumber(), c.toNumber())).over(scaled(DD_PI, 0));
  return { turns: turns.abs().exceeds(2 ** 50) ? turns : wide(Math.round(turns.toNumber())), s, c };
}

/** For m > 1, the end of the real domain, where m sin²θ = 1 and θ > 0. */
export function edgeOf({ m, mc }: WideParameter): Point {
  return { s: wide(1).over(m).sqrt(), x: mc.over(m).negated(), y: wide(0) };
}

/** The point with this sine and squared cosine, or nothing if m sin²θ passes 1 by more than the slack. */
export function pointAt(
  s: Wide,
  x: Wide,
  parameter: WideParameter,
  slack: Wide | number = EDGE_SLACK,
): Point | undefined {
  const y = x.plus(parameter.mc.times(s.squared()));
  if (y.sign() >= 0) return { s, x, y };
  if (y.negated().exceeds(slack)) return undefined;
  const edge = edgeOf(parameter);
  return { ...edge, s: edge.s.times(s.sign()) };
}

// The inverse Jacobi functions in wide numbers, and the edges of their domain. See jacobi/inverse.ts.
import { wide, type Wide } from "@lemniscate/core";
import { wideK } from "./agm";
import { EDGE_SLACK, edgeOf, pointAt, type Point } from "./amplitude";
import { wideF } from "./incomplete";
import type { WideParameter } from "./parameter";

function firstKind(point: Point | undefined): number {
  if (!point) return NaN;
  return point.x.sign() === 0 && point.y.sign() === 0 ? point.s.sign() * Infinity : wideF(point).toNumber();
}

function oneMinusSquare(x: number): Wide {
  return wide(1).minus(x).times(wide(1).plus(x));
}

export function carefulInverseSn(x: number, parameter: WideParameter | number): number {
  if (!(Math.abs(x) <= 1) || Number.isNaN(parameter)) return NaN;
  if (x === 0) return x;
  if (typeof parameter === "number") return parameter < 0 ? x * 0 : NaN;
  return firstKind(pointAt(wide(x), oneMinusSquare(x), parameter));
}

export function carefulInverseCn(x: number, parameter: WideParameter | number): number {
  if (!(Math.abs(x) <= 1) || Number.isNaN(parameter)) return NaN;
  if (typeof parameter === "number") return parameter < 0 || x === 1 ? 0 : NaN;
  if (x < 0 && parameter.mc.sign() <= 0) return NaN;
  // A rounding error in x moves m sin²θ by m x² times as much as one in m does.
  const square = wide(x).squared();
  const u = firstKind(
    pointAt(oneMinusSquare(x).sqrt(), square, parameter, parameter.m.times(square).plus(1).times(EDGE_SLACK)),
  );
  return x < 0 ? 2 * wideK(parameter.mc).toNumber() - u : u;
}

export function carefulInverseDn(x: number, parameter: WideParameter | number): number {
  if (!Number.isFinite(x) || Number.isNaN(parameter)) return NaN;
  if (x === 1) return 0;
  if (typeof parameter === "number") return (parameter < 0 ? x > 1 : Math.abs(x) <= 1) ? 0 : NaN;
  const { m, mc } = parameter;
  if (m.sign() === 0 || (x < 0 && mc.sign() >= 0)) return NaN;

  const y = wide(x).squared();
  const sineSquare = oneMinusSquare(x).over(m);
  const cosineSquare = y.minus(mc).over(m);
  if (sineSquare.sign() < 0) return NaN;
  if (cosineSquare.sign() < 0)
    return y.minus(mc).abs().exceeds(y.times(EDGE_SLACK)) ? NaN : wideK(parameter.mc).toNumber();
  const u = firstKind({ s: sineSquare.sqrt(), x: cosineSquare, y });
  return x < 0 ? wideF(edgeOf(parameter)).times(2).minus(u).toNumber() : u;
}

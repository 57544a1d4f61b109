// The derivatives of the incomplete Π in wide numbers. See ../incomplete/pi.ts for the formulas.
import { wide, type Wide } from "@lemniscate/core";
import type { Point } from "../../wide/amplitude";
import { wideRD, wideRJ } from "../../wide/carlson";
import { wideD, wideF, widePi } from "../../wide/incomplete";
import type { WideParameter } from "../../wide/parameter";
import { FAR } from "../carlson/slopes-of-rj";
import { wideSlopesOfRJ } from "./rj";

/** 1 − n sin²θ. */
export function wideDenominator(n: number, { s, x }: Point): Wide {
  return x.plus(wide(1).minus(n).times(s.squared()));
}

/** Whether u is far larger in size than both 1 and v. */
function isFarBeyond(u: Wide, v: Wide): boolean {
  return u.abs().exceeds(FAR) && u.abs().exceeds(v.abs().times(FAR));
}

export function wideSlopeInN(n: number, point: Point, parameter: WideParameter): Wide | number {
  const { s, x, y } = point;
  const { m } = parameter;
  const p = wideDenominator(n, point);
  const third = widePi(n, point, parameter);
  if (typeof third === "number") return third;
  if (!isFarBeyond(p, y)) {
    const { rj, double } = wideSlopesOfRJ([x, y, wide(1)], p);
    return s
      .squared()
      .times(s)
      .times(rj.plus(s.squared().times(n).times(double)))
      .over(3);
  }
  const ofM = wideF(point).minus(third).over(n).minus(wideD(point)).times(m);
  const ofN = third.minus(s.times(x.times(y).sqrt()).over(p)).times(n);
  return ofM.plus(ofN).over(m.minus(n).times(wide(n).minus(1)).times(2));
}

export function wideSlopeInM(n: number, point: Point, { m }: WideParameter): Wide | number {
  const { s, x, y } = point;
  const p = wideDenominator(n, point);
  if (p.sign() === 0 || y.sign() === 0) return (p.sign() || 1) * s.sign() * Infinity;
  const factor = s.squared().times(s).over(6);
  if (isFarBeyond(y, p)) {
    const difference = m.times(wideRD(x, wide(1), y)).minus(wideRJ(x, y, wide(1), p).times(n));
    return factor.times(difference).over(m.minus(n));
  }
  const { rj, simple } = wideSlopesOfRJ([x, y, wide(1)], p);
  return factor.times(
    rj.plus(
      s
        .squared()
        .times(m)
        .times(simple[1] ?? 0),
    ),
  );
}

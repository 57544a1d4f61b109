// The principal value of f/(x − c). The quotient is an ordinary integrand except in a core around the pole, which gets
// modified moments as in QUADPACK's QAWC. A core in which f is not resolved shrinks, and gives up its sides to the loop.
import { type Settings, ulp, wrongType } from "@lemniscate/core";
import { Integrand } from "../integrand";
import { Integration } from "../integration";
import { unitAt, WIDE } from "../layout";
import { measure } from "../panel";
import { NODE_COUNT } from "../rule";
import { between, Segment } from "../segment";
import { samplesOf } from "../split";
import { applyMoments, continueMinimal, spreadOf } from "./moments";

/** A core shrinks by about this factor, but not below this many doubles, nor to where the quotient may overflow. */
const SHRINK = 4;
const CORE_ULPS = 4096;
const LEAST_RADIUS = 1e-250;

/** A core reaches this much further above the pole than below, so that no node falls on the pole. */
const SKEW = 1.125;

/** The principal value of an error of interpolation, per unit of its height: about 2 log(degree) if it is smooth. */
const SMOOTH_GAIN = 8;
/** A jump may be as close to the pole as doubles allow. */
const ROUGH_GAIN = 40;

/** Up to this |z| the forward recurrence loses no more than its coefficients' decay makes up for. */
const FORWARD_REACH = 1.08;

/** The integrals of Pₖ(u)/(u − z) over [−1, 1], where z is the pole's place. They are −2Qₖ(z) (DLMF 14.12.13). */
function cauchyMoments(lo: number, hi: number, pole: number): number[] {
  const z = (pole - lo - (hi - pole)) / (hi - lo);
  const ratio = Math.abs((hi - pole) / (lo - pole));
  const inRange = ratio > 1e-300 && ratio < 1e300;
  const moments = [inRange ? Math.log(ratio) : Math.log(Math.abs(hi - pole)) - Math.log(Math.abs(lo - pole))];
  if (Math.abs(z) > FORWARD_REACH) return continueMinimal(moments, (k, next) => k / ((2 * k + 1) * z - (k + 1) * next));
  moments.push(2 + z * moments[0]);
  for (let k = 1; k + 1 < NODE_COUNT; k++) moments.push(((2 * k + 1) * z * moments[k] - k * moments[k - 1]) / (k + 1));
  return moments;
}

function quotient(f: (x: number) => number, pole: number): (x: number) => number {
  return (x) => {
    if (x === pole) return NaN;
    const y: unknown = f(x);
    if (typeof y !== "number") throw wrongType("integrate", `f(${x})`, "a number", y);
    return y / (x - pole);
  };
}

export class PrincipalValue extends Integration {
  /** f itself, for the cores. Its samples are taken through the quotient, which counts them and keeps them as checks. */
  private readonly numerator: Integrand;

  constructor(
    f: (x: number) => number,
    private readonly pole: number,
    cuts: number[],
    sign: number,
    settings: Settings,
  ) {
    super(new Integrand(quotient(f, pole), settings), cuts, sign);
    this.numerator = new Integrand((x) => this.f.at(x) * (x - pole), settings);
  }

  override solve(): string | undefined {
    const failure = super.solve();
    this.numerator.release();
    return failure;
  }

  /** The pole is no break point, since its two sides have no integrals of their own. */
  protected override converge(cuts: number[]): ReturnType<Integration["converge"]> {
    return super.converge(cuts.filter((x) => x !== this.pole));
  }

  protected override layOut(lo: number, hi: number): Segment[] {
    const { pole } = this;
    const unit = unitAt(pole);
    const centred = Math.abs(pole - lo - (hi - pole)) < (hi - lo) / 1024;
    const radius = hi - lo > WIDE * unit ? unit : centred ? (hi - lo) / 2.5 : hi - lo;
    const [from, to] = this.coreOf(lo, hi, radius);
    if (!(from < to)) return super.layOut(lo, hi);
    const core = new Segment(from, to);
    core.openLo = core.openHi = true;
    const below = lo < from ? super.layOut(lo, from) : [];
    return below.concat(this.measureCore(core, radius, []), to < hi ? super.layOut(to, hi) : []);
  }

  /** The part of a range within about `radius` of the pole, with no sliver left at either end. It may be empty. */
  private coreOf(lo: number, hi: number, radius: number): [number, number] {
    const [from, to] = [this.pole - radius, this.pole + SKEW * radius];
    const sliver = Math.max(radius / 8, CORE_ULPS * ulp(this.pole));
    if (this.pole < lo - radius / 2 || this.pole > hi + radius / 2) return [NaN, NaN];
    return [from < lo + sliver ? lo : from, to > hi - sliver ? hi : to];
  }

  /** `samples` are the numbers of the quotient's samples in the core. */
  private measureCore(core: Segment, radius: number, samples: number[]): Segment {
    const { f, numerator, pole } = this;
    const { lo, hi } = core;
    const since = f.evaluations;
    const parts = measure(numerator, core);
    for (let i = since; i < f.evaluations; i++) if (Number.isFinite(f.y[i])) samples.push(i);
    const result = new Segment(lo, hi);
    // A node that hits a singular point splits the core, which then has no estimate.
    result.error = Infinity;
    if (parts[0] === core) {
      const half = (hi - lo) / 2;
      const moments = cauchyMoments(lo, hi, pole);
      const gain = (core.smooth && !core.localized ? SMOOTH_GAIN : ROUGH_GAIN) + 4 * Math.abs(moments[0]);
      result.value = applyMoments(numerator, core, moments) / half;
      result.error = gain * (core.error / half + (core.first < 0 ? spreadOf(numerator, core) : 0));
      result.rounding = core.final ? result.error : gain * (core.rounding / half);
      result.magnitude = Math.max(Math.abs(result.value), core.magnitude / half);
      result.final = core.final;
      result.suspect = core.suspect;
    }
    if (radius > Math.max(LEAST_RADIUS, SHRINK * CORE_ULPS * ulp(pole))) {
      result.refine = (goal) => this.shrink(core, radius / SHRINK, samples, goal);
    } else if (!result.final) {
      result.final = true;
      result.fault = { x: pole, text: "f is too rough at the pole. If it jumps there, no principal value exists" };
    }
    return result;
  }

  private shrink(core: Segment, radius: number, samples: number[], goal: number): Segment[] {
    const { f, numerator } = this;
    const { lo, hi } = core;
    const inherit = (part: Segment): Segment =>
      Object.assign(part, { openLo: core.openLo && part.lo === lo, openHi: core.openHi && part.hi === hi });
    const side = (from: number, to: number): Segment[] =>
      from < to ? measure(f, inherit(between(f, from, to, samples)), [], goal) : [];
    const [from, to] = this.coreOf(lo, hi, radius);
    if (!(from < to)) return side(lo, hi);
    const inner = inherit(
      between(
        numerator,
        from,
        to,
        samplesOf(numerator, core).filter((i) => Number.isFinite(numerator.y[i])),
      ),
    );
    inner.suspicions = core.suspicions + 1;
    const kept = between(f, from, to, samples).checks;
    return [...side(lo, from), this.measureCore(inner, radius, kept), ...side(to, hi)];
  }
}

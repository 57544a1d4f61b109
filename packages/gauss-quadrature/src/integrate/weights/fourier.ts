// The integral of f times a sine or cosine. The main loop resolves f alone, and Filon's rule brings in the weight.
import { ulp } from "@lemniscate/core";
import { delegate, type Problem, type TailRule } from "../adapt";
import { Integrand } from "../integrand";
import { Integration, REMEDIES } from "../integration";
import { layOut } from "../layout";
import { measure } from "../panel";
import { weightEnd } from "../remedies/algebraic-end";
import { between, type Segment } from "../segment";
import { integrateTail } from "../tail/integrate-tail";
import { Tail } from "../tail/tail";
import { applyFilon, GROWTH, isResolved, layGeometric } from "./filon";
import { followFourierTail, hasEndlessWaves } from "./fourier-tail";
import { followSlowWaves, pastResonance } from "./own-waves";
import type { Wave } from "./wave";

/** The part next to a singular end is at least this many doubles wide, which the remedies there need. */
const END_ULPS = 1048576;

export class FourierIntegration extends Integration {
  /** The moments of a singular end know nothing of the wave, so they are left to the product. */
  override readonly remedies = REMEDIES.filter((remedy) => remedy !== weightEnd);
  /** f times the wave as an ordinary integrand, for the parts that Filon's rule cannot take. */
  private readonly product: Problem;

  constructor(
    f: Integrand,
    private readonly wave: Wave,
    cuts: number[],
    sign: number,
  ) {
    super(f, cuts, sign);
    f.reweigh = (segment) => applyFilon(f, wave, segment);
    this.product = { f: new Integrand((x) => f.at(x) * wave.at(x), f.settings), remedies: REMEDIES };
  }

  readonly tail: TailRule = (_, origin, start, outward, samples, goal) =>
    outward ? this.toInfinity(origin, start, goal) : this.toEnd(origin, start, samples);

  override solve(): string | undefined {
    const failure = super.solve();
    this.product.f.release();
    return failure;
  }

  /** Within a radian of a singular end the wave is one more smooth factor, and may even cancel a pole, as for 1/x. */
  private toEnd(end: number, start: number, samples: number[]): Segment[] {
    const { f, product, wave } = this;
    const reach = Math.max(1 / wave.omega, END_ULPS * ulp(end));
    const side = Math.sign(start - end);
    // An end that is only steep, as that of 1/x at 0.01 is, turns out smooth long before the radian is reached.
    for (let part = 1 / 16; part * Math.abs(start - end) > 16 * reach; part *= part) {
      const x = end + part * (start - end);
      const trial = Object.assign(between(f, end, x, samples), { openLo: side > 0, openHi: side < 0 });
      const measured = measure(f, trial);
      if (isResolved(trial) && measured[0] === trial) return measured.concat(layGeometric(f, end, x, start, samples));
    }
    const edge = GROWTH * reach < Math.abs(start - end) ? end + side * reach : start;
    const near = layOut(product, Math.min(end, edge), Math.max(end, edge)).map((part) => delegate(product, part));
    return edge === start ? near : near.concat(layGeometric(f, end, edge, start, samples));
  }

  private toInfinity(origin: number, start: number, goal: number): Segment[] {
    const { product, wave } = this;
    const tail = new Tail(this, origin, start, true, []);
    if (!hasEndlessWaves(tail)) return followFourierTail(tail, wave);
    const slow = followSlowWaves(tail, wave, goal);
    if (slow) return slow;
    const edge = pastResonance(tail, wave);
    const far = integrateTail(product, origin, edge, true, [], goal).map((part) => delegate(product, part));
    return edge === start ? far : far.concat(layGeometric(this.f, origin, start, edge, tail.samples));
  }
}

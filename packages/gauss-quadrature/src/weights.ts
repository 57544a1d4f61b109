import {
  RunningSum,
  dd,
  ddDiv,
  ddExpParts,
  ddMul,
  ddSub,
  exponentOf,
  scaleByPowerOfTwo,
  scaled,
  type DoubleDouble,
} from "@lemniscate/core";
import { timesExp } from "./elementary";
import { mirror, type Rule, type Weighting } from "./rule";

/** A weight function ω, by logarithms, which neither overflow nor underflow. */
export interface Measure {
  /** ln ∫ ω. */
  logMass(): DoubleDouble;
  /** ln ω(x). */
  logWeight(x: DoubleDouble): DoubleDouble;
}

/**
 * A rule in the making. Its weights are known up to a common factor, each with a binary exponent of its own, since they
 * can span millions of orders of magnitude. Of a symmetric rule only the upper half is set.
 */
export class DraftRule {
  private readonly nodes: Float64Array;
  private readonly nodeTails: Float64Array;
  private readonly mantissas: Float64Array;
  private readonly exponents: Int32Array;
  private readonly symmetric: boolean;

  constructor(n: number, symmetric: boolean) {
    this.nodes = new Float64Array(n);
    this.nodeTails = new Float64Array(n);
    this.mantissas = new Float64Array(n);
    this.exponents = new Int32Array(n);
    this.symmetric = symmetric;
  }

  /** Node i is x, and its weight is proportional to weight · 2^exponent. */
  set(i: number, x: DoubleDouble, weight: number, exponent: number): void {
    const size = exponentOf(weight);
    this.nodes[i] = x.hi;
    this.nodeTails[i] = x.lo;
    this.mantissas[i] = scaleByPowerOfTwo(weight, -size);
    this.exponents[i] = exponent + size;
  }

  /** Fixes the common factor from the sum of the weights, and hands the arrays over. */
  finish(weighting: Weighting, measure: Measure): Rule {
    const { nodes, nodeTails, mantissas: weights, exponents, symmetric } = this;
    const n = nodes.length;
    if (symmetric) {
      mirror(weights, 1);
      mirror(exponents, 1);
    }
    const top = exponents.reduce((most, exponent) => Math.max(most, exponent));
    const sum = new RunningSum();
    for (let i = 0; i < n; i++) sum.add(scaleByPowerOfTwo(weights[i], exponents[i] - top));

    const share = ddDiv(dd(1), dd(sum.high, sum.low));
    const logMass = weighting === "normalized" ? dd(0) : measure.logMass();
    const { mantissa: massMantissa, exponent: massExponent } = ddExpParts(logMass);
    const mass = scaled(ddMul(massMantissa, share), massExponent);
    for (let i = symmetric ? n >> 1 : 0; i < n; i++) {
      const factor =
        weighting === "scaled" ? timesExp(share, ddSub(logMass, measure.logWeight(dd(nodes[i], nodeTails[i])))) : mass;
      const mantissa = ddMul(dd(weights[i]), factor).hi;
      weights[i] = scaleByPowerOfTwo(mantissa, exponents[i] - top + factor.exponent);
    }
    if (symmetric) {
      mirror(nodes, -1);
      mirror(weights, 1);
    }
    return { nodes, weights, weighting };
  }
}

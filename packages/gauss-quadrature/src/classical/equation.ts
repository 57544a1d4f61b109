// A classical weight ω satisfies Pearson's equation (σ ω)′ = τ ω, with σ at most quadratic and τ linear. Its polynomial
// of degree n then solves σ y″ + τ y′ + λ y = 0, and the Gauss weights are proportional to 1 / (σ y′²) at the roots.
import {
  DD_LN2,
  DD_PI,
  dd,
  ddAdd,
  ddDiv,
  ddLog,
  ddLogGamma,
  ddMul,
  ddNeg,
  ddSqrt,
  ddSub,
  ddSum,
  outOfRange,
  requireNumber,
  scaled,
  sumError,
  type DoubleDouble,
  type Wide,
} from "@lemniscate/core";
import { quickLog } from "../elementary";
import type { Measure } from "../weights";
import { gamma, jacobiMass } from "./gamma";

/** A classical weight function with the coefficients of its differential equation. */
export interface Equation extends Measure {
  /** The ends of the domain. Finite ones are the roots of σ. */
  lower: number;
  upper: number;
  /** One more than the exponent of ω at a finite end, which is τ / σ′ there; 0 at an infinite end. */
  lowerPower: DoubleDouble;
  upperPower: DoubleDouble;
  /** Whether ω is even. */
  symmetric: boolean;
  /** The mean of ω, which is the root of τ. */
  mean(): DoubleDouble;
  /** ∫ ω. It is far quicker than `logMass` for large exponents, but loses digits once it is far beyond overflow. */
  mass(): Wide;
  sigma(x: DoubleDouble): DoubleDouble;
  sigmaSlope(x: DoubleDouble): DoubleDouble;
  /** σ″ / 2. */
  sigmaLeading: number;
  tau(x: DoubleDouble): DoubleDouble;
  tauSlope: DoubleDouble;
}

const ZERO: DoubleDouble = { hi: 0, lo: 0 };
const ONE: DoubleDouble = { hi: 1, lo: 0 };
const MINUS_ONE: DoubleDouble = { hi: -1, lo: 0 };

/** Up to here ln Γ(α), at 30 digits, still has 16 after the point, and the weights need them all. */
const MAX_EXPONENT = 1e12;

/** Up to this exponent the error of `quickLog` does not show in a power, nor in the mass. */
const MAX_QUICK_EXPONENT = 500;

export function requireExponent(caller: string, name: string, value: unknown): asserts value is number {
  requireNumber(caller, name, value);
  if (!(value > -1 && value <= MAX_EXPONENT)) throw outOfRange(caller, name, "above -1 and at most 1e12", value);
}

/** λₖ in the equation that the k-th derivative solves: σ y⁽ᵏ⁺²⁾ + (τ + k σ′) y⁽ᵏ⁺¹⁾ + λₖ y⁽ᵏ⁾ = 0. */
export function eigenvalue({ sigmaLeading, tauSlope }: Equation, n: number, k: number): DoubleDouble {
  return ddMul(dd(k - n), ddAdd(tauSlope, dd(sigmaLeading * (n + k - 1))));
}

function logPower(base: DoubleDouble, exponent: DoubleDouble): DoubleDouble {
  if (exponent.hi === 0) return ZERO;
  return ddMul(exponent, exponent.hi <= MAX_QUICK_EXPONENT ? quickLog(base) : ddLog(base));
}

function plusOne(x: DoubleDouble): DoubleDouble {
  const sum = x.hi + 1;
  return dd(sum, sumError(x.hi, 1, sum) + x.lo);
}

function logOf(x: Wide): DoubleDouble {
  return ddAdd(quickLog(x), ddMul(dd(x.exponent), DD_LN2));
}

/** ω = exp(−rate · x²). */
export class HermiteEquation implements Equation {
  readonly lower = -Infinity;
  readonly upper = Infinity;
  readonly lowerPower = ZERO;
  readonly upperPower = ZERO;
  readonly symmetric = true;
  readonly sigmaLeading = 0;
  declare readonly tauSlope: DoubleDouble;

  constructor(private readonly rate: 1 | 0.5) {
    this.tauSlope = dd(-2 * rate);
  }

  mean(): DoubleDouble {
    return ZERO;
  }

  sigma(): DoubleDouble {
    return ONE;
  }

  sigmaSlope(): DoubleDouble {
    return ZERO;
  }

  tau(x: DoubleDouble): DoubleDouble {
    return ddMul(this.tauSlope, x);
  }

  mass(): Wide {
    return scaled(ddSqrt({ hi: DD_PI.hi / this.rate, lo: DD_PI.lo / this.rate }));
  }

  logMass(): DoubleDouble {
    return logOf(this.mass());
  }

  logWeight(x: DoubleDouble): DoubleDouble {
    return ddMul(dd(-this.rate), ddMul(x, x));
  }
}

/** ω = x^α e⁻ˣ. */
export class LaguerreEquation implements Equation {
  readonly lower = 0;
  readonly upper = Infinity;
  declare readonly lowerPower: DoubleDouble;
  readonly upperPower = ZERO;
  readonly symmetric = false;
  readonly sigmaLeading = 0;
  readonly tauSlope = MINUS_ONE;

  constructor(private readonly alpha: number) {
    this.lowerPower = ddSum(alpha, 1);
  }

  mean(): DoubleDouble {
    return this.lowerPower;
  }

  sigma(x: DoubleDouble): DoubleDouble {
    return x;
  }

  sigmaSlope(): DoubleDouble {
    return ONE;
  }

  tau(x: DoubleDouble): DoubleDouble {
    return ddSub(this.lowerPower, x);
  }

  mass(): Wide {
    return gamma(this.lowerPower);
  }

  logMass(): DoubleDouble {
    return this.alpha <= MAX_QUICK_EXPONENT ? logOf(this.mass()) : ddLogGamma(this.lowerPower);
  }

  logWeight(x: DoubleDouble): DoubleDouble {
    return ddSub(logPower(x, dd(this.alpha)), x);
  }
}

/** ω = (1 − x)^α (1 + x)^β. Everything is written in 1 − x and 1 + x, to stay accurate near both ends. */
export class JacobiEquation implements Equation {
  readonly lower = -1;
  readonly upper = 1;
  declare readonly lowerPower: DoubleDouble;
  declare readonly upperPower: DoubleDouble;
  declare readonly symmetric: boolean;
  readonly sigmaLeading = -1;
  declare readonly tauSlope: DoubleDouble;

  constructor(
    private readonly alpha: DoubleDouble,
    private readonly beta: DoubleDouble,
  ) {
    this.lowerPower = plusOne(beta);
    this.upperPower = plusOne(alpha);
    this.symmetric = alpha.hi === beta.hi && alpha.lo === beta.lo;
    this.tauSlope = ddNeg(ddAdd(this.lowerPower, this.upperPower));
  }

  mean(): DoubleDouble {
    return this.symmetric ? ZERO : ddDiv(ddSub(this.upperPower, this.lowerPower), this.tauSlope);
  }

  sigma(x: DoubleDouble): DoubleDouble {
    return ddMul(ddSub(ONE, x), ddAdd(ONE, x));
  }

  sigmaSlope(x: DoubleDouble): DoubleDouble {
    return { hi: -2 * x.hi, lo: -2 * x.lo };
  }

  tau(x: DoubleDouble): DoubleDouble {
    return ddSub(ddMul(this.lowerPower, ddSub(ONE, x)), ddMul(this.upperPower, ddAdd(ONE, x)));
  }

  mass(): Wide {
    return jacobiMass(this.lowerPower, this.upperPower, ddNeg(this.tauSlope));
  }

  logMass(): DoubleDouble {
    const total = ddNeg(this.tauSlope);
    if (total.hi <= MAX_QUICK_EXPONENT) return logOf(this.mass());
    const logBeta = ddSub(ddAdd(ddLogGamma(this.lowerPower), ddLogGamma(this.upperPower)), ddLogGamma(total));
    return ddAdd(ddMul(ddSub(total, ONE), DD_LN2), logBeta);
  }

  logWeight(x: DoubleDouble): DoubleDouble {
    return ddAdd(logPower(ddSub(ONE, x), this.alpha), logPower(ddAdd(ONE, x), this.beta));
  }
}

// A classical polynomial of small degree and its first derivatives, from its differential equation alone. With
// y⁽ᵏ⁾ = (−1)ᵏ λ₀ ⋯ λₖ₋₁ wₖ, the equation for the k-th derivative becomes a recurrence with no division,
//
//     wₖ = (τ + k σ′) wₖ₊₁ − σ λₖ₊₁ wₖ₊₂,
//
// which is stable downward from wₙ = 1. The variable is the distance t from an end of the domain, so a root keeps its
// relative accuracy however near to that end it lies.
import { exponentOf, powerOfTwo, productError, sumError, upperHalf, type DoubleDouble } from "@lemniscate/core";
import type { Equation } from "./equation";

/** An evaluator that is set up anew for each polynomial. Its results are fields, so that nothing is allocated. */
export class Derivatives {
  /** y′ / y and y″ / y, after `estimate`. */
  slopeRatio = NaN;
  curvatureRatio = NaN;
  /** −y / y′, y″ / y′ and y‴ / y′, after `evaluate`. */
  newton = NaN;
  second = NaN;
  third = NaN;
  /** 1 / (σ y′²) as a double-double, up to a factor that is the same for all roots, after `weigh`. */
  weight = NaN;
  weightLow = NaN;

  private n = 0;
  /** λₖ for each k, and its head of 26 bits and its tail. */
  private readonly lambdas: Float64Array;
  private readonly lambdaHeads: Float64Array;
  private readonly lambdaTails: Float64Array;
  /** σ = sigma0 + sigma1 t + sigma2 t², where each coefficient is 0 or a power of two, and τ = tau0 + tau1 t. */
  private sigma0 = NaN;
  private sigma1 = NaN;
  private sigma2 = NaN;
  private tau0 = NaN;
  private tau0Low = NaN;
  private tau1 = NaN;
  private tau1Low = NaN;
  /** What `evaluate` leaves for `weigh`: σ, σ′ and w₁, with the first and last as a head and a tail. */
  private sigmaHead = NaN;
  private sigmaTail = NaN;
  private sigmaSlope = NaN;
  private slopeHead = NaN;
  private slopeTail = NaN;

  constructor(maxDegree: number) {
    this.lambdas = new Float64Array(maxDegree + 1);
    this.lambdaHeads = new Float64Array(maxDegree + 1);
    this.lambdaTails = new Float64Array(maxDegree + 1);
  }

  /** Takes up the polynomial of degree n ≥ 2. */
  setPolynomial(equation: Equation, n: number): void {
    const { lowerPower, upperPower, sigmaLeading, tauSlope } = equation;
    // Among the roots a step of the recurrence grows by about √(n (n + power)). Dividing the whole equation by that
    // keeps wₖ² within range.
    const power = sigmaLeading === 0 ? lowerPower.hi : Math.min(lowerPower.hi, upperPower.hi);
    const scale = powerOfTwo(-(exponentOf(n * (n + power)) >> 1));
    this.n = n;
    this.sigma0 = equation.lower === -Infinity ? scale : 0;
    this.sigma1 = equation.lower === -Infinity ? 0 : scale * (1 - sigmaLeading); // σ is 1, t or t (2 − t)
    this.sigma2 = scale * sigmaLeading;
    this.tau1 = scale * tauSlope.hi;
    this.tau1Low = scale * tauSlope.lo;
    for (let k = 0; k <= n; k++) {
      const shift = this.sigma2 * (n + k - 1);
      const sum = this.tau1 + shift;
      const sumHead = upperHalf(sum);
      const lambda = (k - n) * sum;
      const head = upperHalf(lambda);
      this.lambdas[k] = lambda;
      this.lambdaHeads[k] = head;
      this.lambdaTails[k] =
        (k - n) * sumHead - head + (k - n) * (sum - sumHead + sumError(this.tau1, shift, sum) + this.tau1Low);
    }
  }

  /** Measures t inward from the end that has this `lowerPower` or `upperPower`, or from 0 if the domain has no end. */
  setEnd(power: DoubleDouble): void {
    this.tau0 = this.sigma1 * power.hi;
    this.tau0Low = this.sigma1 * power.lo;
  }

  /** Sets the ratios at t in plain doubles. */
  estimate(t: number): void {
    const { lambdas } = this;
    const sigma = this.sigma0 + t * (this.sigma1 + t * this.sigma2);
    const sigmaSlope = this.sigma1 + 2 * t * this.sigma2;
    const tau = this.tau0 + t * this.tau1;
    let w0 = 1;
    let w1 = 0;
    let w2 = 0;
    // At an end the higher derivatives drop out. They could overflow there, far from the roots.
    for (let k = sigma === 0 ? 1 : this.n - 1; k >= 0; k--) {
      w2 = w1;
      w1 = w0;
      w0 = (tau + k * sigmaSlope) * w1 - sigma * lambdas[k + 1] * w2;
    }
    const factor = lambdas[0] / w0;
    this.slopeRatio = -factor * w1;
    this.curvatureRatio = factor * lambdas[1] * w2;
  }

  /** Evaluates at t to 79 bits. Each number is a head of 26 bits and a tail, since a product of two heads is exact. */
  evaluate(t: number): void {
    const { lambdas, lambdaHeads, lambdaTails, sigma1, sigma2, tau0, tau1 } = this;
    const bend = sigma2 * t;
    const secant = sigma1 + bend;
    const secantLow = bend - (secant - sigma1);
    const sigma = this.sigma0 + t * secant;
    const sigmaHead = upperHalf(sigma);
    const sigmaTail = sigma - sigmaHead + (productError(t, secant, t * secant) + t * secantLow);
    const sigmaSlope = sigma1 + 2 * bend;
    const sigmaSlopeHead = upperHalf(sigmaSlope);
    const sigmaSlopeTail = sigmaSlope - sigmaSlopeHead + (2 * bend - (sigmaSlope - sigma1));
    const drop = tau1 * t;
    const tau = tau0 + drop;
    const tauLow = sumError(tau0, drop, tau) + productError(tau1, t, drop) + (this.tau0Low + this.tau1Low * t);

    let head = 1;
    let tail = 0;
    let aboveHead = 0;
    let aboveTail = 0;
    let w2 = 0;
    let w3 = 0;
    for (let k = this.n - 1; k >= 0; k--) {
      const p = tau + k * sigmaSlopeHead;
      const pHead = upperHalf(p);
      const pTail = p - pHead + (sumError(tau, k * sigmaSlopeHead, p) + tauLow + k * sigmaSlopeTail);
      const q = -sigmaHead * lambdaHeads[k + 1];
      const qHead = upperHalf(q);
      const qTail = q - qHead - (sigmaHead * lambdaTails[k + 1] + sigmaTail * lambdas[k + 1]);

      w3 = w2;
      w2 = aboveHead + aboveTail;
      const left = pHead * head;
      const right = qHead * aboveHead;
      const sum = left + right;
      const low = sumError(left, right, sum) + (qHead * aboveTail + qTail * w2 + pTail * head) + (pHead + pTail) * tail;
      aboveHead = head;
      aboveTail = tail;
      head = upperHalf(sum);
      tail = sum - head + low;
    }
    const inverse = 1 / (aboveHead + aboveTail);
    this.newton = ((head + tail) * inverse) / lambdas[0];
    this.second = -lambdas[1] * w2 * inverse;
    this.third = lambdas[1] * lambdas[2] * w3 * inverse;
    this.sigmaHead = sigmaHead;
    this.sigmaTail = sigmaTail;
    this.sigmaSlope = sigmaSlope;
    this.slopeHead = aboveHead;
    this.slopeTail = aboveTail;
  }

  /** Sets the weight at a small offset from the point that was evaluated last. */
  weigh(offset: number): void {
    const { sigmaHead, slopeHead } = this;
    const sigmaTail = this.sigmaTail + offset * (this.sigmaSlope + offset * this.sigma2);
    const slopeTail =
      this.slopeTail + (slopeHead + this.slopeTail) * offset * (this.second + (offset * this.third) / 2);
    const square = slopeHead * slopeHead;
    const squareHead = upperHalf(square);
    const squareTail = square - squareHead + slopeTail * (2 * slopeHead + slopeTail);
    const product = sigmaHead * squareHead;
    const productLow = sigmaHead * squareTail + sigmaTail * (squareHead + squareTail);
    const weight = 1 / (product + productLow);
    const back = weight * product;
    this.weight = weight;
    this.weightLow = weight * (1 - back - productError(weight, product, back) - weight * productLow);
  }
}

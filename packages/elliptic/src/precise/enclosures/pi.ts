// π by the Chudnovskys' series, summed by binary splitting (Haible and Papanikolaou, ANTS-III, 1998):
// 426880 √10005 / π = Σ (−1)ᵏ (6k)! (13591409 + 545140134 k) / ((3k)! k!³ 640320³ᵏ).
import { Ball } from "../arithmetic/ball";

/** The ratio of successive terms, apart from their linear factor, is below 1728 / 640320³ < 2⁻⁴⁷. */
const BITS_PER_TERM = 47;

/** The terms from `start` up to `end`: their sum is sum / below, and the product of their ratios above / below. */
function split(start: number, end: number): { above: bigint; below: bigint; sum: bigint } {
  if (end - start === 1) {
    const k = BigInt(start);
    const above = start === 0 ? 1n : -(6n * k - 5n) * (2n * k - 1n) * (6n * k - 1n);
    const below = start === 0 ? 1n : (k * 640320n) ** 3n / 24n;
    return { above, below, sum: above * (13591409n + 545140134n * k) };
  }
  const middle = (start + end) >> 1;
  const [left, right] = [split(start, middle), split(middle, end)];
  return {
    above: left.above * right.above,
    below: left.below * right.below,
    sum: left.sum * right.below + left.above * right.sum,
  };
}

function chudnovsky(precision: number): Ball {
  const count = Math.ceil(precision / BITS_PER_TERM) + 1;
  const { below, sum } = split(0, count);
  // The series alternates, so its tail is below the first term left out, whose linear factor is below 2³⁰ count.
  const tail = 30 + Math.log2(count) - BITS_PER_TERM * count;
  const series = Ball.of({ numerator: sum, denominator: below }, precision).widened(tail);
  return Ball.integer(10005, precision).sqrt().times(426880).over(series);
}

/** The most precise π so far, which serves every lower precision too. */
let longest: Ball | undefined;

export function enclosePi(precision: number): Ball {
  if (!longest || longest.precision < precision) longest = chudnovsky(precision + 64);
  return longest.withPrecision(precision);
}

// Correctly rounded results at exact arguments, multiples of π included.
import type * as PreciseLibrary from "@lemniscate/elliptic/precise";
import { LEGENDRE_INTEGRALS } from "../catalog/integrals";
import { fractionOf, type Exact, type Fraction } from "../input/fraction";
import { lookUp } from "../input/names";
import { checkedByLibrary, UsageError } from "../usage-error";
import { formOf } from "./forms";
import { signatureOf, type Signature } from "./signature";

type Library = typeof PreciseLibrary;

/** A number stands for an infinity or NaN. */
type Argument = Exact | number;

/** The library reads 10,000 characters, which must also hold a few guard digits, a sign and an exponent. */
const MOST_PLACES = 9900;

/** The digits of π beyond those of the result, in each attempt. */
const GUARDS = [20, 200, 1000];

/** The fraction as a decimal with about this many significant digits. */
function decimalOf({ numerator, denominator }: Fraction, digits: number): string {
  const places = digits - String(numerator).length + String(denominator).length;
  const power = 10n ** BigInt(Math.abs(places));
  return `${places < 0 ? numerator / (denominator * power) : (numerator * power) / denominator}e${-places}`;
}

/** π to `places` decimals, moved by two units in the last of them to one side, so that it is certainly on that side. */
function boundOnPi(library: Library, places: number, side: -1n | 1n): Fraction {
  const nearest = BigInt(library.pi({ digits: places + 1 }).replace(".", ""));
  return { numerator: nearest + 2n * side, denominator: 10n ** BigInt(places) };
}

function isRightAngle(value: Argument): boolean {
  return typeof value === "object" && value.plain.numerator === 0n && 2n * value.pi.numerator === value.pi.denominator;
}

/**
 * The signature's results, with undefined for one that the library lacks.
 *
 * The library takes only rational arguments. So a multiple of π is tried with a bound on π from each side, and a
 * result is accepted when both round alike. The upper bound is the closer one, or else the two sides of a logarithmic
 * pole would agree. A result is null if they never do, as at a zero, a pole or the edge of the domain.
 */
export function correctlyRounded(
  library: Library,
  signature: Signature,
  values: Argument[],
  digits: number,
): (string | null | undefined)[] {
  // At φ = π/2 an integral is the complete one, which needs no bounds on π and so has a value at its pole too.
  const phi = signature.inputs.indexOf("phi");
  if (signature.entry.complete && isRightAngle(values[phi])) {
    const others = <T>(items: T[]): T[] => items.filter((_, i) => i !== phi);
    const complete = lookUp("integral", LEGENDRE_INTEGRALS, signature.entry.complete);
    return correctlyRounded(library, signatureOf(complete, others(signature.inputs)), others(values), digits);
  }

  const form = formOf<string>({ precise: library }, "precise", signature);
  const resultsWith = (writeMultiple: (value: Exact) => string): (string | undefined)[] => {
    const texts = values.map((value) => {
      if (typeof value === "number") return value;
      return value.pi.numerator === 0n ? `${value.plain.numerator}/${value.plain.denominator}` : writeMultiple(value);
    });
    return checkedByLibrary("--n", () => form?.(...signature.argumentsOf(texts), { digits } as never) ?? []);
  };
  const multiples = values.flatMap((value) => (typeof value !== "number" && value.pi.numerator !== 0n ? value.pi : []));
  if (multiples.length === 0) return resultsWith(String);

  // A periodic function loses as many digits as its argument has before the point.
  const lost = Math.max(...multiples.map(({ numerator, denominator }) => String(numerator / denominator).length));
  const guards = GUARDS.filter((guard) => digits + lost + 2 * guard <= MOST_PLACES);
  if (guards.length === 0) throw new UsageError("with degrees or a multiple of π, --digits can be at most about 9,800");
  const near = (places: number, side: -1n | 1n): (string | undefined)[] => {
    const pi = boundOnPi(library, places, side);
    return resultsWith((value) => decimalOf(fractionOf(value, pi), places + GUARDS[0]));
  };
  let results: (string | null | undefined)[] = [];
  for (const guard of guards) {
    const above = near(digits + lost + 2 * guard, 1n);
    results = near(digits + lost + guard, -1n).map((below, i) => (below === above[i] ? below : null));
    if (!results.includes(null)) break;
  }
  return results;
}

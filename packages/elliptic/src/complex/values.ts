// How values enter and leave the complex functions.
import { wrongType } from "@lemniscate/core";
import { complex, isBounded, type Complex } from "./arithmetic";

/** A checked copy of an argument. If either part is NaN then both are, and a zero imaginary part is +0. */
export function argument(caller: string, name: string, value: unknown): Complex {
  if (typeof value === "number") return complex(value, Number.isNaN(value) ? NaN : 0);
  const { re, im } = (value ?? {}) as Partial<Complex>;
  if (typeof re !== "number" || typeof im !== "number") {
    throw wrongType(caller, name, "a number or a complex number { re, im }", value);
  }
  return Number.isNaN(re) || Number.isNaN(im) ? notANumber() : complex(re, im + 0);
}

export function notANumber(): Complex {
  return complex(NaN, NaN);
}

/** The one point at infinity, which stands for a pole and for an overflow. */
export function infinity(): Complex {
  return complex(Infinity, 0);
}

/** Whether one of these checked arguments is NaN. */
export function anyNaN(...values: Complex[]): boolean {
  return values.some(({ re }) => Number.isNaN(re));
}

export function isInfinite(z: Complex): boolean {
  return Math.abs(z.re) === Infinity || Math.abs(z.im) === Infinity;
}

/** A value as the caller gets it: finite with no imaginary part of −0, or the point at infinity, or NaN in both parts. */
export function result(z: Complex): Complex {
  if (isBounded(z)) return complex(z.re, z.im + 0);
  return isInfinite(z) ? infinity() : notANumber();
}

/** The same where the arguments are finite and in the domain, so that NaN can only have come from a pole or an overflow. */
export function resultOrPole(z: Complex): Complex {
  return isBounded(z) ? complex(z.re, z.im + 0) : infinity();
}

/** The result of a function of the main entry point. */
export function realResult(x: number): Complex {
  return result(complex(x, 0));
}

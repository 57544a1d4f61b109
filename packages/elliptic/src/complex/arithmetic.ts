// Complex arithmetic. The build writes these functions out where they are called, so that an engine need not allocate
// their results: see scripts/inline-arithmetic.ts. That is why each is straight-line code that names no outer constant.

/** The number re + i · im. The objects of complex.js and math.js have this shape. */
export interface Complex {
  re: number;
  im: number;
}

export function complex(re: number, im: number): Complex {
  return { re, im };
}

export function copy(z: Complex): Complex {
  return { re: z.re, im: z.im };
}

/** Overwrites `target`. A loop that updates its variables in this way allocates nothing. */
export function assign(target: Complex, z: Complex): void {
  target.re = z.re;
  target.im = z.im;
}

export function add(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function sub(a: Complex, b: Complex): Complex {
  return { re: a.re - b.re, im: a.im - b.im };
}

/** x + z for a real x. */
export function plus(x: number, z: Complex): Complex {
  return { re: x + z.re, im: z.im };
}

/** x − z for a real x. */
export function minus(x: number, z: Complex): Complex {
  return { re: x - z.re, im: -z.im };
}

/** x · z for a real x. */
export function times(x: number, z: Complex): Complex {
  return { re: x * z.re, im: x * z.im };
}

export function timesI(z: Complex): Complex {
  return { re: -z.im, im: z.re };
}

export function mul(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function square(z: Complex): Complex {
  return { re: (z.re - z.im) * (z.re + z.im), im: 2 * z.re * z.im };
}

export function isZero(z: Complex): boolean {
  return z.re === 0 && z.im === 0;
}

/** Whether neither part is infinite or NaN. */
export function isBounded(z: Complex): boolean {
  return z.re * 0 + z.im * 0 === 0;
}

/** |re| + |im|, which lies between |z| and √2 |z|. */
export function size(z: Complex): number {
  return Math.abs(z.re) + Math.abs(z.im);
}

/** |z|², for comparisons in which its overflow or underflow does no harm. */
export function absSquared(z: Complex): number {
  return z.re * z.re + z.im * z.im;
}

/** Whichever of z and −z is within a right angle of `direction`. */
export function towards(direction: Complex, z: Complex): Complex {
  return times(z.re * direction.re + z.im * direction.im < 0 ? -1 : 1, z);
}

/** 2⁻³⁰⁰, 1 or 2³⁰⁰. Multiplying z by it twice brings z to a size whose square is a normal double. */
function rangeFactor(z: Complex): number {
  const extent = size(z);
  return extent > 1e150 ? 4.909093465297727e-91 : extent < 1e-150 ? 2.037035976334486e90 : 1;
}

/** |z|, without overflow or underflow on the way. */
export function abs(z: Complex): number {
  const factor = rangeFactor(z);
  return Math.sqrt(absSquared(times(factor * factor, z))) / (factor * factor);
}

/** 1 / z, without overflow or underflow on the way. It is NaN at 0. */
export function reciprocal(z: Complex): Complex {
  const factor = rangeFactor(z);
  const scaled = times(factor * factor, z);
  const inverse = 1 / absSquared(scaled);
  return times(factor * factor, { re: scaled.re * inverse, im: -scaled.im * inverse });
}

/** a / b, without overflow or underflow on the way. It is NaN if b is 0. */
export function div(a: Complex, b: Complex): Complex {
  const factorA = rangeFactor(a);
  const factorB = rangeFactor(b);
  const x = times(factorA * factorA, a);
  const y = times(factorB * factorB, b);
  const norm = absSquared(y);
  const back = factorA === 1 ? factorB : factorB / factorA;
  return {
    re: ((x.re * y.re + x.im * y.im) / norm) * back * back,
    im: ((x.im * y.re - x.re * y.im) / norm) * back * back,
  };
}

/**
 * The principal square root, without overflow or underflow on the way. Each part has full relative accuracy, so the side
 * of a cut is never lost. On the negative axis it is the limit from above, whatever the sign of the zero.
 */
export function sqrt(z: Complex): Complex {
  const factor = rangeFactor(z);
  const scaled = times(factor * factor, z);
  const root = Math.sqrt(0.5 * (Math.sqrt(absSquared(scaled)) + Math.abs(scaled.re)));
  const larger = factor === 1 ? root : root / factor;
  const smaller = z.im === 0 ? 0 : z.im / (2 * larger);
  return { re: z.re >= 0 ? larger : Math.abs(smaller), im: z.re >= 0 ? smaller : z.im < 0 ? -larger : larger };
}

/** √u √v for u and v in the right half-plane, with one root and so with less rounding. It does not overflow on the way. */
export function geometricMean(u: Complex, v: Complex): Complex {
  const factorU = rangeFactor(u);
  const factorV = rangeFactor(v);
  const root = sqrt(mul(times(factorU * factorU, u), times(factorV * factorV, v)));
  const back = factorU * factorV === 1 ? 1 : 1 / (factorU * factorV);
  // The product of two numbers near −i is below the cut, even if its imaginary part has underflowed.
  return { re: back * root.re, im: back * (u.im < 0 && v.im < 0 ? -Math.abs(root.im) : root.im) };
}

// The classical polynomials from their explicit sums (DLMF 18.5.7, 18.5.10, 18.5.12), in exact arithmetic.

/** The exact number m · 2^e. */
export class Dyadic {
  constructor(
    readonly m: bigint,
    readonly e = 0,
  ) {}

  static of(x: Dyadic | number): Dyadic {
    if (typeof x !== "number") return x;
    let e = 0;
    for (; !Number.isInteger(x); e--) x *= 2;
    return new Dyadic(BigInt(x), e);
  }

  plus(term: Dyadic | number): Dyadic {
    const { m, e } = Dyadic.of(term);
    const low = Math.min(e, this.e);
    return new Dyadic((this.m << BigInt(this.e - low)) + (m << BigInt(e - low)), low);
  }

  times(factor: Dyadic | number): Dyadic {
    const { m, e } = Dyadic.of(factor);
    return new Dyadic(this.m * m, this.e + e);
  }

  /** The quotient as a double. */
  over({ m, e }: Dyadic): number {
    if (this.m === 0n) return 0;
    const shift = 4 * (m.toString(16).length - this.m.toString(16).length) + 100;
    const exponent = this.e - e - shift + 100;
    const half = Math.trunc(exponent / 2);
    return Number((this.m << BigInt(shift)) / m) * 2 ** -100 * 2 ** half * 2 ** (exponent - half);
  }
}

const { of } = Dyadic;

export function rising(a: Dyadic | number, k: number): Dyadic {
  let product = of(1);
  for (let j = 0; j < k; j++) product = product.times(of(a).plus(j));
  return product;
}

const binomial = (n: number, k: number) => new Dyadic(rising(n - k + 1, k).m / rising(1, k).m);

/** n! times the coefficients of 1, x, …, xⁿ. */
export const POWERS = {
  generalizedLaguerre: (n: number, alpha: number) =>
    Array.from({ length: n + 1 }, (_, k) =>
      rising(of(alpha).plus(k + 1), n - k)
        .times(binomial(n, k))
        .times((-1) ** k),
    ),
  gegenbauer: (n: number, lambda: number) =>
    Array.from({ length: n + 1 }, (_, k) => {
      const j = (n - k) / 2;
      if (j % 1) return of(0);
      return rising(lambda, n - j)
        .times(binomial(n, k))
        .times(rising(j + 1, j))
        .times(new Dyadic(j % 2 ? -1n : 1n, k));
    }),
  jacobi(n: number, alpha: number, beta: number) {
    let powers: Dyadic[] = [];
    const base = of(alpha)
      .plus(beta)
      .plus(n + 1);
    // Horner's rule in (x − 1) / 2.
    for (let k = n; k >= 0; k--) {
      const term = rising(base, k)
        .times(rising(of(alpha).plus(k + 1), n - k))
        .times(binomial(n, k));
      const last = [...powers, of(0)];
      powers = last.map((c, j) => c.times(-0.5).plus(j ? last[j - 1].times(0.5) : term));
    }
    return powers;
  },
};

export const differentiated = (powers: Dyadic[]) => powers.slice(1).map((c, j) => c.times(j + 1));

export const horner = (powers: Dyadic[], x: number) => powers.reduceRight((sum, c) => sum.times(x).plus(c), of(0));

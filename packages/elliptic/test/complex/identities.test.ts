import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { between, call, decades, holds } from "../support";
import {
  box,
  c,
  conjugate,
  difference,
  exp,
  expectNear,
  I,
  modulus,
  plane,
  polar,
  product,
  quotient,
  root,
  sum,
  upperHalfPlane,
  valuesOf,
  VARIANTS,
} from "./support";
import * as real from "../../src";
import * as lib from "../../src/complex";

const isModular = (name, form) => form === "tau" || /^(dedekind|modular|jInv)/.test(name);
const nome = fc.tuple(between(0.01, 0.9), between(-3.1, 3.1)).map(([radius, angle]) => polar(radius, angle));

test.each(VARIANTS)("%s (%s) takes conjugate arguments to the conjugate value", (name, form, count) => {
  const last = isModular(name, form) ? upperHalfPlane : form === "q" ? nome : plane;
  const mirrored = (z, j) => (isModular(name, form) && j === count - 1 ? c(-z.re, z.im) : conjugate(z));
  const others = Array(count - 1).fill(form ? box(5, 1.5) : plane);
  holds(
    [...others, last],
    (...args) => {
      const mirror = valuesOf(call(lib[name], form, args.map(mirrored)));
      valuesOf(call(lib[name], form, args)).forEach((value, j) => expectNear(mirror[j], conjugate(value), 1e-11));
    },
    60,
  );
});

test.each(VARIANTS.filter(([name, form]) => name in real && form !== "tau"))(
  "%s (%s) is the real function on the real axis, and tends to it from beside",
  (name, form, count) => {
    holds(
      Array(count).fill(between(0.05, 0.9)),
      (...args) => {
        const expected = name.startsWith("theta") ? real[name](...args) : call(real[name], form, args);
        const parts = typeof expected === "number" ? [expected] : [expected.sn, expected.cn, expected.dn];
        expect(valuesOf(call(lib[name], form, args))).toEqual(parts.map((x) => c(x)));
        const beside = valuesOf(
          call(
            lib[name],
            form,
            args.map((x) => c(x, 1e-30)),
          ),
        );
        beside.forEach((value, j) => expectNear(value, parts[j], 1e-13));
      },
      40,
    );
  },
);

describe("the integrals", () => {
  test("keep Legendre's relation", () => {
    holds([plane], (m) => {
      const [K, E, Kc, Ec] = [{ m }, { mc: m }].flatMap((given) => [lib.ellipticK(given), lib.ellipticE(given)]);
      const terms = [product(E, Kc), product(Ec, K), product(-1, K, Kc)];
      expectNear(sum(...terms), Math.PI / 2, 1e-15, sum(...terms.map(modulus)).re);
    });
  });

  test("grow by twice the complete integral in each turn", () => {
    holds([plane, box(1.5, 2), plane, fc.integer({ min: -9, max: 9 })], (n, phi, m, turns) => {
      for (const [incomplete, complete] of [
        [(z) => lib.ellipticF(z, { m }), lib.ellipticK({ m })],
        [(z) => lib.ellipticEInc(z, { m }), lib.ellipticE({ m })],
        [(z) => lib.ellipticPiInc(n, z, { m }), lib.ellipticPi(n, { m })],
      ]) {
        expectNear(incomplete(sum(phi, turns * Math.PI)), sum(incomplete(phi), product(2 * turns, complete)), 1e-11);
      }
    });
  });

  test("R_J is its defining integral, also where duplication is not proved", () => {
    holds(
      [plane, plane, plane, plane],
      (x, y, z, p) => {
        // The trapezoidal rule in ln t, whose error is exp(−2π · 0.05 / step) of the integrand's size.
        const step = 0.025;
        let [re, im, size] = [0, 0, 0];
        for (let u = -16; u < 13; u += step) {
          const t = Math.exp(u);
          const term = quotient(1.5 * step * t, product(sum(t, p), ...[x, y, z].map((a) => root(sum(t, a)))));
          [re, im, size] = [re + term.re, im + term.im, size + modulus(term)];
        }
        expectNear(lib.carlsonRJ(x, y, z, p), c(re, im), 1e-4, size);
      },
      150,
    );
  });

  // Turning one argument from just above the cut to just below it crosses no cut. A wrong branch would show as a step
  // that is far longer than those on either side.
  test.each([
    ["carlsonRF", 3],
    ["carlsonRD", 3],
    ["carlsonRG", 3],
    ["carlsonRC", 2],
    ["carlsonRJ", 4],
    ["ellipticPi", 2, "mc"],
    ["ellipticK", 1, "mc"],
    ["ellipticE", 1, "mc"],
    ["nome", 1, "mc"],
  ])("%s is continuous around a circle", (name, count, form) => {
    holds(
      [fc.integer({ min: 0, max: count - 1 }), decades(-2, 2), ...Array(count).fill(plane)],
      (index, radius, ...args) => {
        const values = Array.from({ length: 400 }, (_, j) => {
          const z = polar(radius, 3.09 * (j / 199.5 - 1));
          return call(lib[name], form, args.with(index, name === "ellipticPi" && index === 0 ? difference(1, z) : z));
        });
        const steps = values.slice(1).map((value, j) => modulus(difference(value, values[j])));
        expect(steps.slice(1, -1).filter((step, j) => step > 2 * (steps[j] + steps[j + 2]))).toEqual([]);
      },
      25,
    );
  });
});

describe("Jacobi's functions", () => {
  test("keep their two quadratic relations, and have the periods 4K and 4iK′", () => {
    holds([box(2, 2), plane], (u, m) => {
      const values = lib.jacobiElliptic(u, { m });
      const [s2, c2, d2] = [values.sn, values.cn, values.dn].map((z) => product(z, z));
      expectNear(sum(s2, c2), 1, 1e-14, 1 + modulus(s2));
      expectNear(sum(product(m, s2), d2), 1, 1e-14, 1 + modulus(d2));
      const moved = lib.jacobiElliptic(
        sum(u, product(4, lib.ellipticK({ m })), product(4, I, lib.ellipticK({ mc: m }))),
        { m },
      );
      for (const name of ["sn", "cn", "dn"]) expectNear(moved[name], values[name], 1e-11);
    });
  });

  test("sn undoes inverseSn", () => {
    holds([plane, plane], (x, m) => expectNear(lib.jacobiElliptic(lib.inverseSn(x, { m }), { m }).sn, x, 1e-12));
  });
});

describe("the theta functions", () => {
  const THETAS = [lib.theta1, lib.theta2, lib.theta3, lib.theta4];

  test("are their Fourier series", () => {
    holds(
      [box(4, 0.5), upperHalfPlane],
      (z, tau) => {
        THETAS.forEach((theta, j) => {
          const terms = Array.from({ length: 60 }, (_, i) => {
            const n = i - 30 + (j < 2 ? 0.5 : 0);
            return exp(
              product(
                I,
                sum(
                  product(Math.PI * n * n, tau),
                  product(2 * n, z),
                  j === 0 ? -Math.PI * n : j === 3 ? Math.PI * n : 0,
                ),
              ),
            );
          });
          expectNear(theta(z, { tau }), sum(...terms), 1e-13, sum(...terms.map(modulus)).re);
        });
      },
      100,
    );
  });

  test("have the quasi-period πτ", () => {
    holds([box(4, 1), upperHalfPlane], (z, tau) => {
      const factor = exp(product(-1, I, sum(product(Math.PI, tau), product(2, z))));
      THETAS.forEach((theta, j) => {
        const expected = product(j % 3 === 0 ? -1 : 1, factor, theta(z, { tau }));
        expectNear(theta(sum(z, product(Math.PI, tau)), { tau }), expected, 1e-11);
      });
    });
  });
});

test("η, λ and j transform under τ + 1 and −1/τ", () => {
  holds([upperHalfPlane], (tau) => {
    const [eta, lambda, j] = [lib.dedekindEta(tau), lib.modularLambda(tau), lib.jInvariant(tau)];
    const [shifted, inverted] = [sum(tau, 1), quotient(-1, tau)];
    expectNear(lib.dedekindEta(shifted), product(polar(1, Math.PI / 12), eta), 1e-13);
    expectNear(lib.dedekindEta(inverted), product(root(product(-1, I, tau)), eta), 1e-13);
    expectNear(sum(lib.modularLambda(inverted), lambda), 1, 1e-12, 1 + modulus(lambda));
    expectNear(sum(quotient(1, lib.modularLambda(shifted)), quotient(1, lambda)), 1, 1e-12, 1 + 1 / modulus(lambda));
    for (const image of [shifted, inverted]) expectNear(lib.jInvariant(image), j, 1e-12, 1728 + modulus(j));
  });
});

describe.each([
  ["real invariants", fc.record({ g2: between(-9, 9), g3: between(-9, 9) })],
  ["complex invariants", fc.record({ g2: plane, g3: plane })],
  [
    "half-periods",
    fc
      .tuple(plane, upperHalfPlane, fc.constantFrom(-1, 1))
      .map(([omega1, tau, side]) => ({ omega1, omega3: product(side, omega1, tau) })),
  ],
])("a lattice from %s", (kind, definition) => {
  const lattices = definition.map(lib.weierstrass);

  test("keeps ℘′² = 4℘³ − g₂℘ − g₃, and ℘ undoes inverseP", () => {
    holds([lattices, box(5, 5)], ({ p, pPrime, inverseP, g2, g3, omega1 }, v) => {
      const z = product(v, omega1);
      const terms = [product(4, p(z), p(z), p(z)), product(-1, g2, p(z)), product(-1, g3)];
      // Beside a zero of ℘, its error is a share of the roots' size and not of its own.
      const scale = sum(...terms.map(modulus), modulus(g2) ** 1.5).re;
      expectNear(product(pPrime(z), pPrime(z)), sum(...terms), 1e-14, scale);
      expectNear(p(inverseP(p(z))), p(z), 1e-13, modulus(p(z)) + Math.sqrt(modulus(g2)));
    });
  });

  test("has its roots at the half-periods, and keeps Legendre's relation", () => {
    holds([lattices], ({ p, zeta, omega1, omega3, roots }) => {
      const scale = Math.max(...roots.map(modulus));
      [omega1, sum(omega1, omega3), omega3].forEach((z, j) => expectNear(p(z), roots[j], 1e-13, scale));
      const orientation = Math.sign(quotient(omega3, omega1).im);
      if (kind !== "half-periods") expect(orientation).toBe(1);
      const terms = [product(zeta(omega1), omega3), product(-1, zeta(omega3), omega1)];
      expectNear(sum(...terms), c(0, (orientation * Math.PI) / 2), 1e-13, 1 + modulus(terms[0]));
    });
  });

  test("has the quasi-periods of ζ and σ", () => {
    holds([lattices, box(1, 1)], ({ zeta, sigma, omega1 }, v) => {
      const [z, eta] = [product(v, omega1), zeta(omega1)];
      const moved = sum(z, product(2, omega1));
      expectNear(zeta(moved), sum(zeta(z), product(2, eta)), 1e-12, modulus(eta) + modulus(zeta(z)));
      const expected = product(-1, exp(product(2, eta, sum(z, omega1))), sigma(z));
      if (modulus(expected) < 1e300) expectNear(sigma(moved), expected, 1e-11);
    });
  });
});

test("real invariants give a positive ω₁ and real values on the real axis, and come back from their half-periods", () => {
  holds([between(-9, 9), between(-9, 9), between(-9, 9)], (g2, g3, x) => {
    const { omega1, omega3, roots, ...lattice } = lib.weierstrass({ g2, g3 });
    expect(omega1.re).toBeGreaterThan(0);
    expect([omega1.im, roots[0].im]).toEqual([0, 0]);
    const again = lib.weierstrass({ omega1, omega3 });
    for (const { p, pPrime, zeta, sigma } of [lattice, again]) {
      expect([p, pPrime, zeta, sigma].map((f) => f(x).im)).toEqual([0, 0, 0, 0]);
    }
    expectNear(again.g2, g2, 1e-13, 9);
    expectNear(again.g3, g3, 1e-13, 9);
  });
});

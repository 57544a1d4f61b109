import { expect, test } from "vitest";
import * as precise from "../../src/precise";
import { between, holds } from "../support";

/** A result of about 1 with so many places after the point, as an integer. */
function fixed(text, places) {
  const [whole, fraction] = text.split(".");
  return BigInt(whole + fraction.padEnd(places, "0").slice(0, places));
}

test.each(["1/3", "0.999"])("Legendre's relation holds to 1,000 digits at m = %s", (m) => {
  const options = { digits: 1005 };
  const [K, Kc, E, Ec] = [precise.ellipticK, precise.ellipticE]
    .flatMap((f) => [f({ m }, options), f({ mc: m }, options)])
    .map((text) => fixed(text, 1003));
  const miss = (2n * (E * Kc + Ec * K - K * Kc)) / 10n ** 1003n - fixed(precise.pi(options), 1003);
  expect(Math.abs(Number(miss))).toBeLessThan(100);
});

test("duplication and the arithmetic-geometric mean agree to 2,000 digits", () => {
  const options = { digits: 2000 };
  expect(precise.carlsonRF(0, "2/7", 1, options)).toBe(precise.ellipticK({ mc: "2/7" }, options));
  expect(precise.carlsonRG(0, "8/7", 4, options)).toBe(precise.ellipticE({ mc: "2/7" }, options));
  expect(precise.carlsonRC(0, "1/4", options)).toBe(precise.pi(options));
  expect(precise.carlsonRJ(0, 1, 1, 4, options)).toBe(precise.carlsonRC(0, 4, options));
});

test("sn inverts F to 1,000 digits", () => {
  const u = precise.ellipticF("0.7", { m: "-5/3" }, { digits: 1030 });
  const sine = precise.jacobiElliptic("0.7", { m: 0 }, { digits: 1000 }).sn;
  expect(precise.jacobiElliptic(u, { m: "-5/3" }, { digits: 1000 }).sn).toBe(sine);
});

test.each([
  ["carlsonRF", 3, -1],
  ["carlsonRC", 2, -1],
  ["carlsonRD", 3, -3],
  ["carlsonRJ", 4, -3],
  ["carlsonRG", 3, 1],
  ["agm", 2, 2],
  ["ellipsePerimeter", 2, 2],
])("%s is homogeneous, digit for digit", (name, count, doubleDegree) => {
  holds(
    Array(count).fill(between(0.01, 9)),
    (...values) => {
      const at = (power) => precise[name](...values.map((x) => `${x}e${power}`), { digits: 40 }).split("e");
      const [near, far] = [at(200), at(4200)];
      expect([far[0], far[1] - near[1]]).toEqual([near[0], 2000 * doubleDegree]);
    },
    10,
  );
});

import { expect, test } from "vitest";
import { fractionOf, ulpsOff } from "../src/accuracy/oracle/exact";
import { failuresOf } from "../src/accuracy/oracle/figures";
import { judge } from "../src/accuracy/oracle/judge";
import { ellipticRoutes } from "../src/accuracy/routes";

const regime = (fn, form, zerosIn = null) => ({ index: 0, fn, form, name: "trial", zerosIn });

/** Our own routes, and one more that is off by this much in the last row. */
const spoiled = (shift) => (part, rows) => {
  const [scalar, batch] = ellipticRoutes(part, rows);
  return [scalar, batch, scalar.with(-1, scalar.at(-1) + shift)];
};

test("a double is passed as its exact value, and not as the decimal that it prints as", () => {
  expect(fractionOf(0.1)).toBe(`7205759403792794/${2n ** 56n}`);
  expect(fractionOf(-Number.MIN_VALUE)).toBe(`-1/${2n ** 1074n}`);
  expect(fractionOf(2 ** 100)).toBe(`${2n ** 100n}`);
});

test("errors are in ulps, and a wrong overflow or NaN is infinite", () => {
  expect(ulpsOff(0.1, "0.1000000000000000000000000")).toBeCloseTo(0.4, 6);
  expect(ulpsOff(1 + 3 * Number.EPSILON, "1.000000000000000000000000")).toBeCloseTo(3, 6);
  expect(ulpsOff(3 * Number.MIN_VALUE, "1e-400")).toBe(3);
  expect(ulpsOff(Infinity, "1e+400")).toBe(0);
  expect([ulpsOff(NaN, "1.0"), ulpsOff(Infinity, "1.0"), ulpsOff(1, "NaN")]).toEqual([Infinity, Infinity, Infinity]);
});

test("one result past its limit, by one route, fails the run", () => {
  const [parts, rows] = [[regime("ellipticK", "m")], [[0.1], [0.25], [0.5]]];
  const [sound] = judge(parts, rows);
  expect(failuresOf([sound])).toEqual([]);
  expect(sound.correctlyRounded).toBe(3);

  const [unsound] = judge(parts, rows, spoiled(2 * Number.EPSILON));
  expect(unsound.correctlyRounded).toBe(2);
  expect(failuresOf([unsound])).toEqual([expect.stringMatching(/^ellipticK\(\{ m: 0.5 \}\) is .* limit of 1/)]);
  expect(judge(parts, rows, spoiled(NaN))[0].worst).toBe(Infinity);
});

test("beside a zero the unit is an ulp of |u f′|", () => {
  // At m = 0, sn is the sine, so |u f′| is π, whose ulp is 2 epsilons.
  const routes = () => [[Math.sin(Math.PI) + 20 * Number.EPSILON]];
  const [{ worst }] = judge([regime("jacobiElliptic.sn", "m", 0)], [[Math.PI, 0]], routes);
  expect(worst).toBeCloseTo(10, 3);
});

test("Π has that unit only for n > 1", () => {
  // Near π/2 with n near 1, |φ Π′| is far above Π.
  const rows = [[1 - 2 ** -20, 1.57, 0]];
  const [starred, plain] = [1, null].map((zerosIn) =>
    judge([regime("ellipticPiInc", "m", zerosIn)], rows, spoiled(1e-9)),
  );
  expect(starred[0].worst).toBe(plain[0].worst);
});

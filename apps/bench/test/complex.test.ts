import { expect, test } from "vitest";
import { cartesian, drawComplexColumns, polar } from "../src/speed/complex/inputs";
import { raceComplex } from "../src/speed/complex/race";
import { complexTable } from "../src/speed/complex/table";
import { COMPLEX } from "../src/speed/complex/workloads";
import { outputOf } from "../src/speed/job";
import { passOf } from "../src/speed/passes";

test.each(COMPLEX)("complex $fn, $inputs, gives finite values", (row) => {
  const job = { workload: { ...row, count: 20 }, route: "complex" };
  const out = outputOf(job);
  passOf(job, out)();
  expect(out.every(Number.isFinite)).toBe(true);
});

test("a complex column holds real and imaginary parts in turn", () => {
  const columns = drawComplexColumns([cartesian(1, 2), polar(1, 1, 0)], 2);
  expect(columns.map((column) => [...column].join())).toEqual(["1,2,1,2", "10,0,10,0"]);
});

test("a peer is timed by the value, and only if both parts agree with ours", async () => {
  const peer = (name, im) => ({
    name,
    signatures: ["complex/ellipticK:m"],
    evaluate: async (_, [column]) => column.map((_, i) => (i % 2 ? im : 1)),
    time: async (_, [column]) => 3000 * (column.length / 2),
  });
  const ours = async () => ({ nanoseconds: 100, sample: [1, 2, 1, 2] });
  const race = await raceComplex(COMPLEX[0], ours, [peer("Arb", 2), peer("mpmath", -2)]);
  expect(complexTable([race])).toContain("| `ellipticK` | whole plane | 30× | – | 100 | 3,000 | fails |");
});

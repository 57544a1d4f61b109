import { expect, test } from "vitest";
import { errorsOf } from "../src/accuracy/fixtures";
import { lossOf, OURS } from "../src/accuracy/score";
import { worst } from "../src/accuracy/tables";
import { medianWork } from "../src/batteries/tables";
import { exactly, nearly } from "../src/peers/convention";
import { decades, drawColumns, integers, uniform } from "../src/speed/inputs";
import { passOf, routesOf } from "../src/speed/passes";
import { agree } from "../src/speed/race";
import { PLAIN_LOOPS, SOLVER_CALLS } from "../src/speed/solvers";
import { summaryTable, sumsTable } from "../src/speed/tables";
import { GROUPS, GROWING } from "../src/speed/workloads";

const column = (...values) => [Float64Array.from(values)];
const taking = (form) => ({ signatures: [`ellipticK:${form}`] });

test("a peer's accuracy is never measured through a rounded modulus", () => {
  expect(exactly(taking("mc"), "ellipticK", "m", column(0.75, 1 - 2 ** -53))?.columns).toEqual(column(0.25, 2 ** -53));
  expect(exactly(taking("mc"), "ellipticK", "m", column(0.75, 0.1))).toBeUndefined();
  expect(exactly(taking("m"), "ellipticK", "mc", column(1e300))).toBeUndefined();
  expect(exactly(taking("k"), "ellipticK", "m", column(0.25))).toBeUndefined();
});

test("for timing, m becomes k where that is real", () => {
  expect(nearly(taking("k"), "ellipticK", "m", column(0.25))).toEqual({
    signature: "ellipticK:k",
    columns: column(0.5),
  });
  expect(nearly(taking("k"), "ellipticK", "m", column(0.25, -4))).toBeUndefined();
});

test("for timing, k becomes m or its complement", () => {
  expect(nearly(taking("m"), "ellipticK", "k", column(0.5))?.columns).toEqual(column(0.25));
  expect(nearly(taking("mc"), "ellipticK", "k", column(0.5))?.columns).toEqual(column(0.75));
});

test("a formula composed from a peer's functions is timed, but not scored for accuracy", () => {
  const peer = { signatures: ["timing/nome:k"] };
  expect(nearly(peer, "nome", "k", column(0.5))?.signature).toBe("timing/nome:k");
  expect(exactly(peer, "nome", "k", column(0.5))).toBeUndefined();
});

test("an error counts the low part of the exact value, and no answer is marked", () => {
  const row = [7, 1, 2 ** -54, 2 ** -52];
  const errors = errorsOf({ rows: [row, row, row] }, [1, 1 + 2 ** -52, Infinity]);
  expect(errors).toEqual([0.25, 0.75, NaN]);
  expect([errors, [NaN], []].map(worst)).toEqual(["0.75\\*", "none", "–"]);
});

test("a loss in accuracy is judged on the samples that the peer answered", () => {
  const scores = [{ errors: { [OURS]: [0.5, 3], picky: [0.4, NaN], good: [0.4, 1] } }];
  expect(lossOf(scores, ["picky", "absent"])).toBeUndefined();
  expect(lossOf(scores, ["picky", "good"])).toEqual({ peer: "good", ours: 3, theirs: 1 });
});

test("a peer is timed only if it computes the function", () => {
  expect(agree([1, 2, 0], [1.0001, 2, 1e-9])).toBe(true);
  expect(agree([1, 2, 0], [1, 2.1, 0])).toBe(false);
  expect(agree([1, 2, 0], [1, NaN, 0])).toBe(false);
});

test("the summary has the geometric mean and the worst row against the fastest native peer", () => {
  const peers = { native: { slow: 50, fast: 10 }, javascript: { faster: 1 }, failed: [] };
  const races = [
    { workload: GROWING.ellipticK, ours: { scalar: 20, batch: 1 }, ...peers },
    { workload: GROWING.ellipticF, ours: { scalar: 1.25, batch: 4 }, ...peers },
    { workload: GROWING.ellipticF, ours: { scalar: 900 }, ...peers, native: {} },
  ];
  expect(
    summaryTable([["Group", races]])
      .split("\n")
      .slice(2),
  ).toEqual([
    "| Group | scalar | `ellipticK`, 0 < m < 1 | 0.5× | 2× | 1 of 2 |",
    "| Group | batch | `ellipticF`, 0 < φ < π/2, 0 < m < 1 | 2.5× | 5× | 0 of 2 |",
  ]);
});

test.each(Object.entries(GROUPS))("every row of %s gives finite values, the same by each route", (_, workloads) => {
  for (const row of workloads) {
    const count = Math.min(row.count, 20);
    const workload = { ...row, count, size: Math.min(row.size, count) };
    const [first, ...others] = routesOf(workload).map((route) => {
      const out = new Float64Array(count).fill(NaN);
      passOf({ workload, route }, out)();
      return [...out];
    });
    expect(first.every(Number.isFinite) && others.every((values) => agree(first, values)), row.fn).toBe(true);
  }
});

test.each(GROUPS.Sums)("the plain loop for $fn computes the same sum", ({ fn }) => {
  expect(PLAIN_LOOPS[fn](0.7)).toBeCloseTo(SOLVER_CALLS[fn](0.7), 5);
});

test("a sum's ratio is the plain loop's time divided by ours", () => {
  const race = { workload: GROUPS.Sums[0], ours: { scalar: 400 }, javascript: { "Plain loop": 100 } };
  expect(sumsTable([race])).toContain("| 0.25× | 400 | 100 |");
});

test("whole numbers include both ends", () => {
  expect(new Set(drawColumns([integers(2, 4)], 100)[0])).toEqual(new Set([2, 3, 4]));
});

test("inputs fill their range, and start alike at every length", () => {
  const draws = [uniform(2, 3), uniform(2, 3), decades(-3, -1, -1, 1)];
  const [a, b, c] = drawColumns(draws, 5000);
  expect(a).not.toEqual(b);
  expect(drawColumns(draws, 10)[0]).toEqual(a.slice(0, 10));
  const ends = [a, c].flatMap((values) => [Math.min(...values), Math.max(...values)]);
  [2, 3, 0.9, 0.999].forEach((end, i) => expect(ends[i]).toBeCloseTo(end, 2));
});

test("evaluations are compared on the problems that both solved", () => {
  const trial = (hasAnswer, verdict, ours, theirs) => ({
    hasAnswer,
    outcomes: { ours: { verdict: "solved", evaluations: ours }, peer: { verdict, evaluations: theirs } },
  });
  const trials = [trial(true, "solved", 10, 7), trial(true, "wrong", 900, 21), trial(false, "solved", 800, 50)];
  expect(medianWork(trials, ["ours", "peer"])).toEqual([10, 7]);
});

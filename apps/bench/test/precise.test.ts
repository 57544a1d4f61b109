import { expect, test } from "vitest";
import { preciseTable, racePrecise } from "../src/speed/precise/race";

test("a peer's time counts only if its digits are ours", async () => {
  const peer = (value) => ({ send: () => {}, receive: async () => `6000 ${value}` });
  const peers = new Map([
    ["mpmath", peer("1.71388944817879106")],
    ["Arb", peer("1.71388944917879106")],
  ]);
  const workload = { fn: "ellipticK", digits: 18, count: 1 };
  const race = await racePrecise(workload, async () => ({ nanoseconds: 2000, sample: [] }), peers);
  expect(preciseTable([race])).toContain("| `ellipticK` | 18 | 3× | – | 2 | 6 | fails |");
});

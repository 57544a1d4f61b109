// Looks for silently wrong integrals in the random families, at several tolerances.
// Usage: tsx scripts/integrate-fuzz.ts [draws per family] [seed] [part of a family's name]
import { ConvergenceError } from "@lemniscate/core";
import { integrate } from "../src/integrate/integrate";
import { isCovered } from "../test/integrate/battery-problem";
import { families, seeded } from "../test/integrate/families";
import { scaledFamilies } from "../test/integrate/families-scaled";

const TOLERANCES = [1e-3, 1e-6, 1e-10, 1e-13];
const EXAMPLES = 3;
const [draws = "100", seed = "1", filter = ""] = process.argv.slice(2);

for (const [family, draw] of Object.entries({ ...families, ...scaledFamilies }).filter(([name]) =>
  name.includes(filter),
)) {
  const random = seeded(Number(seed));
  const problems = Array.from({ length: Number(draws) }, () => draw(random));
  const faults: string[] = [];
  const cells = TOLERANCES.map((tolerance) => {
    let [refused, wrong, evaluations] = [0, 0, 0];
    for (const problem of problems) {
      try {
        const result = integrate(problem.f, problem.a, problem.b, { tolerance });
        evaluations += result.evaluations;
        if (isCovered(problem, result)) continue;
        const off = Math.abs(result.value - problem.exact);
        if (wrong++ < EXAMPLES)
          faults.push(`  ${problem.name} at ${tolerance}: off by ${off}, reports ${result.error}`);
      } catch (error) {
        if (!(error instanceof ConvergenceError)) throw error;
        evaluations += error.best.evaluations;
        refused++;
      }
    }
    return `${wrong} wrong ${refused} refused ${Math.round(evaluations / problems.length)} calls`.padEnd(34);
  });
  console.log([family.padEnd(28) + cells.join(""), ...faults].join("\n"));
  if (faults.length > 0) process.exitCode = 1;
}

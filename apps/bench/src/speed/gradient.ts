// Times each function of the gradient entry point beside its value alone.
import { code, paragraphs, table, times } from "../report/markdown";
import { geometricMean } from "../statistics";
import type { Timer } from "./processes";
import { ROUNDS } from "./race";
import { nanoseconds } from "./tables";
import { nameOf, type Workload } from "./workloads";

/** Times are nanoseconds a call. */
export interface GradientRace {
  workload: Workload;
  value: number;
  gradient: number;
}

export async function raceGradient(workload: Workload, time: Timer): Promise<GradientRace> {
  const result = { workload, value: Infinity, gradient: Infinity };
  for (let round = 0; round < ROUNDS; round++) {
    result.value = Math.min(result.value, (await time({ workload, route: "scalar" })).nanoseconds);
    const { nanoseconds, sample } = await time({ workload, route: "gradient" });
    // JSON turns NaN and Infinity into null.
    if (!sample.every(Number.isFinite))
      throw new Error(`The derivatives of ${workload.fn} are not finite on ${workload.inputs}`);
    result.gradient = Math.min(result.gradient, nanoseconds);
  }
  return result;
}

export function gradientTable(races: GradientRace[]): string {
  const ratios = races.map(({ value, gradient }) => gradient / value);
  const rows = races.map(({ workload, value, gradient }, j) => [
    code(nameOf(workload)),
    workload.inputs,
    times(ratios[j]),
    nanoseconds(value),
    nanoseconds(gradient),
  ]);
  return paragraphs(
    `The geometric mean is ${times(geometricMean(ratios))}, and the worst row ${times(Math.max(...ratios))}.`,
    table(["Function", "Inputs", "Cost", "Value alone", "With derivatives"], rows, 2),
  );
}

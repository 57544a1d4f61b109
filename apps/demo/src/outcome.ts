import { ConvergenceError, type Estimate } from "@lemniscate/series";
import { reworded, type Labels } from "./expression/advice";

/** An answer or, with `refusal`, the best estimate of a method that gave up and its reason. */
export interface Outcome extends Estimate {
  refusal?: string;
}

export function attempt(solve: () => Estimate, labels: Labels = {}): Outcome {
  try {
    return solve();
  } catch (error) {
    if (error instanceof ConvergenceError)
      return { ...(error.best as Estimate), refusal: reworded(error.message, labels) };
    throw error;
  }
}

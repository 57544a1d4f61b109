// The regimes are written once, for the mpmath fixtures, so Python draws the arguments here too.
import { execFileSync } from "node:child_process";
import { UsageError } from "../../command";
import { inRepository } from "../../paths";
import type { Form } from "../../peers/peer";

/** One function, or one part of it such as `jacobiElliptic.sn`, in one range of arguments. */
export interface Regime {
  index: number;
  fn: string;
  form: Form | null;
  name: string;
  /** For a function with zeros: the argument x for which errors are in ulps of max(|f|, |x f′|). */
  zerosIn: number | null;
}

/** The interpreter itself. `python3` is often a version manager's script, which takes longer to start than a draw. */
let interpreter: string | undefined;

function runDraw(...args: string[]): Buffer {
  const script = inRepository("packages/elliptic/scripts/fixtures/draw.py");
  try {
    interpreter ??=
      `${execFileSync(process.env.PYTHON ?? "python3", ["-c", "import sys; print(sys.executable)"])}`.trim();
    return execFileSync(interpreter, ["-B", script, ...args], { maxBuffer: Infinity });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    throw new UsageError("The oracle needs python3 to draw its arguments. --only fixtures,complex leaves it out.");
  }
}

export const listRegimes = (): Regime[] => JSON.parse(runDraw().toString());

/** So many rows of arguments. A smaller count gives the first rows of a larger one. */
export function drawRows({ index }: Regime, count: number, seed: string): number[][] {
  const bytes = runDraw(`--regime=${index}`, `--rows=${count}`, `--seed=${seed}`);
  const values = new Float64Array(Uint8Array.from(bytes).buffer);
  const width = values.length / count;
  return Array.from({ length: count }, (_, i) => [...values.subarray(i * width, (i + 1) * width)]);
}

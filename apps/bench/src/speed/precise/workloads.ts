import * as library from "@lemniscate/elliptic/precise";

export interface PreciseWorkload {
  fn: "ellipticK" | "ellipticF";
  digits: number;
  /** How many of the parameters a pass takes. */
  count: number;
}

const PARAMETERS = ["0.3", "0.1", "0.5", "0.7", "0.9"];
const AMPLITUDE = "1.1";

const rows = (fn: PreciseWorkload["fn"], lengths: number[]): PreciseWorkload[] =>
  lengths.map((digits) => ({ fn, digits, count: digits > 1000 ? 1 : PARAMETERS.length }));

export const PRECISE = [...rows("ellipticK", [50, 1000, 10_000, 100_000]), ...rows("ellipticF", [50, 1000, 10_000])];

/** The amplitude, which K ignores, and then each m. */
export const inputsOf = ({ count }: PreciseWorkload): string[] => [AMPLITUDE, ...PARAMETERS.slice(0, count)];

/** The timed work: text in, text out. */
export function precisePass(workload: PreciseWorkload): () => string[] {
  const { fn, digits } = workload;
  const [phi, ...parameters] = inputsOf(workload);
  if (fn === "ellipticK") return () => parameters.map((m) => library.ellipticK({ m }, { digits }));
  return () => parameters.map((m) => library.ellipticF(phi, { m }, { digits }));
}

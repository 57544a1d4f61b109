import { type Form, type Peer, signature } from "./peer";

/** Work for a peer, in a form that it takes. */
export interface Translation {
  signature: string;
  columns: Float64Array[];
}

/** Whether 1 − x is a double: the rounding error of the difference, by Knuth's two-sum, is 0. */
function hasExactComplement(x: number): boolean {
  const difference = 1 - x;
  const share = difference - 1;
  return 1 - (difference - share) + (-x - share) === 0;
}

const COMPLEMENTS: Partial<Record<Form, Form>> = { m: "mc", mc: "m" };

function converted(fn: string, form: Form, columns: Float64Array[], convert: (x: number) => number): Translation {
  return { signature: signature(fn, form), columns: columns.with(-1, columns[columns.length - 1].map(convert)) };
}

/** The same mathematical arguments in the peer's convention, or nothing if a conversion would round any of them. */
export function exactly(
  peer: Pick<Peer, "signatures">,
  fn: string,
  form: Form | null | undefined,
  columns: Float64Array[],
): Translation | undefined {
  if (peer.signatures.includes(signature(fn, form))) return { signature: signature(fn, form), columns };
  const other = form && COMPLEMENTS[form];
  if (!other || !peer.signatures.includes(signature(fn, other))) return undefined;
  return columns[columns.length - 1].every(hasExactComplement)
    ? converted(fn, other, columns, (x) => 1 - x)
    : undefined;
}

/** What marks a signature as fit for timing only, such as a formula that we composed from a peer's functions. */
const TIMING_ONLY = "timing/";

/** The same arguments in the peer's convention but for rounding. That is close enough for timing. */
export function nearly(
  peer: Pick<Peer, "signatures">,
  fn: string,
  form: "k" | "m" | undefined,
  columns: Float64Array[],
): Translation | undefined {
  const offers = (name: string, form?: Form): boolean => peer.signatures.includes(signature(name, form));
  for (const name of [fn, TIMING_ONLY + fn]) {
    if (offers(name, form)) return { signature: signature(name, form), columns };
    if (!form) continue;
    const toM = (x: number): number => (form === "k" ? x * x : x);
    if (offers(name, "m")) return converted(name, "m", columns, toM);
    if (offers(name, "mc")) return converted(name, "mc", columns, (x) => 1 - toM(x));
    const hasRealK = offers(name, "k") && columns[columns.length - 1].every((m) => m >= 0);
    if (hasRealK) return converted(name, "k", columns, Math.sqrt);
  }
  return undefined;
}

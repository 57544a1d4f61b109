import type { Complex } from "@lemniscate/elliptic/complex";
import { inFull } from "../../format";

export interface Quantity extends Complex {
  /** The text as typed, if it is a decimal or a fraction, which elliptic/precise takes without rounding. */
  exact?: string;
}

/** The largest degree or order, at which a curve still takes well under a second. */
export const MOST_DEGREE = 2000;

export function complexText({ re, im }: Complex, write: (x: number) => string = inFull): string {
  return im === 0 || Number.isNaN(im) ? write(re) : `${write(re)} ${im < 0 ? "-" : "+"} ${write(Math.abs(im))}i`;
}

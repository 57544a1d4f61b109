import { outOfRange, requireNumber } from "@lemniscate/core";

export const CALLER = "familyFromWeight";

/** The user's weight function, with its values checked. */
export class Weight {
  evaluations = 0;
  /** The places where it was NaN or Infinity. It is taken for 0 there, which has to be justified in the end. */
  readonly gaps = new Map<number, number>();

  constructor(private readonly weight: (x: number) => number) {}

  at(x: number): number {
    const { weight } = this;
    const value = weight(x);
    this.evaluations++;
    if (value >= 0 && value < Infinity && typeof value === "number") return value;
    requireNumber(CALLER, `weight(${x})`, value);
    if (value < 0) throw outOfRange(CALLER, `weight(${x})`, "positive or 0", value);
    this.gaps.set(x, value);
    return 0;
  }
}

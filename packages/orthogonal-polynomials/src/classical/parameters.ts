import { outOfRange } from "@lemniscate/core";

/** Up to here ln Γ of a parameter, in double-double, still has 17 digits after the point. */
const MAX_PARAMETER = 1e12;

/** Whether a parameter gives a weight that can be integrated, which it does from just above `above`. */
export function givesWeight(value: number, above: number): boolean {
  return value > above && value <= MAX_PARAMETER;
}

/** Makes the errors for a parameter that gives no weight. */
export function refusalFor(name: string, value: number, above: number): (caller: string) => RangeError {
  return (caller) =>
    outOfRange(caller, name, `greater than ${above} and at most 1e12 for the family to have a weight`, value);
}

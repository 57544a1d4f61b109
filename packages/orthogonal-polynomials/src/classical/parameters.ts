import { outOfRange, requireNumber } from "@lemniscate/core";

/** Up to here ln Γ of a parameter, in double-double, still has 17 digits after the point. */
const MAX_PARAMETER = 1e12;

export function requireParameter(caller: string, name: string, value: unknown, above: number): void {
  requireNumber(caller, name, value);
  if (!(value > above && value <= MAX_PARAMETER)) {
    throw outOfRange(caller, name, `greater than ${above} and at most 1e12`, value);
  }
}

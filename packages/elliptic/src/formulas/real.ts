/**
 * What the formulas in this folder need of a number. The careful path's wide numbers and the precise entry point's balls
 * both provide it, so a formula that is an exact identity is written once. When to stop an iteration, and what that
 * leaves out, depends on the number type and stays with each.
 */
export interface Real<T> {
  plus(term: T | number): T;
  minus(term: T | number): T;
  times(factor: T | number): T;
  over(divisor: T | number): T;
  squared(): T;
  sqrt(): T;
  sign(): number;
  /** This may err for nearly equal numbers, so it serves only to choose between formulas that both hold. */
  exceeds(other: T): boolean;
}

/** The integrals to which the third kind reduces. R_C takes either sign of y, and R_J a positive p. */
export interface CarlsonIntegrals<T> {
  RF(x: T, y: T, z: T): T;
  RC(x: T, y: T): T;
  RJ(x: T, y: T, z: T, p: T): T;
}

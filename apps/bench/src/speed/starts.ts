/** The calls whose cold start is measured. first-call.ts makes them. */
export const STARTS = [
  "ellipticK",
  "stdlib ellipk",
  "cephes ellpk",
  "ellipticK, batch of 1,000",
  "legendre.evaluate, n = 5",
  "legendre.evaluate, n = 100",
  "gaussHermite, n = 100",
  "integrate, exp on [0, 1]",
] as const;

export type Start = (typeof STARTS)[number];

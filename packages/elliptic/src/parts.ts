// An engine allocates every double that it passes to or from a function that it has not inlined. So the inner routines of
// this package take their arguments in a record, and give their result in one, and these records are reused.

/** A value hi + lo, where lo may be a tenth of hi. Take it apart at once, since the next result overwrites it. */
export class Parts {
  hi = NaN;
  lo = NaN;
}

const RESULT = /* @__PURE__ */ new Parts();

export function parts(hi: number, lo: number): Parts {
  RESULT.hi = hi;
  RESULT.lo = lo;
  return RESULT;
}

/** The value, rounded to one double. */
export function rounded(value: Parts): number {
  return value.hi + value.lo;
}

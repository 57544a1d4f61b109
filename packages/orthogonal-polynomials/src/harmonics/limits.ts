/** Up to here the cubic coefficients of Zernike's recurrence are exact, and the table of factorials about 5 MB. */
export const MAX_DEGREE = 100_000;

/** A set of real harmonics to this degree takes 800 MB. */
export const MAX_SET_DEGREE = 10_000;

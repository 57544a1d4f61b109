/** The argument of the set being computed. V8 would allocate for each double that it passed to a large function. */
export const direction = { x: 0.5, y: 0.5, z: 0.5 };

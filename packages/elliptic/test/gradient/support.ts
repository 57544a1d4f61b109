import { call } from "../support";

/** The names of each function's arguments, and whether a modulus follows them. */
const SIGNATURES = {
  ellipticK: [[], true],
  ellipticE: [[], true],
  ellipticPi: [["n"], true],
  ellipticF: [["phi"], true],
  ellipticEInc: [["phi"], true],
  ellipticPiInc: [["n", "phi"], true],
  jacobiElliptic: [["u"], true],
  carlsonRF: [["x", "y", "z"]],
  carlsonRD: [["x", "y", "z"]],
  carlsonRG: [["x", "y", "z"]],
  carlsonRJ: [["x", "y", "z", "p"]],
  carlsonRC: [["x", "y"]],
  cel: [["kc", "p", "a", "b"]],
  ellipsePerimeter: [["a", "b"]],
  ellipseArcLength: [["a", "b", "t0", "t1"]],
};

export const namesOf = (name, form) => [...SIGNATURES[name][0], ...(form ? [form] : [])];

/** Each function with each form of its modulus: [name, form, names of the arguments]. */
export const VARIANTS = Object.entries(SIGNATURES).flatMap(([name, [, hasModulus]]) =>
  (hasModulus ? ["k", "m", "kc", "mc"] : [undefined]).map((form) => [name, form, namesOf(name, form)]),
);

/** The error of each derivative in a row of scripts/fixtures/generate_gradient.py, in its unit. */
export function errorsOf(library, { fn, form }, [values, derivatives]) {
  const [name, part] = fn.split(".");
  const result = call(library[name], form, values);
  return namesOf(name, form).map((key, j) => {
    if (derivatives[j] === null) return 0;
    const error = Math.abs((part ? result[part] : result)[key] - derivatives[j][0]) / 2 ** derivatives[j][1];
    return Number.isNaN(error) ? Infinity : error;
  });
}

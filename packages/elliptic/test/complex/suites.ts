// Reads the fixtures that scripts/fixtures/generate_complex.py writes. The accuracy tables use this file too.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

interface Complex {
  re: number;
  im: number;
}

/** One function in one regime. */
export interface ComplexSuite {
  /** An export, and the path to a part of its result: "theta1", "jacobiElliptic.sn", "weierstrass.roots.0". */
  fn: string;
  /** The keys of the object that holds the last arguments: "m", "tau", "g2,g3". */
  form: string | null;
  regime: string;
  /** A row is [...arguments, value, log₂ of the unit], where a complex number is [re, im]. */
  rows: (number | [number, number])[][];
}

const COMMITTED = fileURLToPath(new URL("fixtures/arb.json", import.meta.url));

export const readComplexSuites = (path = COMMITTED): ComplexSuite[] => JSON.parse(readFileSync(path, "utf8"));

const toComplex = (z: number | [number, number]): Complex =>
  typeof z === "number" ? { re: z, im: 0 } : { re: z[0], im: z[1] };

/** Invariants do not say which root is which, so the fixtures have them in this order. */
const sorted = (roots: Complex[]): Complex[] => [...roots].sort((a, b) => a.re - b.re + (a.im - b.im) / 2);

function evaluate(library: object, { fn, form }: ComplexSuite, values: unknown[]): Complex {
  const [name, part, index] = fn.split(".");
  const f = Reflect.get(library, name);
  if (!form) return f(...values);
  const keys = form.split(",");
  const leading = values.slice(0, -keys.length);
  const named = Object.fromEntries(keys.map((key, j) => [key, values[leading.length + j]]));
  if (name !== "weierstrass") return part ? f(...leading, named)[part] : f(...leading, named);
  const lattice = f(named);
  if (part === "roots") return ("g2" in named ? sorted(lattice.roots) : lattice.roots)[index];
  return leading.length > 0 ? lattice[part](...leading) : lattice[part];
}

/** The error of each row in its unit. Every exact value is finite, so NaN counts as an infinite error. */
export function complexErrors(library: object, suite: ComplexSuite): number[] {
  return suite.rows.map((row) => {
    const values = row.slice(0, -2).map((z) => (typeof z === "number" ? z : toComplex(z)));
    const [result, exact] = [evaluate(library, suite, values), toComplex(row[row.length - 2])];
    const error = Math.hypot(result.re - exact.re, result.im - exact.im) / 2 ** Number(row[row.length - 1]);
    return Number.isNaN(error) ? Infinity : error;
  });
}

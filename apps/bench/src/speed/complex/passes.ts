// Builds the timed work of a complex row.
import * as library from "@lemniscate/elliptic/complex";
import { member } from "../../ours";
import { drawComplexColumns } from "./inputs";
import type { ComplexWorkload } from "./workloads";

type Complex = library.Complex;
type Call = (a: Complex, b: Complex, c: Complex, d: Complex) => Complex;

/** Arb's lattices have the period 1. */
const OMEGA1 = 0.5;

function callOf({ fn, form, draws }: ComplexWorkload, firstRow: Complex[]): Call {
  const [name, part] = fn.split(".");
  if (name === "Lattice") {
    const lattice = library.weierstrass({ omega1: OMEGA1, omega3: firstRow[1] });
    return member(lattice, part).bind(lattice);
  }
  if (form === "omega3") return (omega3) => library.weierstrass({ omega1: OMEGA1, omega3 }).g2;
  if (form === "g3") return (g2, g3) => library.weierstrass({ g2, g3 }).omega1;
  if (part === "sn") return (u, m) => library.jacobiElliptic(u, { m }).sn;
  const f = member(library, name);
  if (form === "q") return (z, q) => f(z, { q });
  if (form === "tau") return (z, tau) => f(z, { tau });
  if (!form) return f;
  const calls: Call[] = [(m) => f({ m }), (a, m) => f(a, { m }), (a, b, m) => f(a, b, { m })];
  return calls[draws.length - 1];
}

/** The arguments are objects before the clock starts, as a user's would be. */
export function complexPass(workload: ComplexWorkload, out: Float64Array): () => void {
  const { draws, count } = workload;
  const columns = drawComplexColumns(draws, count).map((parts) =>
    Array.from({ length: count }, (_, i) => ({ re: parts[2 * i], im: parts[2 * i + 1] })),
  );
  const f = callOf(
    workload,
    columns.map(([first]) => first),
  );
  // A function ignores the arguments past its own.
  const [a, b = a, c = a, d = a] = columns;
  return () => {
    for (let i = 0; i < count; i++) {
      const { re, im } = f(a[i], b[i], c[i], d[i]);
      out[2 * i] = re;
      out[2 * i + 1] = im;
    }
  };
}

// Builds the work that is timed: one pass over the columns, which leaves its values in `out`.
import * as gradient from "@lemniscate/elliptic/gradient";
import * as gauss from "@lemniscate/gauss-quadrature";
import * as orthopoly from "@lemniscate/orthopoly";
import { batchFunction, familyOf, isFamily, isRule, member, scalarFunction, type Untyped } from "../ours";
import { nearly } from "../peers/convention";
import { LIBRARIES, type Scalar } from "../peers/javascript";
import { complexPass } from "./complex/passes";
import { HARMONIC_CALLS } from "./harmonics";
import { drawColumns } from "./inputs";
import type { Job, OurRoute } from "./job";
import { precisePass } from "./precise/workloads";
import { PLAIN_LOOPS, SOLVER_CALLS } from "./solvers";
import { nameOf, type Workload } from "./workloads";

export type Pass = () => unknown;

/**
 * Each job gets its own copy of this module, so the call is monomorphic and V8 inlines it as it would in a user's own
 * loop. Storing into a typed array keeps each result alive without boxing it.
 */
function loop(f: Scalar, columns: Float64Array[], out: Float64Array): Pass {
  const [a, b, c, d] = columns;
  const loops = [
    () => {
      for (let i = 0; i < out.length; i++) out[i] = f(a[i]);
    },
    () => {
      for (let i = 0; i < out.length; i++) out[i] = f(a[i], b[i]);
    },
    () => {
      for (let i = 0; i < out.length; i++) out[i] = f(a[i], b[i], c[i]);
    },
    () => {
      for (let i = 0; i < out.length; i++) out[i] = f(a[i], b[i], c[i], d[i]);
    },
  ];
  return loops[columns.length - 1];
}

const isFixed = (draw: unknown): draw is number => typeof draw === "number";

/** The draws are n, x and the parameters. A family with fixed parameters is made once. */
function polynomialCall({ fn, draws }: Workload): Scalar {
  const [name, method] = fn.split(".");
  const parameters = draws.slice(2);
  if (!parameters.every(isFixed)) {
    const make = member(orthopoly, name);
    return parameters.length === 1
      ? (n, x, alpha) => make<orthopoly.Family>(alpha).evaluate(n, x)
      : (n, x, alpha, beta) => make<orthopoly.Family>(alpha, beta).evaluate(n, x);
  }
  const [family] = familyOf(name, parameters);
  return method === "derivative" ? (n, x) => family.derivative(n, x) : (n, x) => family.evaluate(n, x);
}

/** The draws are n and the parameters, and the value is the first node. */
function ruleCall({ fn, draws }: Workload): Scalar {
  const f = member(gauss, fn);
  const calls: Scalar[] = [
    (n) => f<gauss.Rule>(n).nodes[0],
    (n, alpha) => f<gauss.Rule>(n, { alpha }).nodes[0],
    (n, alpha, beta) => f<gauss.Rule>(n, { alpha, beta }).nodes[0],
  ];
  return calls[draws.length - 1];
}

function ellipticCall(workload: Workload): Scalar {
  const f = scalarFunction(nameOf(workload));
  const { fn, form, draws } = workload;
  if (!form) return f;
  if (fn === "jacobiElliptic.sn" && form === "m") return (u, m) => f<{ sn: number }>(u, { m }).sn;
  return withNamedModulus(f, form, draws.length);
}

function withNamedModulus(f: Untyped, form: "k" | "m", arity: number): Scalar {
  const calls: Record<typeof form, Scalar[]> = {
    k: [(k) => f({ k }), (a, k) => f(a, { k }), (a, b, k) => f(a, b, { k })],
    m: [(m) => f({ m }), (a, m) => f(a, { m }), (a, b, m) => f(a, b, { m })],
  };
  return calls[form][arity - 1];
}

type Fields = Record<string, number>;

/** The sum of the value and all its derivatives, so that the engine can leave none of them out. */
function gradientCall(workload: Workload, firstRow: number[]): Scalar {
  const { form, draws } = workload;
  const named = member(gradient, nameOf(workload));
  if (nameOf(workload) === "jacobiElliptic") {
    return (u, m) => {
      const { sn, cn, dn, am } = named<Record<string, Fields>>(u, { m });
      return sn.value + sn.u + sn.m + cn.value + cn.u + cn.m + dn.value + dn.u + dn.m + am.value + am.u + am.m;
    };
  }
  const f = (form ? withNamedModulus(named, form, draws.length) : named) as Untyped;
  const [, p, q, r, s] = Object.keys(f<Fields>(...firstRow));
  const calls: Scalar[] = [
    (a) => ((g) => g.value + g[p])(f<Fields>(a)),
    (a, b) => ((g) => g.value + g[p] + g[q])(f<Fields>(a, b)),
    (a, b, c) => ((g) => g.value + g[p] + g[q] + g[r])(f<Fields>(a, b, c)),
    (a, b, c, d) => ((g) => g.value + g[p] + g[q] + g[r] + g[s])(f<Fields>(a, b, c, d)),
  ];
  return calls[draws.length - 1];
}

function scalarCall(workload: Workload): Scalar {
  if (workload.fn in SOLVER_CALLS) return SOLVER_CALLS[workload.fn];
  if (workload.fn in HARMONIC_CALLS) return HARMONIC_CALLS[workload.fn](workload);
  if (isRule(workload.fn)) return ruleCall(workload);
  return isFamily(nameOf(workload)) ? polynomialCall(workload) : ellipticCall(workload);
}

/** `evaluateMany` takes one degree of one family. */
function hasBatch(workload: Workload): boolean {
  if (!isFamily(nameOf(workload))) return !!batchFunction(nameOf(workload));
  return workload.fn.endsWith(".evaluate") && workload.draws.every((draw, j) => j === 1 || isFixed(draw));
}

export function routesOf(workload: Workload): OurRoute[] {
  if (workload.batchOnly) return ["batch"];
  return hasBatch(workload) ? ["scalar", "batch"] : ["scalar"];
}

/** One call on these columns. A constant argument is passed as a number, as a user would pass it. */
function batchCall(workload: Workload, columns: Float64Array[], out: Float64Array | undefined): Pass {
  const name = nameOf(workload);
  const f = batchFunction(name);
  if (!f) {
    const [family, [n]] = familyOf(name, workload.draws as number[]);
    return () => family.evaluateMany(n, columns[1], out);
  }
  const given = workload.draws.map((draw, j) => (isFixed(draw) ? draw : columns[j]));
  const args = workload.form ? [...given.slice(0, -1), { [workload.form]: given.at(-1) }] : given;
  const last = name === "jacobiElliptic" && out ? { sn: out, cn: out.slice(), dn: out.slice(), am: out.slice() } : out;
  return () => f(...args, last);
}

/** The slices are made beforehand, so that only the calls are timed. */
function batchPass(workload: Workload, columns: Float64Array[], out: Float64Array | undefined): Pass {
  const { count, size } = workload;
  const calls = Array.from({ length: count / size }, (_, i) => {
    const slice = (array: Float64Array): Float64Array => array.subarray(i * size, (i + 1) * size);
    return batchCall(workload, columns.map(slice), out && slice(out));
  });
  return () => {
    for (const call of calls) call();
  };
}

export function passOf({ workload, route }: Job, out: Float64Array): Pass {
  if (route === "complex") return complexPass(workload, out);
  if (route === "precise") return precisePass(workload);
  const columns = drawColumns(workload.draws, workload.count);
  if (route === "scalar") return loop(scalarCall(workload), columns, out);
  if (route === "gradient")
    return loop(
      gradientCall(
        workload,
        columns.map(([first]) => first),
      ),
      columns,
      out,
    );
  if (route === "plain loop") return loop(PLAIN_LOOPS[workload.fn], columns, out);
  if (route === "empty") return loop((x) => x, columns, out);
  if (typeof route === "string") return batchPass(workload, columns, route === "batch" ? out : undefined);
  const translation = nearly({ signatures: [route.signature] }, workload.fn, workload.form, columns);
  if (!translation) throw new Error(`${route.signature} cannot compute ${workload.fn}`);
  return loop(LIBRARIES[route.library].load()[route.signature], translation.columns, out);
}

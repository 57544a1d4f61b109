// Our values for a suite, by every route that a user has.
import * as gauss from "@lemniscate/gauss-quadrature";
import {
  batchFunction,
  familyOf,
  isFamily,
  isRule,
  member,
  ruleOf,
  scalarFunction,
  type Untyped,
  type Weights,
} from "../ours";
import { argumentsOf, columnsOf, type Suite } from "./fixtures";

type Values = ArrayLike<number>;

/** `evaluateMany` changes its method for a batch of many more points than the degree. This many is past that. */
const POINTS_PER_DEGREE = 130;

/** Above this degree such a batch for every row would take too long, and a small one is used. */
const MAX_BATCH_DEGREE = 100;

export function ellipticRoutes({ fn, form }: Pick<Suite, "fn" | "form">, inputs: number[][]): Values[] {
  const [name, part] = fn.split(".");
  const call = <T>(f: Untyped, args: unknown[]): T => {
    const given = form ? args.with(-1, { [form]: args.at(-1) }) : args;
    return part ? f<Record<string, T>>(...given)[part] : f<T>(...given);
  };
  const scalar = inputs.map((args) => call<number>(scalarFunction(name), args));
  const batch = batchFunction(name);
  return batch ? [scalar, call<Values>(batch, columnsOf(inputs))] : [scalar];
}

function familyRoutes(name: string, method: string, inputs: number[][]): Values[] {
  const calls = inputs.map((row) => familyOf(name, row));
  if (method === "roots" || method === "coefficients") return [calls.map(([family, [n, i]]) => family[method](n)[i])];
  const scalar = calls.map(([family, args]) => member(family, method).apply(family, args) as number);
  if (method !== "evaluate") return [scalar];
  const many = calls.map(([family, [n, x]]) => {
    const count = n <= MAX_BATCH_DEGREE ? POINTS_PER_DEGREE * (n + 1) : POINTS_PER_DEGREE;
    return family.evaluateMany(n, new Float64Array(count).fill(x))[0];
  });
  return [scalar, many];
}

function ruleValues(name: string, part: string, inputs: number[][]): Values {
  const weights = (/^(.+)Weight$/.exec(part)?.[1] ?? "standard") as Weights;
  const built = new Map<string, gauss.Rule>();
  return inputs.map(([n, i, ...parameters]) => {
    const key = [n, ...parameters].join();
    const rule = built.get(key) ?? ruleOf(name, n, parameters, weights);
    built.set(key, rule);
    return (part === "node" ? rule.nodes : rule.weights)[i];
  });
}

export function ourRoutes(suite: Suite): Values[] {
  const [name, part] = suite.fn.split(".");
  const inputs = argumentsOf(suite);
  if (isRule(name)) return [ruleValues(name, part, inputs)];
  if (isFamily(name)) return familyRoutes(name, part, inputs);
  if (name in gauss) return [inputs.map((args) => member(gauss, name)(...args))];
  return ellipticRoutes(suite, inputs);
}

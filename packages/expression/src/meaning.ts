// From the syntax to a tree: which function a call means, and what a degree is.
import { ExpressionError } from "./error";
import type { Call, Syntax } from "./grammar";
import { enclosed, grouped } from "./grouping";
import { OPERATIONS, type FunctionName, type Operation } from "./operations";
import type { Choose } from "./readings";
import { toText } from "./text";
import { applied, type Application, type ModulusName, type Tree } from "./tree";

const MODULI: string[] = ["k", "m", "kc", "mc"] satisfies ModulusName[];

const INVERSES: Partial<Record<string, FunctionName>> = {
  sin: "asin",
  cos: "acos",
  tan: "atan",
  sinh: "asinh",
  cosh: "acosh",
  tanh: "atanh",
  sn: "inverseSn",
  cn: "inverseCn",
  dn: "inverseDn",
};

const COUNTS = ["one argument", "two arguments", "three arguments", "four arguments"];

function usage(typed: string, name: FunctionName): string {
  const { parameters, needs }: Operation = OPERATIONS[name];
  const example = parameters && `, as in ${typed}(${parameters.join(", ").replace("modulus", "m = 0.5")})`;
  return COUNTS[needs.length - 1] + (example ?? "");
}

function callOf({ name, operands }: Call, choose: Choose): Application {
  const { text, functions = [] } = name;
  const operation = functions.find((candidate) => OPERATIONS[candidate].needs.length === operands.length);
  if (!operation) {
    const advice = operands.length > OPERATIONS[functions[0]].needs.length ? " For decimals here use a point." : "";
    throw new ExpressionError(`${text} takes ${functions.map((each) => usage(text, each)).join(", or ")}.${advice}`);
  }
  const { takesModulus, parameters }: Operation = OPERATIONS[operation];
  for (const [i, { label }] of operands.entries()) {
    const allowed = parameters?.[i] === "modulus" ? MODULI : [parameters?.[i]];
    if (label === undefined || allowed.includes(label)) continue;
    throw new ExpressionError(`“${label} =” does not belong there. ${text} takes ${usage(text, operation)}.`);
  }
  const application = applied(operation, ...operands.map(({ value }) => treeOf(value, choose, false)));
  if (!takesModulus) return application;
  return { ...application, modulus: (operands.at(-1)?.label as ModulusName | undefined) ?? (choose() ? "m" : "k") };
}

/** sin^2 x is the square of the sine, but sin^-1 x may be its inverse. */
function raised(call: Application, power: Tree, choose: Choose): Tree {
  if (toText(power) !== "-1") return applied("pow", call, power);
  const inverse = INVERSES[call.operation];
  if (inverse) return choose() ? applied("divide", 1, call) : { ...call, operation: inverse };
  throw new ExpressionError(
    `The inverse of ${call.operation} is not known. For its reciprocal, write 1/${toText(call)}.`,
  );
}

function isPercentage(syntax: Syntax): boolean {
  return syntax.type === "term" && syntax.links.length === 1 && syntax.links[0].factor.type === "percent";
}

/** With `inDegrees`, a degree sign leaves its number as it is, except in the argument of a function. */
export function treeOf(syntax: Syntax, choose: Choose, inDegrees: boolean): Tree {
  const of = (part: Syntax): Tree => treeOf(part, choose, inDegrees);
  switch (syntax.type) {
    case "leaf":
      return syntax.token.value as Tree;
    case "group":
      return of(syntax.inner);
    case "degrees":
      // Dividing first makes 90° and 180° exactly pi/2 and pi.
      return inDegrees ? of(syntax.inner) : applied("multiply", applied("divide", of(syntax.inner), 180), Math.PI);
    case "sign":
      return syntax.negative ? applied("unaryMinus", of(syntax.inner)) : of(syntax.inner);
    case "power":
      return applied("pow", of(syntax.base), of(syntax.exponent));
    case "operation": {
      const { operation, operands } = syntax;
      const trees = operands.map(of);
      // On a calculator, 200 + 5% is 210.
      const isChange = (operation === "add" || operation === "subtract") && isPercentage(operands[1]) && !choose();
      return isChange ? applied("multiply", trees[0], applied(operation, 1, trees[1])) : applied(operation, ...trees);
    }
    case "percent":
      return applied("divide", of(syntax.inner), 100);
    case "term":
      return of(grouped(syntax.links, choose));
    case "call": {
      if (syntax.bare) return of(enclosed(syntax, choose));
      const call = callOf(syntax, choose);
      return syntax.power ? raised(call, of(syntax.power), choose) : call;
    }
  }
}

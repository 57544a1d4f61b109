// What a run of letters means. The tables are Maps, so that a word such as "constructor" is in none of them.
import { ExpressionError } from "./error";
import { FUNCTIONS, type FunctionName } from "./operations";
import type { Tree } from "./tree";

/** A value, or the functions that share a name and differ in their number of arguments. */
export type Meaning = { value: Tree } | { functions: FunctionName[] };
export type Name = Meaning & { text: string };

const CONSTANTS = new Map(
  Object.entries({ pi: Math.PI, e: Math.E, inf: Infinity, infty: Infinity, infinity: Infinity }),
);

const ALIASES: Record<string, FunctionName[]> = {
  arcsin: ["asin"],
  arccos: ["acos"],
  arctan: ["atan"],
  arctan2: ["atan2"],
  arcsinh: ["asinh"],
  arccosh: ["acosh"],
  arctanh: ["atanh"],
  arsinh: ["asinh"],
  arcosh: ["acosh"],
  artanh: ["atanh"],
  cosec: ["csc"],
  sgn: ["sign"],
  rf: ["carlsonRF"],
  rd: ["carlsonRD"],
  rg: ["carlsonRG"],
  rj: ["carlsonRJ"],
  rc: ["carlsonRC"],
  elliptice: ["ellipticE", "ellipticEInc"],
  ellipticd: ["ellipticD", "ellipticDInc"],
  ellipticpi: ["ellipticPi", "ellipticPiInc"],
  laguerre: ["laguerre", "generalizedLaguerre"],
};

const BY_LOWER_CASE = new Map<string, FunctionName[]>([
  ...(Object.keys(FUNCTIONS) as FunctionName[]).map((name): [string, FunctionName[]] => [name.toLowerCase(), [name]]),
  ...Object.entries(ALIASES),
]);

/** These are functions only as capitals before a parenthesis, which leaves k for an index and E for e. */
const CAPITALS = new Map<string, FunctionName[]>([
  ["K", ["ellipticK"]],
  ["E", ALIASES.elliptice],
  ["F", ["ellipticF"]],
  ["Π", ALIASES.ellipticpi],
]);

const LONGEST_NAME = Math.max(...[...BY_LOWER_CASE.keys()].map((name) => name.length));

export function meaningOf(word: string, variables: readonly string[], beforeParenthesis = false): Meaning | undefined {
  const lower = word.toLowerCase();
  const functions = (beforeParenthesis ? CAPITALS.get(word) : undefined) ?? BY_LOWER_CASE.get(lower);
  if (functions) return { functions };
  const variable = variables.find((name) => name.toLowerCase() === lower);
  const value = variable === undefined ? CONSTANTS.get(lower) : { variable };
  return value === undefined ? undefined : { value };
}

function unknown(word: string, variables: readonly string[], beforeParenthesis: boolean): ExpressionError {
  const quoted = `“${word.slice(0, 40)}”`;
  if (variables.some((name) => word === `d${name}`)) return new ExpressionError(`Leave out ${quoted}.`);
  if (beforeParenthesis && word.length > 1) {
    const near = [...BY_LOWER_CASE].filter(([name]) => name.startsWith(word.toLowerCase().slice(0, 3)));
    const examples =
      near.length > 0 ? [...new Set(near.map(([, [name]]) => name))].slice(0, 4) : ["sin", "exp", "ln", "sqrt"];
    return new ExpressionError(`${quoted} is not a known function. Known ones include ${examples.join(", ")}.`);
  }
  return new ExpressionError(`${quoted} is not known. Use ${[...variables, "numbers"].join(", ")}, pi, e or inf.`);
}

/** The names in a run of letters, such as x, sin and x in "xsinx". The longest name is taken at each place. */
export function namesIn(word: string, variables: readonly string[], beforeParenthesis: boolean): Name[] {
  const names: Name[] = [];
  for (let start = 0; start < word.length;) {
    let end = Math.min(word.length, start + LONGEST_NAME);
    const at = (): Meaning | undefined =>
      meaningOf(word.slice(start, end), variables, beforeParenthesis && end === word.length);
    while (end > start && !at()) end--;
    const meaning = at();
    // "sine x" is not the sine of e times x, and "logn(x)" is not the logarithm of n times x.
    const text = word.slice(start, end);
    const afterFunction = "functions" in (names.at(-1) ?? {});
    const isSuffix =
      afterFunction && meaning && "value" in meaning && (text === "e" || (beforeParenthesis && end === word.length));
    if (!meaning || isSuffix) throw unknown(word, variables, beforeParenthesis);
    names.push({ ...meaning, text });
    start = end;
  }
  return names;
}

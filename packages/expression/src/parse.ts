// math.js only reads the text. Its evaluator, which can reach properties and assign, is never called.
import type { ConstantNode, FunctionNode, MathNode, OperatorNode, ParenthesisNode, SymbolNode } from "mathjs";
import { create, parseDependencies } from "mathjs/number";
import { ExpressionError } from "./error";
import { toFunction } from "./evaluate";
import { FUNCTIONS, OPERATIONS, type OperationName, type Tree } from "./tree";

/** Long enough for any formula worth typing, and short enough that nesting cannot exhaust the stack. */
const LONGEST = 300;

const CONSTANTS = new Map(Object.entries({ pi: Math.PI, e: Math.E, inf: Infinity }));
const SPELLINGS = {
  "**": "^",
  "−": "-",
  "×": "*",
  "·": "*",
  π: " pi ",
  "∞": " inf ",
  "°": " / 180 * pi ",
  deg: " / 180 * pi ",
};

const math = create({ parseDependencies });

function symbolTree(name: string, variables: readonly string[]): Tree {
  const tree = variables.includes(name) ? { variable: name } : CONSTANTS.get(name);
  if (tree !== undefined) return tree;
  if (Object.hasOwn(FUNCTIONS, name))
    throw new ExpressionError(`${name} needs parentheses, as in ${name}(${variables[0] ?? 1}).`);
  throw new ExpressionError(`“${name}” is not known. Use ${[...variables, "numbers"].join(", ")}, pi, e or inf.`);
}

function functionName({ fn, args }: FunctionNode, variables: readonly string[]): OperationName {
  const name = fn.toString();
  if (variables.includes(name) || CONSTANTS.has(name)) throw new ExpressionError(`To multiply, write ${name}*(…).`);
  if (!Object.hasOwn(FUNCTIONS, name)) {
    throw new ExpressionError(`“${name}” is not a known function. Use ${Object.keys(FUNCTIONS).join(", ")}.`);
  }
  const count = FUNCTIONS[name as keyof typeof FUNCTIONS].needs.length;
  if (args.length !== count)
    throw new ExpressionError(`${name} takes ${count === 1 ? "one argument" : "two arguments"}.`);
  return name as OperationName;
}

function treeOf(node: MathNode, variables: readonly string[]): Tree {
  const treesOf = (nodes: MathNode[]): Tree[] => nodes.map((child) => treeOf(child, variables));
  switch (node.type) {
    case "ConstantNode": {
      const { value } = node as ConstantNode;
      if (typeof value === "number" && !Number.isNaN(value)) return value;
      break;
    }
    case "SymbolNode":
      return symbolTree((node as SymbolNode).name, variables);
    case "ParenthesisNode":
      return treeOf((node as ParenthesisNode).content, variables);
    case "FunctionNode": {
      const call = node as FunctionNode;
      return { operation: functionName(call, variables), operands: treesOf(call.args) };
    }
    case "OperatorNode": {
      const { fn, op, args } = node as OperatorNode;
      if (fn === "unaryPlus") return treeOf(args[0], variables);
      if (Object.hasOwn(OPERATIONS, fn)) return { operation: fn as OperationName, operands: treesOf(args) };
      throw new ExpressionError(`“${op}” is not available. Use + - * / ^ and !.`);
    }
  }
  throw new ExpressionError("Only arithmetic is allowed here: numbers, + - * / ^ !, and functions such as sin.");
}

/** Reads an expression in one variable, or in none. Throws an Error whose message is for the user. */
export function parseExpression(text: string, variables: readonly string[] = []): Tree {
  if (text.trim() === "") throw new ExpressionError("Enter an expression.");
  if (text.length > LONGEST) throw new ExpressionError(`Use at most ${LONGEST} characters.`);
  let node: MathNode;
  try {
    node = math.parse(Object.entries(SPELLINGS).reduce((plain, [from, to]) => plain.replaceAll(from, to), text));
  } catch (error) {
    throw new ExpressionError(`${(error as Error).message.replace("(char ", "(at character ")}.`);
  }
  return treeOf(node, variables);
}

/** The value of an expression without a variable, such as pi/2, 30° or -inf. */
export function readConstant(text: string): number {
  const value = toFunction(parseExpression(text))(NaN) + 0;
  if (Number.isNaN(value)) throw new ExpressionError("This is not a real number.");
  return value;
}

import { parseExpression, type Tree } from "@lemniscate/expression";
import type { Field } from "../state/field";

function renamed(tree: Tree, variable: string): Tree {
  if (typeof tree === "number") return tree;
  return "variable" in tree
    ? { variable }
    : { ...tree, operands: tree.operands.map((part) => renamed(part, variable)) };
}

/** The variable may be typed by one of its `otherNames`. The formula and the code that are shown use its own. */
export function expressionField(initial: string, variable: string, otherNames: readonly string[] = []): Field<Tree> {
  const names = [variable, ...otherNames];
  return { initial, read: (text) => renamed(parseExpression(text, names, { decimalComma: true }), variable) };
}

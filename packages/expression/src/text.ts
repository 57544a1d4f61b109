import { Binds } from "./operations";
import type { Tree } from "./tree";

const NAMED = new Map([
  [Math.PI, "pi"],
  [Math.E, "e"],
  [Infinity, "inf"],
]);

function pieceOf(tree: Tree): [text: string, binds: number] {
  if (typeof tree === "number") return [NAMED.get(tree) ?? String(tree), tree < 0 ? Binds.sign : Binds.call];
  if ("variable" in tree) return [tree.variable, Binds.call];
  const { operation, operands, modulus } = tree;
  const [a, b] = operands;
  switch (operation) {
    case "add":
    case "subtract":
      return [`${toText(a)} ${operation === "add" ? "+" : "-"} ${within(b, Binds.product)}`, Binds.sum];
    case "multiply":
    case "divide": {
      // 1/2*x needs no parentheses, but (1/2)*x leaves a person in no doubt.
      const isQuotient = typeof a === "object" && "operation" in a && a.operation === "divide";
      const left = within(a, isQuotient ? Binds.call : Binds.product);
      return [`${left}${operation === "multiply" ? "*" : "/"}${within(b, Binds.power)}`, Binds.product];
    }
    case "unaryMinus":
      return [`-${within(a, Binds.power)}`, Binds.sign];
    case "pow":
      return [`${within(a, Binds.call)}^${within(b, Binds.call)}`, Binds.power];
    case "factorial":
      return [`${within(a, Binds.call)}!`, Binds.power];
  }
  const written = operands.map(
    (operand, i) => (modulus && i === operands.length - 1 ? `${modulus} = ` : "") + toText(operand),
  );
  return [`${operation}(${written.join(", ")})`, Binds.call];
}

function within(tree: Tree, needed: number): string {
  const [text, binds] = pieceOf(tree);
  return binds < needed ? `(${text})` : text;
}

/** Text that reads back as the same tree, and in no other way. */
export function toText(tree: Tree): string {
  return pieceOf(tree)[0];
}

import { ExpressionError } from "./error";
import { OPERATIONS, type Operation } from "./operations";
import type { Tree } from "./tree";

/** The tree as a function of its variable, built from closures: no text is ever run. */
export function toFunction(tree: Tree): (x: number) => number {
  if (typeof tree === "number") return () => tree;
  if ("variable" in tree) return (x) => x;
  const operation: Operation = OPERATIONS[tree.operation];
  const apply = operation.apply as (...operands: unknown[]) => number;
  const operands = tree.operands.map(toFunction);
  const [first, second] = operands;
  if (!operation.imports) return second ? (x) => apply(first(x), second(x)) : (x) => apply(first(x));

  const { modulus } = tree;
  return (x) => {
    const values = operands.map((operand) => operand(x));
    try {
      return modulus ? apply(...values.slice(0, -1), { [modulus]: values.at(-1) }) : apply(...values);
    } catch (error) {
      // A polynomial refuses a degree such as 2.5. Its message starts with the name of a method, which nobody typed.
      if (!(error instanceof RangeError)) throw error;
      const cause = error.message.replace(/^\S+: /, "").replace(/\.?$/, ".");
      throw new ExpressionError(`In ${tree.operation}(${operation.parameters?.join(", ")}), ${cause}`);
    }
  };
}

import { OPERATIONS, type Operation, type Tree } from "./tree";

/** The tree as a function of its variable, built from closures: no text is ever run. */
export function toFunction(tree: Tree): (x: number) => number {
  if (typeof tree === "number") return () => tree;
  if ("variable" in tree) return (x) => x;
  const { apply }: Operation = OPERATIONS[tree.operation];
  const [first, second = (): number => NaN] = tree.operands.map(toFunction);
  return (x) => apply(first(x), second(x));
}

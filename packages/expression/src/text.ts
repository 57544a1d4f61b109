import { OPERATIONS, type Tree } from "./tree";

/** Text that reads back as the same tree. */
export function toText(tree: Tree): string {
  if (typeof tree === "number") return String(tree);
  if ("variable" in tree) return tree.variable;
  const source = OPERATIONS[tree.operation].source.replace("Math.", "").replace("**", "^");
  return `(${source.replace(/\$(\d)/g, (_, place: string) => toText(tree.operands[+place - 1]))})`;
}

import { Binds, FACTORIAL_SOURCE, OPERATIONS, type Operation, type Tree } from "@lemniscate/expression";
import { inFull } from "../format";
import { importing } from "../snippet";

export function numberSource(x: number): string {
  if (Math.abs(x) === Math.PI) return x < 0 ? "-Math.PI" : "Math.PI";
  return x === Math.E ? "Math.E" : inFull(x);
}

function sourceOf(tree: Tree, needed: number): string {
  if (typeof tree === "number") return numberSource(tree);
  if ("variable" in tree) return tree.variable;
  const { source, binds, needs }: Operation = OPERATIONS[tree.operation];
  const operands = tree.operands.map((operand, i) => sourceOf(operand, needs[i]));
  if (tree.modulus) operands.push(`{ ${tree.modulus}: ${operands.pop()} }`);
  const text = source.replace(/\$(\d)/g, (_, place: string) => operands[+place - 1]);
  return binds < needed ? `(${text})` : text;
}

function operationsIn(tree: Tree): Operation[] {
  if (typeof tree === "number" || "variable" in tree) return [];
  return [OPERATIONS[tree.operation], ...tree.operands.flatMap(operationsIn)];
}

/** The lines that import the library functions which the tree calls. */
export function importsOf(tree: Tree): string[] {
  const needed = operationsIn(tree).flatMap(({ imports }) => imports ?? []);
  return [...new Set(needed.map(({ library }) => library))].map((library) => {
    const names = needed.filter((each) => each.library === library).map(({ name }) => name);
    return importing([...new Set(names)], library);
  });
}

/** JavaScript, for people to read and copy, that defines `name` as the same function to the last bit. */
export function toDefinition(name: string, variable: string, tree: Tree): string {
  const definition = `const ${name} = (${variable}) => ${sourceOf(tree, Binds.sum)};`;
  return definition.includes("factorial(") ? `${FACTORIAL_SOURCE}\n${definition}` : definition;
}

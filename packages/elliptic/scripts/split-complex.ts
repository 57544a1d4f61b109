// Turns each complex variable that never leaves its function into two plain numbers, when the package is built.
//
// V8 does this itself, but only for about the first 60 objects of a function, and allocates the rest. A series or a step of
// duplication has several times as many once its arithmetic has been written out. No operation changes, and so no bit.
import ts from "typescript";
import { withChildren } from "./inline-arithmetic";

/** An expression that runs some steps and then ends in `{ re, im }`. */
interface Construction {
  steps: ts.Expression[];
  re: ts.Expression;
  im: ts.Expression;
}

/** `const name = value`, or an assignment to one of the temporaries of inline-arithmetic.ts, which each have just one. */
interface Definition extends Construction {
  name: ts.Identifier;
  scope: ts.Node;
}

function constructionOf(node: ts.Expression, steps: ts.Expression[] = []): Construction | undefined {
  if (ts.isParenthesizedExpression(node)) return constructionOf(node.expression, steps);
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken) {
    return constructionOf(node.right, [...steps, node.left]);
  }
  if (!ts.isObjectLiteralExpression(node) || !node.properties.every(ts.isPropertyAssignment)) return undefined;
  const parts = node.properties as readonly ts.PropertyAssignment[];
  if (parts.map(({ name }) => name.getText()).join() !== "re,im") return undefined;
  return { steps, re: parts[0].initializer, im: parts[1].initializer };
}

function definitionOf(node: ts.Node, body: ts.Node): Definition | undefined {
  let [name, value, scope]: [ts.Node?, ts.Expression?, ts.Node?] = [];
  if (ts.isVariableStatement(node) && node.declarationList.declarations.length === 1) {
    [{ name, initializer: value }] = node.declarationList.declarations;
    scope = node.parent;
  } else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    if (/^\$\d+$/.test(node.left.getText())) [name, value, scope] = [node.left, node.right, body];
  }
  const construction = value && constructionOf(value);
  return construction && name && ts.isIdentifier(name) && scope ? { ...construction, name, scope } : undefined;
}

function descendants(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  node.forEachChild((child) => void descendants(child, found).push(child));
  return found;
}

function splitBody(body: ts.Node): string {
  const nodes = descendants(body);
  const identifiers = nodes
    .filter(ts.isIdentifier)
    .filter((node) => !ts.isPropertyAccessExpression(node.parent) || node.parent.name !== node);
  const definitions = new Map<ts.Node, Definition>();
  const parts = new Map<ts.Node, string>();
  for (const node of nodes) {
    const definition = definitionOf(node, body);
    if (!definition) continue;
    const { name, scope } = definition;
    const uses = identifiers
      .filter((use) => use.text === name.text && use !== name && use.pos >= scope.pos && use.end <= scope.end)
      // The list of temporaries at the top of the function is no use of them.
      .filter(({ text, parent }) => !(text.startsWith("$") && ts.isVariableDeclaration(parent) && !parent.initializer))
      .map(({ parent }) => parent);
    if (!uses.every(ts.isPropertyAccessExpression)) continue;
    definitions.set(node, definition);
    for (const use of uses) parts.set(use, `${name.text}_${use.name.text}`);
  }

  const temporaries: string[] = [];
  const write = (node: ts.Node): string => {
    const definition = definitions.get(node);
    if (!definition) return parts.get(node) ?? withChildren(node, write);
    const [re, im] = [`${definition.name.text}_re`, `${definition.name.text}_im`];
    const steps = [
      ...definition.steps.map(write),
      `${re} = ${write(definition.re)}`,
      `${im} = ${write(definition.im)}`,
    ];
    if (ts.isVariableStatement(node)) return `let ${re}, ${im}; (${steps.join(", ")});`;
    temporaries.push(re, im);
    return `(${steps.join(", ")})`;
  };
  const text = write(body);
  return temporaries.length > 0 ? `{ let ${temporaries.join(", ")};${text.slice(1)}` : text;
}

/** The text of a file whose helpers have been expanded, with the complex variables of its top-level functions split. */
export function splitComplex(text: string): string {
  return withChildren(ts.createSourceFile("expanded.ts", text, ts.ScriptTarget.Latest, true), (statement) =>
    ts.isFunctionDeclaration(statement)
      ? withChildren(statement, (part) => (part === statement.body ? splitBody(part) : part.getText()))
      : statement.getText(),
  );
}

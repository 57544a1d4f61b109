// Writes out the calls of small arithmetic helpers where they stand, when the package is built.
//
// V8 inlines only about 900 bytes of bytecode into one function, and allocates every double that passes through a call
// that it leaves. An error-free product or a polynomial takes 100 to 400 bytes, so the speed of a function would depend on
// which of its helpers happened to fit. Expanding them changes no operation, and so no bit of any result.
//
// The same budget decides whether a public function is inlined into its caller's loop, which then allocates neither the
// modulus nor the result. So the tag `@noinline` keeps a long or rare routine from being counted with those that call it.
import { readFileSync } from "node:fs";
import ts from "typescript";

/** The helpers by name. Each is straight-line code, and uses only `Math` and other helpers. */
type Helpers = ReadonlyMap<string, ts.FunctionDeclaration>;

/** The state of expanding one function: what may be expanded, and the variables that this has needed so far. */
interface Expansion {
  helpers: Helpers;
  temporaries: string[];
}

/** What the parameters and constants of the helper that is being expanded are called in its caller. */
type Names = ReadonlyMap<string, string>;

function parse(path: string): ts.SourceFile {
  return ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
}

function isStraightLine({ body }: ts.FunctionDeclaration): boolean {
  const kinds = [ts.isVariableStatement, ts.isExpressionStatement, ts.isReturnStatement];
  return !!body?.statements.every((statement) => kinds.some((isKind) => isKind(statement)));
}

/** Every function of these files that is a list of constants, assignments and a return, but for the named exceptions. */
export function readHelpers(paths: string[], except: string[] = []): Helpers {
  const functions = paths.flatMap((path) => parse(path).statements.filter(ts.isFunctionDeclaration));
  const named = functions.filter(isStraightLine).map((f) => [f.name?.text ?? "", f] as const);
  return new Map(named.filter(([name]) => !except.includes(name)));
}

/** The text of a node, with each child replaced by what `write` makes of it. */
export function withChildren(node: ts.Node, write: (child: ts.Node) => string): string {
  const { text } = node.getSourceFile();
  let position = ts.isSourceFile(node) ? 0 : node.getStart();
  let result = "";
  node.forEachChild((child) => {
    result += text.slice(position, child.getStart()) + write(child);
    position = child.end;
  });
  return result + text.slice(position, node.end);
}

/** A call as a comma expression, which assigns the helper's parameters and constants and ends in its result. */
function expandCall(call: ts.CallExpression, helper: ts.FunctionDeclaration, into: Expansion, outer?: Names): string {
  const names = new Map<string, string>();
  const steps: string[] = [];
  const assign = (name: ts.Node, value: string): void => {
    // A plain name or number needs no copy, and the caller's bytecode stays shorter without one.
    if (/^[\w$]+$/.test(value)) return void names.set(name.getText(), value);
    const temporary = `$${into.temporaries.length}`;
    into.temporaries.push(temporary);
    names.set(name.getText(), temporary);
    steps.push(`${temporary} = ${value}`);
  };
  helper.parameters.forEach(({ name, initializer }, j) => {
    assign(name, expand(call.arguments[j] ?? initializer, into, outer));
  });
  for (const statement of helper.body?.statements ?? []) {
    if (ts.isReturnStatement(statement) && statement.expression) steps.push(expand(statement.expression, into, names));
    if (ts.isExpressionStatement(statement)) steps.push(expand(statement.expression, into, names));
    if (!ts.isVariableStatement(statement)) continue;
    for (const { name, initializer } of statement.declarationList.declarations) {
      assign(name, initializer ? expand(initializer, into, names) : "undefined");
    }
  }
  return `(${steps.join(", ")})`;
}

function expand(node: ts.Node, into: Expansion, names?: Names): string {
  const helper = ts.isCallExpression(node) && into.helpers.get(node.expression.getText());
  if (helper) return expandCall(node, helper, into, names);
  // A closure would share the temporaries of the function around it.
  if (ts.isArrowFunction(node)) return node.getText();
  if (names && ts.isIdentifier(node) && node.text !== "Math") {
    const { parent, text } = node;
    if ((ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) && parent.name === node) return text;
    const name = names.get(text);
    if (!name) throw new Error(`${node.getSourceFile().fileName}: a helper that uses ${text} cannot be expanded`);
    return ts.isShorthandPropertyAssignment(parent) ? `${text}: ${name}` : name;
  }
  return withChildren(node, (child) => expand(child, into, names));
}

/** V8 has no such attribute, but never inlines over 460 bytes of bytecode. This is that long, and never runs. */
function ballast({ parameters: [first] }: ts.FunctionDeclaration): string {
  const name = first.name.getText();
  if (!ts.isIdentifier(first.name)) throw new Error(`a @noinline function cannot start with the parameter ${name}`);
  return `if (${name} === undefined) throw ${name}${".a".repeat(100)};`;
}

/** The text of a file, with the helpers that it imports expanded in each of its top-level functions. */
export function inlineHelpers(path: string, helpers: Helpers): string {
  return withChildren(parse(path), (statement) => {
    if (!ts.isFunctionDeclaration(statement)) return statement.getText();
    return withChildren(statement, (part) => {
      if (part !== statement.body) return part.getText();
      const into: Expansion = { helpers, temporaries: [] };
      const body = expand(part, into);
      const variables = into.temporaries.length > 0 ? `let ${into.temporaries.join(", ")};` : "";
      const apart = ts.getJSDocTags(statement).some((tag) => tag.tagName.text === "noinline");
      return `{ ${variables}${apart ? ballast(statement) : ""}${body.slice(1)}`;
    });
  });
}

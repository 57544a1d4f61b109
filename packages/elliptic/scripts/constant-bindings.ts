// Rewrites a bundled chunk so that its functions and constants are bindings that cannot change.
//
// A function declaration, a `var`, and any name that a module imports or exports all live in slots that V8 loads and checks
// at every use, even where it has inlined the call. It compiles a private `const` into the code instead.
import ts from "typescript";

/** The names that the sources give to constants. esbuild turns every top-level `const` and `let` alike into `var`. */
const CONSTANT = /^var (?=[A-Z][A-Z_\d]* = )/;

/** The name under which a binding is imported or exported. The chunk's own code uses a private copy. */
function shared(name: string): string {
  return `${name}$shared`;
}

export function withConstantBindings(code: string): string {
  const imports: string[] = [];
  const copies: string[] = [];
  // Functions go first, since declarations are hoisted and constants are not.
  const functions: string[] = [];
  const rest: string[] = [];
  for (const statement of ts.createSourceFile("chunk.js", code, ts.ScriptTarget.Latest, true).statements) {
    const text = statement.getText();
    if (ts.isImportDeclaration(statement)) {
      const bindings = statement.importClause?.namedBindings;
      const names = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
      const list = names.map(({ name, propertyName }) => `${(propertyName ?? name).text} as ${shared(name.text)}`);
      imports.push(
        names.length > 0 ? `import { ${list.join(", ")} } from ${statement.moduleSpecifier.getText()};` : text,
      );
      copies.push(...names.map(({ name }) => `const ${name.text} = ${shared(name.text)};`));
    } else if (ts.isFunctionDeclaration(statement) && statement.name) {
      functions.push(`const ${statement.name.text} = ${text.replace(statement.name.text + "(", "(")};`);
    } else if (
      ts.isExportDeclaration(statement) &&
      statement.exportClause &&
      ts.isNamedExports(statement.exportClause)
    ) {
      const list = statement.exportClause.elements.map(({ name, propertyName }) => {
        rest.push(`const ${name.text}$exported = ${(propertyName ?? name).text};`);
        return `${name.text}$exported as ${name.text}`;
      });
      rest.push(`export { ${list.join(", ")} };`);
    } else {
      rest.push(text.replace(CONSTANT, "const "));
    }
  }
  return [...imports, ...copies, ...functions, ...rest, ""].join("\n");
}

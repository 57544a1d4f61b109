// What every shipped package must be, whatever it holds.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { expect, it } from "vitest";
import { run } from "../../src/command";
import { importsOf } from "../../src/imports";
import { readManifest, workspacePackages } from "../../src/packages";

export const read = (...path: string[]) => readFileSync(join(...path), "utf8");

export const builtFiles = (folder: string, pattern: RegExp) =>
  readdirSync(join(folder, "dist"), { recursive: true, encoding: "utf8" })
    .filter((file) => pattern.test(file))
    .map((file) => join(folder, "dist", file));

/** Tests the package that is installed in `folder`, and the archive that `archive` names. */
export function checkContents(folder: string, archive: () => string) {
  it("has a licence, a README, its build and nothing else", () => {
    const optional = ["CHANGELOG.md", "node_modules"];
    const files = readdirSync(folder).filter((file) => !optional.includes(file));
    expect(files.sort()).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
    expect(read(folder, "LICENSE")).toContain("MIT License");
    expect(builtFiles(folder, /\.(?!c?js$|d\.c?ts$)(?<!\.d\.)[^/\\]*$/)).toEqual([]);
  });

  it("has the changelog of its version, once it has been released", () => {
    const { version } = readManifest(folder);
    const changelog = existsSync(join(folder, "CHANGELOG.md")) ? read(folder, "CHANGELOG.md") : "";
    expect(/^## (.*)/m.exec(changelog)?.[1] ?? "0.0.0").toBe(version);
  });

  it("names no private package and no workspace range", () => {
    const hidden = workspacePackages().filter((found) => found.private);
    for (const file of [join(folder, "package.json"), ...builtFiles(folder, /\.c?[jt]s$/)]) {
      const text = read(file);
      const leaks = [...hidden.map(({ name }) => name), '"workspace:', '"catalog:'].filter((word) =>
        text.includes(word),
      );
      expect(leaks, file).toEqual([]);
    }
  });

  it("depends on exactly what it imports", () => {
    const { dependencies = {}, bin } = JSON.parse(read(folder, "package.json"));
    // Only the command line, with the chunks beside it, may use Node's modules.
    const programFolder = bin && dirname(join(folder, bin.lemniscate));
    const imported = new Set();
    for (const file of builtFiles(folder, /\.c?[jt]s$/)) {
      for (const { specifier } of importsOf(read(file))) {
        if (specifier.startsWith(".")) {
          const target = /\.d\.c?ts$/.test(file) ? specifier.replace(/\.(c?)js$/, ".d.$1ts") : specifier;
          expect(existsSync(join(dirname(file), target)), `${file} imports ${specifier}`).toBe(true);
        } else if (!(isBuiltin(specifier) && dirname(file) === programFolder)) {
          imported.add(/^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0]);
        }
      }
    }
    expect([...imported].sort()).toEqual(Object.keys(dependencies).sort());
  });

  // Under `sideEffects: false` esbuild warns of these, but only outside node_modules, so bundling here would not tell.
  it("imports nothing for its side effects", () => {
    expect(builtFiles(folder, /\.js$/).flatMap((file) => read(file).match(/^import ["'].*/gm) ?? [])).toEqual([]);
  });

  it("passes publint", async () => {
    const { messages, pkg } = await publint({ pkgDir: folder, pack: false, level: "warning" });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  it("passes attw, if it can be imported", (context) => {
    context.skip(!readManifest(folder).exports);
    expect(run(["attw", "--no-definitely-typed", "--no-color", archive()], folder)).toContain("No problems found");
  });
}

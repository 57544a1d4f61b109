// What a project can do once it has the libraries and the command line, whichever way they came.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { describe, expect, inject, it } from "vitest";
import { run } from "../../src/command";
import { entryPoints, publicPackages, SCOPE, unscoped } from "../../src/packages";
import { userEnvironment } from "../../src/scratch";
import { read } from "./contents";

const CONSUMER = join(import.meta.dirname, "consumer");

/** Tests the project in `folder`, which imports the libraries with this prefix. */
export function checkUsage(folder: string, prefix: string) {
  const inProject = (...command: string[]) => run(command, folder, userEnvironment());
  const bin = join(folder, "node_modules/.bin/lemniscate");

  describe.each(Object.entries(inject("runtimes")))("on %s", (name, runtime) => {
    it("is that runtime", () => {
      expect(inProject(runtime, "--version")).toMatch(new RegExp(`^v?${name.split("@")[1]}\\.`));
    });

    it.each(["import", "require"])("runs every library through %s", (how) => {
      cpSync(join(CONSUMER, "libraries.mjs"), join(folder, "libraries.mjs"));
      expect(() => inProject(runtime, "libraries.mjs", prefix, how)).not.toThrow();
    });

    it("runs the command line", () => {
      expect(inProject(runtime, bin, "K", "--m", "0.5")).toContain("1.85407467730137");
    });
  });

  it("has a bin that runs by itself and knows its version", () => {
    expect(inProject(bin, "--version").trim()).toBe(
      publicPackages().find(({ name }) => name.endsWith("/cli"))?.version,
    );
  });

  it.each([
    ["node16", "node16", ["types.mts", "types.cts"]],
    ["bundler", "esnext", ["types.ts"]],
  ])("compiles under %s resolution, and refuses an unnamed or doubled modulus", (moduleResolution, module, files) => {
    for (const file of files) writeFileSync(join(folder, file), read(CONSUMER, "types.ts").replaceAll(SCOPE, prefix));
    // No DOM, no Node types and no skipLibCheck: our declarations must stand by themselves.
    const compilerOptions = { strict: true, noEmit: true, lib: ["es2022"], types: [], module, moduleResolution };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
    expect(run(["tsc"], folder)).toBe("");
  });

  async function bundle(contents: string) {
    const { outputFiles, warnings } = await build({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      minify: true,
      format: "esm",
      platform: "browser",
      write: false,
      logLevel: "silent",
    });
    expect(warnings.map(({ text }) => text)).toEqual([]);
    return outputFiles[0].text;
  }

  it("bundles for a browser without a warning", async () => {
    const entries = publicPackages().flatMap(entryPoints);
    const lines = entries.map(({ specifier }, i) => `export * as m${i} from "${prefix}${unscoped(specifier)}";`);
    expect(await bundle(lines.join("\n"))).toContain("WebAssembly");
  });

  it.for([
    ["ellipticK", 10_000, "elliptic"],
    ["legendre", 10_000, "orthopoly"],
  ] as const)("shakes %s down to under %i bytes, without WebAssembly", async ([name, limit, library], { annotate }) => {
    const code = await bundle(`export { ${name} } from "${prefix}${library}";`);
    const size = gzipSync(code).length;
    await annotate(`${size} bytes, minified and gzipped`);
    expect(size).toBeLessThan(limit);
    // The second is how a module's first bytes read in base64.
    expect(/WebAssembly|AGFzbQ/.exec(code)?.[0]).toBeUndefined();
  });
}

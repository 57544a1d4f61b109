import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { version } from "../package.json";
import { FUNCTIONS } from "../src/catalog/functions";
import { linesOf, MAIN, output } from "./program";

const README = readFileSync(new URL("../README.md", import.meta.url), "utf8");

describe.concurrent("the help", () => {
  test.each(["--help", "help compare", "rule -h", "poly --help", "Pi --help", "lambda --help"])(
    "'%s' fits 80 columns, and its examples run",
    async (line) => {
      const lines = linesOf(await output(line));
      expect(lines.filter((each) => each.length > 80)).toEqual([]);
      const examples = lines.slice(lines.indexOf("Examples:") + 1);
      expect(examples.length).toBeGreaterThan(1);
      for (const example of examples) expect(await output(example.replace("lemniscate", ""))).not.toMatch(/NaN/);
    },
  );

  test("and the README list every function", async () => {
    const help = await output("help");
    for (const { names } of Object.values(FUNCTIONS).flat()) {
      expect(help).toContain(`\n  ${names[0]} `);
      expect(README).toContain(`\`${names[0]}\``);
    }
  });
});

test("the README's transcripts are what the program prints", async () => {
  const transcripts = [...README.matchAll(/^\$ lemniscate(.*)\n([^$`]+)/gm)];
  expect(transcripts.length).toBeGreaterThan(3);
  // Times vary, and the last digits belong to the libraries.
  const steady = (printed: string) =>
    linesOf(printed).map((line) =>
      line
        .replace(/[\d.]+ [mµn]?s$/, "")
        .replace(/(\.\d{9})\d+/g, "$1")
        .split(/ +/),
    );
  for (const [, line, printed] of transcripts) {
    const [actual, expected] = [steady(await output(line)), steady(printed)];
    // The error and the work of a method are the library's too.
    const shown = line.includes("compare") ? 2 : Infinity;
    expect(actual.map((words) => words.slice(0, shown))).toEqual(expected.map((words) => words.slice(0, shown)));
  }
});

test("a copy of the program knows its version, though no package.json has it", async () => {
  const folder = mkdtempSync(join(tmpdir(), "lemniscate-"));
  try {
    cpSync(join(MAIN, ".."), folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    symlinkSync(join(MAIN, "../../node_modules"), join(folder, "node_modules"), "junction");
    expect(await output("--version", { main: join(folder, "main.js") })).toBe(`${version}\n`);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

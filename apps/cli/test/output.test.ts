import { once } from "node:events";
import { closeSync, existsSync, openSync } from "node:fs";
import { spawnSync } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { gaussHermite } from "@lemniscate/gauss-quadrature";
import { describe, expect, test } from "vitest";
import { linesOf, MAIN, output, run, start } from "./program";

const READERS: Record<string, (printed: string) => unknown[][]> = {
  table: (printed) =>
    linesOf(printed)
      .slice(1)
      .map((line) => line.trim().split(/ +/)),
  csv: (printed) =>
    linesOf(printed)
      .slice(1)
      .map((line) => line.split(",")),
  json: (printed) => JSON.parse(printed).map(Object.values),
};

describe.concurrent.each(Object.keys(READERS))("as %s", (format) => {
  const numbers = async (line: string) =>
    READERS[format]((await run(`${line} --format ${format}`)).stdout).map((row) => row.map(Number));

  test("every bit survives, down to the subnormals and across pages", async () => {
    const { nodes, weights } = gaussHermite(1999);
    expect(await numbers("rule hermite 1999")).toEqual(Array.from(nodes, (node, i) => [node, weights[i]]));
  });

  test("NaN, the infinities and −0 are told apart", async () => {
    expect(await numbers("RJ --x -0 --y inf --z -inf --p 0")).toEqual([[-0, Infinity, -Infinity, 0, NaN]]);
  });

  test("a closed pipe ends a long output at once, and quietly", async () => {
    // All of it would take hours.
    const { child, finished } = start(`poly jacobi 5000 --alpha 1 --beta 2 --x 0:1e-7:1 --weighted --format ${format}`);
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect(await finished).toEqual({ status: 0, stderr: "" });
  });
});

describe.concurrent("output", () => {
  test("has NaN outside the domain and Infinity at a pole, as strings in JSON", async () => {
    expect(JSON.parse((await run("--format json K --m 0:2")).stdout)).toEqual([
      { m: 0, K: Math.PI / 2 },
      { m: 1, K: "Infinity" },
      { m: 2, K: "NaN" },
    ]);
  });

  test("is valid JSON with no rows", async () => {
    expect(JSON.parse(await output("poly legendre 0 --roots --format json"))).toEqual([]);
  });

  test("lines up decimal points", async () => {
    expect(linesOf(await output("poly chebyshevT 2 --x -2.5:2.25:2"))).toEqual([
      "n  x      value",
      "2  -2.5   11.5",
      "2  -0.25  -0.875",
      "2   2      7",
    ]);
  });

  test("drops the header on request", async () => {
    expect(await output("agm --a 2 --b 2 --no-header --format csv")).toBe("2,2,2\n");
    expect(linesOf(await output("--no-header"))).toHaveLength(10);
  });

  test("waits for a slow reader, in a heap smaller than the text", async () => {
    const heapMegabytes = 16;
    const nodeFlags = [`--max-old-space-size=${heapMegabytes}`];
    const { child, finished } = start("jacobi --u 0:1e-6:0.25 --m 0.5 --format json", { nodeFlags });
    await setTimeout(1500);
    let bytes = 0;
    for await (const chunk of child.stdout) bytes += chunk.length;
    expect(await finished).toEqual({ status: 0, stderr: "" });
    expect(bytes).toBeGreaterThan(2 * heapMegabytes * 1e6);
  });

  test.skipIf(!existsSync("/dev/full"))("that cannot be written is a failure", () => {
    const full = openSync("/dev/full", "w");
    const { status, stderr } = spawnSync(process.execPath, [MAIN], { stdio: ["ignore", full, "pipe"] });
    closeSync(full);
    expect(status).toBe(1);
    expect(String(stderr)).toMatch(/^lemniscate: cannot write the output: .*\n$/);
  });
});

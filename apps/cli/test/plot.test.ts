import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { linesOf, output, run } from "./program";

const folder = mkdtempSync(join(tmpdir(), "lemniscate-"));
afterAll(() => rmSync(folder, { recursive: true }));

const withPlot = (line: string, name: string) => [...line.split(" "), "--plot", join(folder, name)];

async function drawn(line: string, name: string, nodeFlags: string[] = []) {
  const stdout = await output(withPlot(line, name), { nodeFlags });
  const svg = readFileSync(join(folder, name), "utf8");
  const texts = [...svg.matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text);
  const curves = [...svg.matchAll(/aria-label="line".*?<path[^>]* d="([^"]+)"/gs)].map(([, path]) => path);
  return { stdout, svg, texts, curves };
}

describe.concurrent("--plot", () => {
  test("draws a curve for each value of the shorter range, in place of the table", async () => {
    const { stdout, texts, curves } = await drawn("poly legendre 1:3 --x -1:0.1:1", "legendre.svg");
    expect([stdout, curves.length]).toEqual(["", 3]);
    expect(texts).toEqual(expect.arrayContaining(["poly legendre 1:3", "x", "value", "n = 1", "n = 2", "n = 3"]));
    // P₁ is a straight line that rises to the right.
    const points = [...curves[0].matchAll(/([\d.]+),([\d.]+)/g)].map(([, x, y]) => [Number(x), Number(y)]);
    const slope = (points[20][1] - points[0][1]) / (points[20][0] - points[0][0]);
    expect(slope).toBeLessThan(0);
    for (const [x, y] of points) expect(y).toBeCloseTo(points[0][1] + slope * (x - points[0][0]), 1);
  });

  test("draws both parts of a complex result", async () => {
    const { texts, curves } = await drawn("sn --u 0:0.1:3 --m 0.5+1i", "complex.svg");
    expect(curves.length).toBe(2);
    expect(texts).toEqual(expect.arrayContaining(["Re sn", "Im sn"]));
  });

  test("breaks at a pole, and with --format prints the table too", async () => {
    const { stdout, curves } = await drawn("Pi --n 0:0.03:3 --m 0.5 --format csv", "pole.svg");
    expect([linesOf(stdout).length, curves[0].match(/M/g).length]).toEqual([102, 2]);
  });

  test("takes little memory and makes a small file for a long range", async () => {
    const { svg } = await drawn("sn --u 0:1000000 --m 0.5", "long.svg", ["--max-old-space-size=48"]);
    expect(svg.length).toBeLessThan(60_000);
  });

  test.each([
    ["K --m 0.5", "point.svg", 2, /needs a range/],
    ["K --m 0:0.1:1", "k.png", 2, /must end in \.svg/],
    ["F --phi 0:0.01:1 --m 0:0.02:1", "many.svg", 2, /51 curves, and the limit is 20; give fewer values of m/],
    ["K --m 0:0.1:1", "missing/k.svg", 1, /cannot write .*: its folder does not exist/],
  ])("refuses %s in %s", async (line, name, expected, message) => {
    const { status, stdout, stderr } = await run(withPlot(line, name));
    expect([status, stdout, existsSync(join(folder, name))]).toEqual([expected, "", false]);
    expect(stderr).toMatch(message);
  });

  test("says so if the file is a folder", async () => {
    mkdirSync(join(folder, "folder.svg"));
    const { status, stderr } = await run(withPlot("K --m 0:0.1:0.9", "folder.svg"));
    expect([status, stderr]).toEqual([1, expect.stringMatching(/cannot write/)]);
  });
});

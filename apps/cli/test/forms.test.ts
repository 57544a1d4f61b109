import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import digits from "./fixtures/digits.json";
import { linesOf, output, records, run, start } from "./program";

async function withInput(line: string, input: string) {
  const { child, finished } = start(`${line} --format json`);
  child.stdin.end(input);
  return { stdout: await text(child.stdout), ...(await finished) };
}

test.concurrent.each(digits as [string, string[]][])("%s agrees with mpmath", async (line, expected) => {
  expect((await records(line)).map((row) => Object.values(row).at(-1))).toEqual(expected);
});

describe.concurrent("a function", () => {
  test("prints its angles in degrees, and its derivatives per degree", async () => {
    const [{ phi, F, "dF/dphi": slope }] = await records("F --phi 90° --m 0 --degrees --gradient");
    expect([phi, F, slope]).toEqual([90, Math.PI / 2, Math.PI / 180]);
    const [jacobi] = await records("jacobi --u pi/6 --m 0 --degrees --gradient");
    expect(jacobi.am).toBeCloseTo(30, 12);
    expect(jacobi["dam/du"]).toBeCloseTo(180 / Math.PI, 12);
  });

  test("writes complex values and digits in each format", async () => {
    const line = "agm --a -2+i --b -2+i --digits 3 --no-header --format";
    expect(await output(`${line} csv`)).toBe("-2+1i,-2+1i,-2.00+1.00i\n");
    expect(await output(`${line} table`)).toBe("-2+1i  -2+1i  -2.00+1.00i\n");
    expect(await records("K --m 0i")).toEqual([{ m: { re: 0, im: 0 }, K: { re: Math.PI / 2, im: 0 } }]);
  });

  test("of a lattice that is nearly all at infinity has ζ = 1/z and σ = z", async () => {
    const lattice = "--z 0.5 --omega1 1e9 --omega3 1e9i --digits 9";
    expect((await records(`wzeta ${lattice}`))[0].wzeta).toMatch(/^2\.00000000[+-]/);
    expect((await records(`wsigma ${lattice}`))[0].wsigma).toMatch(/^0\.500000000[+-]/);
    const [row] = await records("lattice --g2 4 --g3 0 --digits 9");
    expect(Object.keys(row)).toEqual(["g2", "g3", "omega1", "omega3", "e1", "e2", "e3"]);
    // This is half the lemniscate constant.
    expect(row.omega1).toMatch(/^1\.31102878[+-]/);
  });

  test("has its pole at exactly 90° with --digits", async () => {
    expect((await records("F --phi 90deg --k 1 --digits 20"))[0].F).toBe("Infinity");
  });

  test.each([
    ["F --phi 30deg --k 2 --digits 20", "cannot round correctly"],
    ["Pi --n 2 --phi 45deg --m 0.5 --digits 1", "cannot round correctly"],
    ["jacobi --u 1 --m 0.5 --digits 20", "am is left empty"],
    ["jacobi --u i --m 0.5", "am is left empty"],
  ])("leaves a cell empty in %s, and says why", async (line, reason) => {
    const { stdout, stderr } = await run(`${line} --format csv`);
    expect(stdout).toMatch(/,\n$/);
    expect(stderr).toContain(reason);
  });

  test.each([
    ["K --m 0:4", "K is NaN at m = 2: a real value needs m = k² ≤ 1; for the complex value, write m as 2+0i"],
    ["D --m 2:4", "D is NaN at m = 2: it needs m = k² ≤ 1"],
    ["K --m nan --digits 20", "K is NaN at m = NaN, because an argument is NaN"],
    ["eta --tau -i", "eta is NaN at tau = 0-1i: it needs Im τ > 0"],
    ["zernike --n 2 --m 0:2 --rho 1 --angle 0", "zernike is NaN at n = 2, m = 1, rho = 1, angle = 0: m must be"],
    ["poly hermite 1:3 --x nan", "value is NaN at n = 1, x = NaN, because an argument is NaN"],
  ])("gives one reason for the NaNs of %s", async (line, reason) => {
    const { status, stdout, stderr } = await run(line);
    expect([status, linesOf(stderr).length]).toEqual([0, 1]);
    expect(stdout).toContain("NaN");
    expect(stderr).toContain(`lemniscate: ${reason}`);
  });

  test.each([
    ["--degrees --digits 30", ["30", "45°"]],
    ["--gradient", ["pi/3", "sqrt(2)", "30deg"]],
    ["--digits 8", ["0.5", "1-i"]],
  ])("has the same results from a table as from options, with %s", async (options, cells) => {
    const { stdout, ...rest } = await withInput(`F - --m 0.5 ${options}`, `PHI\n${cells.join("\n")}\n`);
    expect(rest).toEqual({ status: 0, stderr: "" });
    const results = (rows: object[]) => rows.map((row) => Object.entries(row).slice(1));
    const list = cells.join(",").replace("30,", "30.0,");
    expect(results(JSON.parse(stdout))).toEqual(results(await records(`F --phi ${list} --m 0.5 ${options}`)));
  });

  test("names the cell that its options cannot take", async () => {
    const { status, stderr } = await withInput("K --input - --gradient", "m\n0.5\n2i\n");
    expect(status).toBe(2);
    expect(stderr).toMatch(/row 3, column .*m.* must be real for --gradient/);
  });
});

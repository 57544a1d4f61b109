import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { afterAll, describe, expect, test } from "vitest";
import { linesOf, run, start } from "./program";

/** K at k = 1/2, from mpmath's ellipk(0.25). */
const K = "1.685750354812596";

const folder = mkdtempSync(join(tmpdir(), "lemniscate-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function piped(input: string | Buffer, line = "K --format csv") {
  const { child, finished } = start(`${line} --input -`);
  child.stdin.on("error", () => {}).end(input);
  return { stdout: await text(child.stdout), ...(await finished) };
}

/** Feeds the program for as long as it reads. */
function endless(line: string, head: string, piece: string) {
  const started = start(`${line} --input -`);
  function* pieces() {
    yield head;
    for (;;) yield piece.repeat(1000);
  }
  Readable.from(pieces()).pipe(started.child.stdin.on("error", () => {}));
  return started;
}

describe("a file gives the same result as a clean one", () => {
  const clean = `name,k,K\né,0.5,${K}\nb,0.5,${K}\n`;
  test.for<[string, string | Buffer, string?]>([
    ["a mark, capitals, spaces and mixed line ends", "\ufeffname, K \r\né, 0.5\rb, 0.5\n"],
    ["UTF-16 and tabs", Buffer.from("\ufeffname\tk\r\né\t0,5\r\nb\t0,5", "utf16le")],
    ["Windows-1252 and semicolons", Buffer.from("name;k;;\né;0,5;;\nb;0,500\n;;;\n", "latin1"), "Windows-1252"],
    ["a stated delimiter and quotes", 'sep=;\r\n"name";"k"\r\n"é";"0,5"\r\nb;5,0E-01\r\n'],
    ["empty rows", "\nname,k\né,0.5\n,\n \nb,0.5\n\n", "empty rows, of which row 4"],
    ["a title that names an argument", 'K\n"Run 1, é;\nMonday"\n\nname;k\né;0,5\nb;0,5\n', "header is row 4"],
  ])("with %s", async ([, input, note], { expect }) => {
    const stderr = note ? expect.stringContaining(note) : "";
    expect(await piped(input)).toEqual({ stdout: clean, status: 0, stderr });
  });
});

describe("columns", () => {
  test("options supply what a file lacks", async () => {
    const path = join(folder, "angles.csv");
    writeFileSync(path, "PHI\n0.25\n");
    const { stdout } = await run(["F", "--k", "0", "--input", path, "--format", "json"]);
    expect(JSON.parse(stdout)).toEqual([{ phi: 0.25, k: 0, F: 0.25 }]);
  });

  const others = 'id,k,note,note\n007,0.5,"a ""b"",\r\nc",5" pipe\n1.50,0.5\n';
  test("others pass through CSV", async () => {
    const { stdout, stderr } = await piped(others);
    expect(stdout).toBe(`id,k,note,note,K\n007,0.5,"a ""b"",\r\nc","5"" pipe",${K}\n1.50,0.5,,,${K}\n`);
    expect(stderr).toContain("short rows, of which row 3");
  });

  test("others pass through JSON, with distinct keys", async () => {
    const [first] = JSON.parse((await piped(others, "K --format json")).stdout);
    expect(first).toEqual({ id: "007", k: 0.5, note: 'a "b",\r\nc', note_2: '5" pipe', K: Number(K) });
  });

  test("others pass through a table, on one line", async () => {
    const [, first] = linesOf((await piped(others, "K")).stdout);
    expect(first.split(/ {2,}/)).toEqual(["007", "0.5", 'a "b",\\r\\nc', '5" pipe', K]);
  });

  test("the program's own output is input, with k beside K", async () => {
    expect((await piped("k,K\n0.5,7\n")).stdout).toBe(`k,K,K_2\n0.5,7,${K}\n`);
  });

  test("formulas get an apostrophe, and numbers do not", async () => {
    const cells = ["=1+1", "+a", "-1+A1", "@x", " =x", "-1.5", "+2e-3", "a=b"];
    const { stdout } = await piped(`=h,k\n${cells.map((cell) => `${cell},-0.5\n`).join("")}`);
    const expected = cells.map((cell, i) => `${i < 5 ? "'" : ""}${cell},-0.5,${K}`);
    expect(linesOf(stdout)).toEqual(["'=h,k,K", ...expected]);
  });
});

describe("a refusal names its cause in one line", () => {
  test.for<[string, RegExp, string?]>([
    ["", /standard input: it is empty/],
    ["a,b\n1,2\n", /a column named k, .*starts 'a,b'/],
    ["PK\x03\x04\x14\0\0\0", /workbook \(\.xlsx/],
    ["k,m\n0.5,0.25\n", /one form only/],
    ["m,M\n0.5,0.25\n", /columns 1 \('m'\) and 2 \('M'\) both name m/],
    ["k\n0.5\n", /--k/, "K --k 0.5"],
    ["Title\nname,K\na,0.5\n\nb,oops\n", /row 5, column 'K'.*oops/],
    ["name,k\na,\n", /row 2, column 'k': the cell is empty/],
    ["name,k\na\n", /row 2, column 'k': the cell is missing/],
    ["k\n0,5\n", /row 2, column 2: .*decimal comma/],
    ['k\n"1,234"\n', /row 2, column 'k': '1,234' is ambiguous.*1234 or 1,2340/],
    ["k;a\n1.234;x\n0,5;y\n", /row 2, column 'k': '1.234' is ambiguous/],
    ["k;a\n1.234,5;x\n", /thousands separator/],
    ["k\n2024-01-02\n", /is a date/],
    ['k,a\n0.5,x\n0.5,"y\n0.5,z\n', /row 3 opens a quote/],
    ['k,a\n0.5,"x\n0.5,"y"\n', /row 2 opens a quote/],
  ])("%j", async ([input, cause, line], { expect }) => {
    const { stderr, ...rest } = await piped(input, line);
    expect(stderr).toMatch(cause);
    expect({ ...rest, lines: linesOf(stderr).length }).toEqual({ status: 2, stdout: "", lines: 1 });
  });

  test("a missing file", async () => {
    const { status, stderr } = await run(["K", "--input", join(folder, "none.csv")]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("none.csv: there is no such file")]);
  });
});

describe("streaming", () => {
  test("a late bad cell leaves every row before it", async () => {
    const { stdout, stderr, status } = await piped(`k\n${"0.5\n".repeat(20_000)}oops\n0.5\n`);
    expect([status, linesOf(stdout).length]).toEqual([2, 20_001]);
    expect(stderr).toContain("row 20002, column 'k'");
  });

  test.for(["table", "csv", "json"])("a %s comes before the input ends, and a closed pipe stops it", async (format) => {
    const { child, finished } = endless(`K --format ${format}`, "k\n", "0.5\n");
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect(await finished).toEqual({ status: 0, stderr: "" });
  });

  test.for([
    ["", "x", 1],
    ["k\n0.5\n", ",", 3],
    ['k\n0.5\n"', "0.5\n", 3],
  ] as const)("an endless row is refused: %j", async ([head, piece, row]) => {
    const { status, stderr } = await endless("K", head, piece).finished;
    expect([status, stderr]).toEqual([2, expect.stringContaining(`row ${row} is longer than 1,000,000 bytes`)]);
  });
});

import { describe, expect, test } from "vitest";
import { linesOf, output, records, run } from "./program";

describe.concurrent("integrate, sum and root", () => {
  test.each([
    ["integrate e^(-x^2) -inf inf", Math.sqrt(Math.PI), 1e-10],
    ["integrate -e^x -inf -pi", -Math.exp(-Math.PI), 1e-10],
    ["integrate -x -sqrt(2) 0", 1, 1e-10],
    ["sum 1/n^2 --from 1", Math.PI ** 2 / 6, 1e-12],
    ["sum -k^3 --from -100 --to -1", 5050 ** 2, 1e-14],
    ["root -x^2+2 -pi 0", -Math.SQRT2, 1e-15],
    ["root ln(x)-1 -5", Math.E, 1e-15],
  ])("%s is within the error that it prints", async (line, exact, tolerance) => {
    const [{ value, error }] = await records(line);
    expect(Math.abs(value - exact)).toBeLessThanOrEqual(error + Number.EPSILON * Math.abs(exact));
    expect(error).toBeLessThanOrEqual(tolerance * Math.abs(exact));
  });

  test("a larger --tolerance takes less work", async () => {
    const [[rough], [fine]] = await Promise.all(
      ["1e-3", "1e-12"].map((tolerance) => records(`integrate --tolerance ${tolerance} 1/(1+25x^2) -1 1`)),
    );
    expect(rough.evaluations).toBeLessThan(fine.evaluations);
    expect(Math.abs(rough.value - 0.4 * Math.atan(5))).toBeLessThanOrEqual(rough.error);
  });

  test("the table and CSV have the same cells, and -- may stand anywhere", async () => {
    const [table, csv] = await Promise.all([output("root -x+3 -- -1 7"), output("--format csv root -- -x+3 -1 7")]);
    expect(csv).toMatch(/^value,error,evaluations\n3,/);
    expect(linesOf(table).map((line) => line.trim().split(/ +/).join())).toEqual(linesOf(csv));
  });

  test.each([
    ["integrate 1/x 0 1", /near x = 0, the integral appears to diverge\. The best estimate was \d/],
    ["integrate sqrt(x) -1 1", /the expression is NaN at x = -0\.\d+\. /],
    ["sum 1/n^2 --from 0", /term 0 is Infinity; check --from/],
    ["sum 1/(n*ln(n)^2) --from 2", /give a larger --tolerance\. The best estimate was 2\.\d+ ± /],
    ["root tan(x) 1 2", /at a pole, not a root.*x = 1\.5707/],
    ["root x^2+1 0", /no root.*give two ends/],
  ])("%s gives up, and says why in the command's words", async (line, reason) => {
    const { status, stdout, stderr } = await run(`${line} --format json`);
    expect([status, JSON.parse(stdout)[0].value, linesOf(stderr).length]).toEqual([1, "gave up", 1]);
    expect(stderr).toMatch(reason);
    expect(stderr).not.toMatch(/\bf\b|maxEvaluations|findRoot|sumSeries|bracket|option|\.\./);
  });

  test.each([
    ["integrate e^-2x 0 1", /'e\^-2x' is ambiguous; write '.+' or '.+'/],
    ["integrate x 0 1/2pi", /the upper limit.*ambiguous/],
    ["integrate x 0 0,5", /decimals take a point/],
    ["integrate x 0 1e999", /beyond the range/],
    ["integrate x^2 + 1 0 1", /quotes around an expression/],
    ["integrate -x 0 1 --tol 1", /unknown option '--tol'/],
    ["sum 1/n^2", /needs --from/],
    ["sum n --from 1.5", /--from must be an integer/],
    ["sum n --from 9 --to 1", /--to 1 is below --from 9/],
    ["sum n --from 1 --to 1e9", /1,000,000,000 terms/],
    ["root x^2+1 0 1", /must change sign between the two ends, but it is 1 at x = 0 and 2 at x = 1/],
    ["root x -inf 1", /the first end must be finite/],
  ])("%s is misuse", async (line, message) => {
    const { status, stdout, stderr } = await run(line);
    expect([status, stdout, linesOf(stderr).length]).toEqual([2, "", 1]);
    expect(stderr).toMatch(message);
  });

  test.each(["integrate", "sum", "root"])("the help of %s fits 80 columns, and its examples run", async (name) => {
    const lines = linesOf(await output(`${name} --help`));
    expect(lines.filter((line) => line.length > 80)).toEqual([]);
    const examples = lines.slice(lines.indexOf("Examples:") + 1);
    for (const example of examples) expect(await output(example.replace("lemniscate", ""))).toMatch(/value/);
  });
});

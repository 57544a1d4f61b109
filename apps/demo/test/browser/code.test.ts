// The code that a view shows is copied, bundled against the packages and run. It runs in the same browser, because
// engines differ in the last bit of Math.sin, and here the numbers must match exactly.
import { join } from "node:path";
import { build, type Rolldown } from "vite";
import { expect, test } from "vitest";
import { blankPage, open, ROOT } from "./site";

async function bundled(source: string) {
  const entry = join(ROOT, "copied.js");
  const [{ output }] = (await build({
    configFile: false,
    root: ROOT,
    logLevel: "error",
    plugins: [
      {
        name: "copied",
        enforce: "pre",
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? source : null),
      },
    ],
    build: { write: false, minify: false, lib: { entry, formats: ["es"] } },
  })) as Rolldown.RolldownOutput[];
  return output[0].code;
}

async function numbersPrintedBy(source: string) {
  const page = await blankPage();
  const printed: string[] = await page.evaluate(`{
    const printed = [];
    const add = (x) => (typeof x === "number" ? printed.push(String(x)) : Object.values(x).forEach(add));
    const console = { log: (...values) => add(values) };
    { ${await bundled(source)} }
    printed;
  }`);
  await page.close();
  return printed;
}

test.each([
  "four-ways",
  "four-ways?kind=Pi&n=-2&form=mc&modulus=1e-9&tolerance=1e-8",
  "four-ways?kind=E&form=m&modulus=0.3",
  "polynomials",
  "polynomials?family=jacobi&alpha=-0.5&beta=3&n=12&x=-0.25&scaling=weighted",
  "quadrature",
  "quadrature?rule=laguerre&alpha=2.5&weights=scaled&f=-x^2*exp(-abs(x-1))&a=-inf&b=inf&points=1",
  "quadrature?rule=chebyshev3&n=5&f=1/x&b=1",
  "quadrature?rule=hermiteE&weights=normalized",
  "quadrature?f=K(k=x) sec x legendre(2,x) sn(x,m=1/2)&b=1",
  "series",
  "series?term=(-5)^j/j!&from=2&by=wynnEpsilon&g=3.9x*(1-x)&start=pi/5&acceleration=anderson",
  "pendulum",
  "pendulum?amplitude=179.9999&length=0.25&gravity=1.62",
  "ellipse?a=2&b=7&n=9",
  "harmonics",
  "harmonics?l=9&m=-4&part=abs&polar=120&n=6&frequency=-2&angle=-75",
])("the code of %s prints the numbers on the page", async (route) => {
  const page = await open(route, { permissions: ["clipboard-read", "clipboard-write"] });
  const benches = await page.locator(".results").all();
  expect(benches.length).toBeGreaterThan(0);
  for (const bench of benches) {
    await bench.getByRole("button", { name: "Copy code" }).click();
    await bench.getByRole("button", { name: "Copied" }).waitFor();
    const source = await page.evaluate(() => navigator.clipboard.readText());
    expect(source).toBe(await bench.locator("pre").textContent());

    const shown = await bench.locator("data").evaluateAll((all: HTMLDataElement[]) => all.map(({ value }) => value));
    const headlines = await bench
      .locator(".main data")
      .evaluateAll((all: HTMLDataElement[]) => all.map(({ value }) => value));
    const printed = await numbersPrintedBy(source);
    expect(printed.length).toBeGreaterThanOrEqual(3);
    expect(printed.filter((number) => !shown.includes(number))).toEqual([]);
    expect(headlines.filter((number) => !printed.includes(number))).toEqual([]);
  }
});

import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { address, blankPage, box, faults, open, ROOT, settled } from "./site";

const ASSETS = join(ROOT, "dist", "assets");
const scriptNamed = (name: string) => readFileSync(join(ASSETS, name), "utf8");

/** One of the reader's messages, which marks the script that holds the parser. */
const PARSER = "This is nested too deeply";

test("the first view loads under 250 KB of gzipped script, its worker included, and the parser comes later", async () => {
  const page = await blankPage();
  const fetched = new Set<string>();
  page.context().on("request", (request) => request.url().endsWith(".js") && fetched.add(basename(request.url())));
  await page.goto(address(), { waitUntil: "networkidle" });
  await settled(page);

  const scripts = [...fetched].map(scriptNamed);
  const bytes = scripts.reduce((sum, script) => sum + gzipSync(script).length, 0);
  console.info(`The first view loads ${bytes} bytes of gzipped script.`);
  expect(fetched).toContain(basename(page.workers()[0].url()));
  expect(bytes).toBeLessThan(250_000);
  expect(scripts.some((script) => script.includes(PARSER))).toBe(false);

  await page.getByRole("link", { name: "Quadrature" }).click();
  await box(page, "Integrand f(x)").waitFor();
  expect([...fetched].map(scriptNamed).some((script) => script.includes(PARSER))).toBe(true);
});

test("the page's own policy forbids running text, on a host that sends no header", async () => {
  const page = await blankPage();
  await page.route(address(), (route) => route.fulfill({ path: join(ROOT, "dist", "index.html") }));
  // Code that the test tools evaluate is exempt from the policy, so the attempt is served as a script of the site.
  const body = `try { document.title = new Function("return 'ran'")(); } catch (error) { document.title = error.name; }`;
  await page.route("**/probe.js", (route) => route.fulfill({ body, contentType: "text/javascript" }));
  await page.goto(address("quadrature"));
  await settled(page);
  expect(faults).toEqual([]);

  await page.evaluate(
    () => void document.head.append(Object.assign(document.createElement("script"), { src: "probe.js" })),
  );
  await expect.poll(() => page.title()).toBe("EvalError");
  faults.length = 0;
});

test("the workers, which evaluate the expressions, are under the policy too", async () => {
  const page = await open("quadrature");
  expect(page.workers()).toHaveLength(2);
  for (const worker of page.workers()) {
    const policy = (await page.request.get(worker.url())).headers()["content-security-policy"];
    expect(policy).toContain("default-src 'self';");
    expect(policy).not.toContain("unsafe");
  }
});

test("no script so much as mentions eval or the Function constructor", () => {
  const scripts = readdirSync(ASSETS).filter((name) => name.endsWith(".js"));
  expect(scripts.length).toBeGreaterThan(10);
  // Ohm's classes define a method of that name, as eval(e){…}, which is not a call.
  expect(scripts.filter((name) => /(?<![\w$.])(eval|Function)\s*\((?!\w\)\{)/.test(scriptNamed(name)))).toEqual([]);
});

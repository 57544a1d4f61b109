import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { address, blankPage, box, choose, enter, faults, messageFor, open, readout, settled } from "./site";

describe("the URL", () => {
  test("follows the controls, and restores them", async () => {
    const page = await open("quadrature");
    await choose(page, "Normalized");
    await enter(page, { "Order n": "9", "Integrand f(x)": "x^2 + 1", To: "3" });
    await expect.poll(() => page.url()).toContain("b=3");

    const restored = await open(page.url().split("#/")[1]);
    expect(await box(restored, "Integrand f(x)").inputValue()).toBe("x^2 + 1");
    expect(await restored.getByRole("radio", { name: "Normalized" }).isChecked()).toBe(true);
    expect(await readout(restored, "Nodes")).toBe(9);
    expect(await readout(restored, "Integral")).toBeCloseTo(12, 12);
  });

  test("keeps a view as it was left, by its tab and by Back", async () => {
    const page = await open("pendulum");
    await enter(page, { "Amplitude (°)": "33" });
    for (const comeBack of [() => page.goBack(), () => page.getByRole("link", { name: "Pendulum" }).click()]) {
      await page.getByRole("link", { name: "Polynomials" }).click();
      await box(page, "Degree n").waitFor();
      await comeBack();
      expect(await box(page, "Amplitude (°)").inputValue()).toBe("33");
    }
  });

  test("is what Copy link copies", async () => {
    const page = await open("pendulum", { permissions: ["clipboard-read", "clipboard-write"] });
    await enter(page, { "Length (m)": "2" });
    await page.getByRole("button", { name: "Copy link" }).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(address("pendulum?length=2"));
  });

  test("gets a message for each bad part, and a working page", async () => {
    const page = await open("polynomials?family=constructor&n=%ZZ&colour=red");
    expect(await messageFor(page.getByLabel("Family"))).toContain("“constructor”, which is not one of the choices");
    expect(await messageFor(box(page, "Degree n"))).toContain("“ZZ” is not known");
    expect(await page.getByRole("alert").innerText()).toContain("“colour”");
    await page.getByLabel("Family").selectOption("legendre");
    await enter(page, { "Degree n": "2" });
    expect(await readout(page, "P₂(0.5)")).toBe(-0.125);

    const lost = await open("nowhere");
    expect(await lost.getByRole("alert").innerText()).toContain("no view called “nowhere”");
    expect(await readout(lost, "ellipticK")).toBeGreaterThan(2);
  });
});

describe("typed maths", () => {
  test("is read in every kind of field", async () => {
    const page = await open("quadrature");
    for (const [f, to, value] of [
      ["\\frac{1}{1+x^2}", "Inf", Math.PI / 2],
      ["sin²x", "180°", Math.PI / 2],
      ["xe^x + |X| + √x", "1", 13 / 6],
      ["K(m = x)", "1,0", 2],
    ] as const) {
      await enter(page, { "Integrand f(x)": f, To: to });
      expect(await readout(page, "Integral")).toBeCloseTo(value, 8);
    }

    const figures = (page: Page) => page.locator(".main data").allTextContents();
    const pendulum = await open("pendulum");
    await enter(pendulum, { "Amplitude (°)": "30°", "Gravity (m/s²)": "1,62", "Length (m)": "1/4" });
    const plain = await figures(await open("pendulum?amplitude=30&gravity=1.62&length=0.25"));
    expect(plain.length).toBeGreaterThan(0);
    expect(await figures(pendulum)).toEqual(plain);
  });

  test("takes n as an index, and a refusal names the control", async () => {
    const page = await open("series");
    await enter(page, { "Term a(j)": "1/n²" });
    expect(await page.locator(".refusal").first().innerText()).toContain("a(0) is infinite. Check “First j”.");
    await enter(page, { "First j": "1" });
    expect(await readout(page, "Sum")).toBeCloseTo(Math.PI ** 2 / 6, 10);
  });
});

describe("bad input", () => {
  test.each([
    ["four-ways", "Modulus k", ["1", "-0.1", "", "1e999"], /at least 0 and below 1/],
    ["pendulum", "Length (m)", ["abc"], /“abc” is not known/],
    ["polynomials", "Degree n", ["2.5", "-1", "1e9"], /whole number/],
    ["quadrature", "Integrand f(x)", ["sin(", "y", "x = 1", "x.constructor", ""], /\w+.*\.$/],
    ["quadrature", "To", ["x", "0/0"], /not known|not a real number/],
    ["quadrature", "Known trouble spots", ["7"], /between “From” and “To”/],
    ["series", "Term a(j)", ["1/x"], /Use j/],
    ["pendulum", "Amplitude (°)", ["180", "0"], /below 180/],
  ])("in %s, %s gets a message and keeps the last results", async (view, label, texts, message) => {
    const page = await open(view);
    const field = box(page, label);
    const [good, figures] = [await field.inputValue(), await page.locator(".results data").allTextContents()];
    for (const text of texts) {
      await enter(page, { [label]: text });
      expect(await messageFor(field)).toMatch(message);
      expect(await field.getAttribute("aria-invalid")).toBe("true");
      expect(await page.locator(".results.stale").count()).toBe(1);
      expect(await page.locator(".results data").allTextContents()).toEqual(figures);
    }
    await enter(page, { [label]: good });
    expect(await messageFor(field)).toBe("");
    expect(await page.locator(".stale").count()).toBe(0);
  });

  test("markup stays text", async () => {
    const markup = "<b id=typed>x</b>";
    const text = encodeURIComponent(markup);
    const page = await open(`quadrature?f=${text}&rule=${text}&${text}=1`);
    expect(await box(page, "Integrand f(x)").inputValue()).toBe(markup);
    expect(await messageFor(page.getByLabel("Rule", { exact: true }))).toContain(markup);
    expect(await page.getByRole("alert").innerText()).toContain(markup);
    expect(await page.locator("#typed").count()).toBe(0);
  });

  test.each([
    "four-ways?modulus=0",
    "four-ways?form=kc&modulus=1e-300&kind=Pi&n=-1e6&tolerance=1e-15&limit=10",
    "polynomials?n=0",
    "polynomials?family=hermite&n=200&x=1e6",
    "polynomials?family=jacobi&alpha=100&beta=-0.999999&n=1&scaling=weighted",
    "quadrature?n=1&axis=log&f=0&a=2&b=2",
    "quadrature?rule=laguerre&alpha=100&n=500&axis=log&f=sqrt(-1-x^2)",
    "quadrature?f=exp(x)&a=1e308&b=-1e308",
    "quadrature?f=1&a=inf&b=inf",
    "series?term=1/j&g=x&start=0",
    "series?term=j!^2&terms=100&g=log(x)&start=-1e308",
    "series?term=0&g=1/0",
    "pendulum?amplitude=179.99999999999997&length=0.01&gravity=1000",
  ])("the extreme %s still draws", async (route) => {
    const page = await open(route);
    expect(await page.locator(".notice, .temml-error, path[d*=NaN]").allTextContents()).toEqual([]);
    expect(await page.locator("pre").count()).toBe(await page.locator(".workbench").count());
  });
});

test.each([
  ["view", /could not be shown/],
  ["worker", /could not be loaded/],
])("a %s that fails to load gets a message", async (part, message) => {
  const page = await blankPage();
  await page.context().route(`**/${part}-*.js`, (route) => route.fulfill({ status: 404 }));
  await page.goto(address());
  expect(await page.getByRole("alert").innerText()).toMatch(message);
  expect(faults.splice(0).filter((fault) => !fault.includes("404"))).toEqual([]);
});

test("long work shows that it is running, leaves the page alive, and is dropped for new input", async () => {
  const page = await blankPage();
  // With this in front of it, the real worker never finishes one particular job.
  const stall = `addEventListener("message", ({ data }) => { while (data.modulus === 0.25); });`;
  await page.context().route("**/worker-*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: stall + (await response.text()) });
  });
  await page.goto(address());
  await settled(page);
  const [first] = page.workers();

  await box(page, "Modulus k").fill("0.25");
  expect(await page.getByRole("status").innerText()).toBe("Computing");
  await enter(page, { "Modulus k": "0" });
  expect(await readout(page, "ellipticK")).toBe(Math.PI / 2);
  expect(await page.getByRole("status").innerText()).toBe("");
  await expect.poll(() => page.workers().includes(first)).toBe(false);
});

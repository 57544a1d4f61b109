import { expect, test } from "vitest";
import { box, enter, messageFor, open, readout, settled } from "./site";

test("ambiguous text that is typed gets a question, and a button for each reading", async () => {
  const page = await open("quadrature?b=inf&f=e^-x");
  const field = box(page, "Integrand f(x)");
  await enter(page, { "Integrand f(x)": "e^-2x" });
  expect(await messageFor(field)).toBe("This could mean e^(-2)*x or e^(-2*x). Which is it?");
  expect(await page.locator(".results.stale").count()).toBe(1);
  await page.getByRole("button", { name: "e^(-2*x)", exact: true }).click();
  await settled(page);
  expect(await field.inputValue()).toBe("e^(-2*x)");
  await expect.poll(() => readout(page, "Integral")).toBeCloseTo(0.5, 9);

  await enter(page, { To: "1,000" });
  expect(await page.getByRole("group", { name: "Readings of To" }).getByRole("button").allTextContents()).toEqual([
    "1000",
    "1",
  ]);
});

test("ambiguous text in an address keeps its meaning, and says what that is", async () => {
  const page = await open("quadrature?f=e^-2x&b=1/2pi&points=0,1");
  expect(await readout(page, "Integral")).toBeCloseTo((Math.exp(-2) * Math.PI ** 2) / 8, 9);
  expect(await page.getByText("Read as").allTextContents()).toEqual([
    "Read as e^(-2)*x",
    "Read as (1/2)*pi",
    "Read as 0, 1",
  ]);
  expect(await page.locator(".stale").count()).toBe(0);
});

test("the first view fetches the reader when a formula is typed", async () => {
  const page = await open("four-ways");
  await enter(page, { "Modulus k": "sin 45°" });
  await expect.poll(() => readout(page, "ellipticK")).toBeCloseTo(1.8540746773013719, 13);
});

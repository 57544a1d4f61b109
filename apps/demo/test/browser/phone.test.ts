import type { Locator } from "playwright-core";
import { expect, test } from "vitest";
import { address, box, open, settled, VIEWS } from "./site";

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** So much of a picture must be on the screen for it to count, in pixels. */
const GLIMPSE = 150;

function edges(element: Locator) {
  return element.evaluate((one) => {
    const { right, top, bottom } = one.getBoundingClientRect();
    return { right, top, bottom };
  });
}

test("every tab is in reach, and puts its first picture and a control on the first screen", async () => {
  const page = await open("", PHONE);
  const tabs = await page.getByRole("navigation").getByRole("link").all();
  expect(tabs.length).toBeGreaterThanOrEqual(VIEWS.length);
  for (const tab of tabs) {
    const name = await tab.innerText();
    expect((await edges(tab)).right, name).toBeLessThanOrEqual(PHONE.viewport.width);
    await tab.tap();
    await expect.poll(() => tab.getAttribute("aria-current")).toBe("page");
    await settled(page);
    const picture = await edges(page.locator("main :is(svg, canvas)").first());
    expect(picture.top + GLIMPSE, name).toBeLessThan(PHONE.viewport.height);
    const control = await edges(page.locator("main :is(input, select)").first());
    expect(control.bottom, name).toBeLessThan(PHONE.viewport.height);
  }
});

test("the integrand stands above its picture, and the lesser controls below", async () => {
  const page = await open("quadrature", PHONE);
  const picture = await edges(page.getByRole("img", { name: "The integrand" }));
  expect((await edges(box(page, "Integrand f(x)"))).bottom).toBeLessThan(picture.top);
  expect((await edges(box(page, "Tolerance"))).top).toBeGreaterThan(picture.bottom);
});

test("the header links to the manual beside the page", async () => {
  const page = await open("pendulum", PHONE);
  const link = page.getByRole("link", { name: "Manual" });
  expect(await link.evaluate(({ href }: HTMLAnchorElement) => href)).toBe(`${address()}manual/`);
  expect((await edges(link)).bottom).toBeLessThan((await edges(page.getByRole("navigation"))).bottom);
});

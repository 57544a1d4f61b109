import axe from "axe-core";
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { box, open, readout, settled, VIEWS } from "./site";

const SCREENS = [
  { name: "a light desktop", viewport: { width: 1280, height: 900 }, colorScheme: "light" },
  { name: "a dark phone", viewport: { width: 360, height: 740 }, colorScheme: "dark" },
] as const;

describe.each(SCREENS)("on $name", ({ viewport, colorScheme }) => {
  test.each(VIEWS)("%s fits, labels its axes and passes axe", async (view) => {
    const page = await open(view, { viewport, colorScheme });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(viewport.width);

    const charts = await page.locator(".chart svg").count();
    expect(charts).toBeGreaterThan(view === "explorer" ? 0 : 1);
    for (const axis of "xy") expect(await page.locator(`[aria-label="${axis}-axis label"] text`).count()).toBe(charts);

    await page.evaluate(axe.source);
    const { violations }: axe.AxeResults = await page.evaluate("axe.run({ preload: false })");
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  });
});

describe("the keyboard", () => {
  async function tabTo(page: Page, selector: string) {
    for (let presses = 0; presses < 40; presses++) {
      await page.keyboard.press("Tab");
      if (await page.locator(selector).and(page.locator(":focus")).count()) return;
    }
    throw new Error(`Tab never reached ${selector}`);
  }

  test.each(VIEWS)("reaches every control of %s, with a visible focus", async (view) => {
    const page = await open(view);
    const controls = page.locator("a, button, select, input:not([type=radio]), input:checked");
    const count = await controls.count();
    const stops = count + (await page.locator('[tabindex="0"]').count());
    const reached = new Set<number>();
    for (let presses = 0; presses < stops; presses++) {
      await page.keyboard.press("Tab");
      const ringed = await controls.evaluateAll((all) =>
        all.findIndex((one) => one === document.activeElement && getComputedStyle(one).outlineStyle !== "none"),
      );
      if (ringed >= 0) reached.add(ringed);
    }
    expect(reached.size).toBe(count);
  });

  test("alone drives the slider to its end, changes the kind and opens another view", async () => {
    const page = await open("");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    expect(await page.locator(":focus").innerText()).toBe("Four ways to K");

    await tabTo(page, "[type=range]");
    await page.keyboard.press("ArrowRight");
    expect(await box(page, "Modulus k").inputValue()).toBe("0.91");
    await page.keyboard.press("End");
    await tabTo(page, 'fieldset:has(legend:text-is("Kind")) input');
    await page.keyboard.press("ArrowRight");
    await settled(page);
    expect(await box(page, "Modulus k").inputValue()).toBe("0.999999999999999");
    expect(await readout(page, "ellipticE")).toBeCloseTo(1, 12);

    await tabTo(page, 'a[href="#/pendulum"]');
    await page.keyboard.press("Enter");
    await box(page, "Amplitude (°)").waitFor();
    expect(await page.title()).toContain("pendulum");
  });
});

describe("motion", () => {
  const angle = (page: Page) => page.locator(".bob").last().getAttribute("transform");

  test("starts by itself", async () => {
    const page = await open("pendulum", { reducedMotion: "no-preference" });
    const before = await angle(page);
    await expect.poll(() => angle(page)).not.toBe(before);
  });

  test("waits for Play where less of it is asked for", async () => {
    const page = await open("pendulum", { reducedMotion: "reduce" });
    const before = await angle(page);
    await page.waitForTimeout(300);
    expect(await angle(page)).toBe(before);
    await page.getByRole("button", { name: "Play" }).press("Space");
    await expect.poll(() => angle(page)).not.toBe(before);
  });
});

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import axe from "axe-core";
import type { BrowserContextOptions, Page } from "playwright-core";
import { expect, test } from "vitest";
import { address, blankPage, ROOT, settled } from "./site";

const DIST = join(ROOT, "dist");
const PAGES = readdirSync(join(DIST, "manual"), { recursive: true, encoding: "utf8" }).filter((name) =>
  name.endsWith(".html"),
);
const PHONE = { viewport: { width: 390, height: 800 } };

async function openManual(path = "", options?: BrowserContextOptions) {
  const page = await blankPage(options);
  await page.goto(`${address()}manual/${path}`);
  return page;
}

const searchBox = (page: Page) => page.getByRole("searchbox", { name: "Search the manual" });
const results = (page: Page) => page.getByRole("search").getByRole("link");

test("search finds legendre.evaluate, under any path on a host that sends no header", async () => {
  const page = await blankPage();
  const base = `${address()}some/folder/`;
  await page.route("**/*", (route) => route.fulfill({ path: join(DIST, route.request().url().replace(base, "")) }));
  await page.goto(`${base}manual/docs/install.html`);
  expect(await page.locator("meta[http-equiv]").getAttribute("content")).toContain("default-src 'self';");

  await searchBox(page).fill("legendre.evaluate");
  await results(page).first().click();
  await page.waitForURL(`${base}manual/docs/api/orthopoly.html#familyevaluate`);
  const heading = page.locator(":target");
  expect(await heading.textContent()).toBe("Family.evaluate()");
  await expect.poll(async () => (await heading.boundingBox())?.y).toSatisfy((y: number) => y > 56 && y < 200);
});

test("search works by keyboard, forgives a slip, and says when it finds nothing", async () => {
  const page = await openManual();
  await searchBox(page).fill("<b>qqqq</b>");
  await page.getByRole("status").getByText("Nothing found.").waitFor();
  await searchBox(page).fill("gaussHermit");
  await results(page).first().waitFor();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.waitForURL("**/gauss-quadrature.html#gausshermite");
  await searchBox(page).fill("ellipticK");
  await page.keyboard.press("Enter");
  await page.waitForURL("**/elliptic.html#elliptick");
});

test("on a phone the menu opens, and the header leads back to the demo", async () => {
  const page = await openManual("", PHONE);
  await page.getByRole("button", { name: "Menu" }).click();
  await page.getByRole("navigation").getByRole("link", { name: "Architecture" }).click();
  await page.locator("svg.diagram").getByText("SIMD kernel").waitFor();
  await page.getByRole("banner").getByRole("link", { name: "Demo" }).click();
  await settled(page);
});

test("no link or image is dead, and no page has inline script or style", async () => {
  const page = await blankPage();
  const found = new Map<string, { ids: string[]; links: string[] }>();
  for (const name of PAGES) {
    const file = join(DIST, "manual", name);
    const html = readFileSync(file, "utf8");
    expect(html, name).not.toMatch(/<style|<script(?![^>]* src=)|<[^>]* (style|on\w+)=/);
    const parsed = await page.evaluate((text) => {
      const tree = new DOMParser().parseFromString(text, "text/html");
      const values = (attribute: string) =>
        [...tree.querySelectorAll(`[${attribute}]`)].map((node) => node.getAttribute(attribute) ?? "");
      return { ids: values("id"), links: [...values("href"), ...values("src")] };
    }, html);
    found.set(file, parsed);
  }
  const dead = [...found].flatMap(([file, { links }]) =>
    links
      .filter((link) => {
        if (link.startsWith("https://")) return false;
        const url = new URL(link, pathToFileURL(file));
        const target = fileURLToPath(url);
        if (link === "" || !target.startsWith(DIST) || !existsSync(target)) return true;
        if (target === join(DIST, "index.html")) return false;
        return url.hash !== "" && !found.get(target)?.ids.includes(decodeURIComponent(url.hash.slice(1)));
      })
      .map((link) => `${file}: ${link}`),
  );
  expect(found.size).toBeGreaterThan(30);
  expect(dead).toEqual([]);
});

test("every written page fits a phone, shows its images and keeps to the policy", async () => {
  const page = await blankPage(PHONE);
  for (const name of PAGES.filter((name) => !name.startsWith("source"))) {
    await page.goto(`${address()}manual/${name}`);
    const seen = await page.evaluate(() => ({
      width: document.documentElement.scrollWidth,
      broken: [...document.images].filter((image) => image.naturalWidth === 0).map((image) => image.src),
    }));
    expect(seen, name).toEqual({ width: PHONE.viewport.width, broken: [] });
  }
});

test.each(["light", "dark"] as const)("axe finds no fault in the %s theme", async (colorScheme) => {
  const page = await openManual("", { colorScheme });
  await searchBox(page).fill("nome");
  await results(page).first().waitFor();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
});

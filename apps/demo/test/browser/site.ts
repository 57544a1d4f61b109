// Serves the production build and drives it. Every test also fails on a console error or a request to another origin.
import { fileURLToPath } from "node:url";
import type { Browser, BrowserContext, BrowserContextOptions, Locator, Page } from "playwright-core";
import { preview, type PreviewServer } from "vite";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchChromium } from "./chromium";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const VIEWS = [
  "four-ways",
  "explorer",
  "polynomials",
  "quadrature",
  "series",
  "pendulum",
  "ellipse",
  "harmonics",
];

let server: PreviewServer;
let browser: Browser;
let contexts: BrowserContext[] = [];

/** What has gone wrong in this test so far. One that provokes a fault on purpose takes it out. */
export const faults: string[] = [];

beforeAll(async () => {
  server = await preview({ root: ROOT, preview: { port: 0 }, logLevel: "error" });
  browser = await launchChromium();
});

afterEach(async () => {
  await Promise.all(contexts.map((context) => context.close()));
  contexts = [];
  expect(faults.splice(0)).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

export function address(route = "") {
  return `${server.resolvedUrls?.local[0]}${route && "#/"}${route}`;
}

export async function blankPage(options: BrowserContextOptions = {}) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 900 },
    reducedMotion: "reduce",
    ...options,
  });
  contexts.push(context);
  context.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on("request", (request) => {
    if (new URL(request.url()).origin !== new URL(address()).origin) faults.push(`Request to ${request.url()}`);
  });
  return context.newPage();
}

/** Waits until a view is there and no computation is running. */
export async function settled(page: Page) {
  await page.locator(".results").first().waitFor({ state: "attached" });
  await expect.poll(() => page.locator('[aria-busy="true"]').count()).toBe(0);
}

export async function open(route: string, options?: BrowserContextOptions) {
  const page = await blankPage(options);
  await page.goto(address(route));
  await settled(page);
  return page;
}

export function box(page: Page, label: string) {
  return page.getByRole("textbox", { name: label, exact: true });
}

export async function enter(page: Page, texts: Record<string, string>) {
  for (const [label, text] of Object.entries(texts)) await box(page, label).fill(text);
  await settled(page);
}

export async function choose(page: Page, name: string) {
  await page.getByRole("radio", { name, exact: true }).check();
  await settled(page);
}

/** The figure under a label, as a person would read it off the page. */
export async function readout(scope: Page | Locator, label: string) {
  const figure = scope.locator(`dt:text-is("${label}") + dd data`).first();
  return Number((await figure.innerText()).replaceAll(",", ""));
}

/** The text of a table, row by row, without its heading. */
export function tableText(page: Page, name: string) {
  const rows = page.getByRole("group", { name, exact: true }).locator("tbody tr:not(.remark)");
  return rows.evaluateAll((all) => all.map((row) => [...row.children].map((cell) => cell.textContent)));
}

/** The message that is tied to a control. */
export async function messageFor(control: Locator) {
  const id = await control.getAttribute("aria-describedby");
  return control.page().locator(`[id="${id}"]`).textContent();
}

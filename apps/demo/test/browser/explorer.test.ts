import axe from "axe-core";
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { box, choose, enter, messageFor, open, settled } from "./site";

const frameOf = (page: Page) => page.getByRole("application", { name: "Pan and zoom" });
const readings = (page: Page) => page.locator(".readings data").allTextContents();
const numberIn = async (page: Page, label: string) => Number(await box(page, label).inputValue());
const range = async (page: Page, axis: string) => [
  await numberIn(page, `${axis} from`),
  await numberIn(page, `${axis} to`),
];

/** The place on the screen at these shares of the frame, from its top left corner. */
async function placeAt(page: Page, across: number, down: number) {
  const { x, y, width, height } = await frameOf(page).boundingBox();
  return { x: x + across * width, y: y + down * height };
}

function pixelAt(page: Page, across: number, down: number) {
  const read = (canvas: HTMLCanvasElement, [x, y]: number[]) => {
    // It is read from a copy, since Chromium warns of repeated reads from a canvas that is on show.
    const copy = new OffscreenCanvas(1, 1).getContext("2d");
    copy.drawImage(canvas, -Math.floor(x * canvas.width), -Math.floor(y * canvas.height));
    return [...copy.getImageData(0, 0, 1, 1).data];
  };
  return page.locator("canvas").evaluate(read, [across, down]);
}

describe("the readout", () => {
  test("gives the digits that are asked for, with code for them, and says when it has only doubles", async () => {
    const page = await open("explorer");
    await page.getByRole("combobox", { name: "Function" }).selectOption("ellipticK");
    await choose(page, "m");
    await enter(page, { "Read at m": "0.5", Digits: "40" });
    // mpmath: ellipk(1/2).
    expect(await readings(page)).toEqual(["1.854074677301371918433850347195260046218"]);
    expect(await page.locator("pre").innerText()).toContain('ellipticK({ m: "0.5" }, { digits: 40 })');
    await page.getByText("Correctly rounded to 40 digits").waitFor();

    await page.getByRole("combobox", { name: "Function" }).selectOption("chebyshevT");
    await enter(page, { n: "2; 3", "Read at x": "2" });
    expect(await readings(page)).toEqual(["7", "26"]);
    await page.getByText("Computed in doubles").waitFor();
  });

  test("drops a long computation for a newer one", async () => {
    const page = await open("explorer?fn=ellipticPiInc&k=0.1;0.2;0.3;0.4;0.5;0.6;0.7;0.8");
    await box(page, "Digits").fill("10000");
    await page.getByText("Computing").waitFor();
    await enter(page, { Digits: "3", k: "0", n: "0" });
    expect(await readings(page)).toEqual(["1.00"]);
  });
});

describe("moving about", () => {
  test("by mouse pans, zooms and picks, and the address holds the result", async () => {
    const page = await open("explorer?from=0&to=10");
    const [start, end] = [await placeAt(page, 0.7, 0.5), await placeAt(page, 0.5, 0.5)];
    await page.mouse.move(start.x, start.y);
    await page.mouse.down();
    await page.mouse.move(end.x, end.y, { steps: 4 });
    await page.mouse.up();
    expect(await range(page, "u")).toEqual([expect.closeTo(2, 1), expect.closeTo(12, 1)]);

    await page.mouse.wheel(0, -300);
    await expect.poll(() => range(page, "u")).toEqual([expect.closeTo(4.5, 1), expect.closeTo(9.5, 1)]);
    await page.mouse.click(end.x, end.y);
    expect(await numberIn(page, "Read at u")).toBeCloseTo(7, 1);

    await expect.poll(() => page.url()).toContain("&u=");
    const before = await range(page, "u");
    await page.reload();
    await settled(page);
    expect(await range(page, "u")).toEqual(before);
    await page.getByRole("button", { name: "Reset" }).click();
    expect(await range(page, "u")).toEqual([0, 14]);
  });

  test("by keyboard", async () => {
    const page = await open("explorer?from=0&to=15");
    for (const key of ["ArrowRight", "+", "Enter"]) await frameOf(page).press(key);
    expect(await range(page, "u")).toEqual([4, 14]);
    expect(await numberIn(page, "Read at u")).toBe(9);
    await frameOf(page).press("0");
    expect(await range(page, "u")).toEqual([0, 14]);
  });

  test("by a pinch", async () => {
    const page = await open("explorer?from=0&to=8", { viewport: { width: 390, height: 844 }, hasTouch: true });
    const session = await page.context().newCDPSession(page);
    const fingers = (apart: number) => Promise.all([-1, 1].map((side) => placeAt(page, 0.5 + (side * apart) / 2, 0.3)));
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: await fingers(0.3) });
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: await fingers(0.6) });
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(() => range(page, "u")).toEqual([expect.closeTo(2, 1), expect.closeTo(6, 1)]);
  });
});

test("the plane sharpens to the screen's pixels, and ends on the last function that was chosen", async () => {
  const page = await open("explorer?mode=plane");
  const choice = page.getByRole("combobox", { name: "Function" });
  for (const fn of ["carlsonRJ", "sigma", "p"]) await choice.selectOption(fn);
  await settled(page);
  const { width } = await frameOf(page).boundingBox();
  expect(await page.locator("canvas").getAttribute("width")).toBe(String(Math.ceil(width)));

  // ℘ has a pole at 0, where sn and σ have a zero. Beside it ℘ is about 1 / z², so positive along the real axis.
  expect(Math.min(...(await pixelAt(page, 0.5, 0.5)))).toBeGreaterThan(140);
  const [red, green] = await pixelAt(page, 0.55, 0.5);
  expect(red).toBeGreaterThan(1.3 * green);
});

test("bad input is named at its field, and a range without values says so", async () => {
  const page = await open("explorer?fn=ellipticK&from=2&to=3");
  await page.getByText("no finite real value").waitFor();
  await enter(page, { "k to": "1", Digits: "0" });
  expect(await messageFor(box(page, "k to"))).toBe("Enter a number above 2.");
  expect(await messageFor(box(page, "Digits"))).toContain("100,000");

  const strange = await open("explorer?mode=plane&fn=constructor&vary=toString&form=__proto__&u=1e999");
  expect(await messageFor(strange.getByRole("combobox", { name: "Function" }))).toContain("not one of the choices");
});

describe.each([
  { viewport: { width: 1280, height: 900 }, colorScheme: "light" },
  { viewport: { width: 390, height: 844 }, colorScheme: "dark" },
] as const)("at $viewport.width px in $colorScheme", (screen) => {
  test.each(["curves", "plane"])("the picture of %s is on the first screen, and axe passes", async (mode) => {
    const page = await open(`explorer?mode=${mode}&digits=1000`, screen);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(screen.viewport.width);
    expect((await placeAt(page, 0.5, 1)).y).toBeLessThan(screen.viewport.height);
    await page.evaluate(axe.source);
    const { violations }: axe.AxeResults = await page.evaluate("axe.run({ preload: false })");
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  });
});

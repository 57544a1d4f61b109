// Expected values are closed forms, or from mpmath at 40 digits.
import { readFile } from "node:fs/promises";
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { box, choose, enter, messageFor, open, readout, settled, tableText } from "./site";

describe("four ways", () => {
  test("all four methods reach K, E and Π", async () => {
    const page = await open("");
    await enter(page, { "Modulus k": "0.5" });
    const cases = [
      ["K", "ellipticK", 1.685750354812596],
      ["E", "ellipticE", 1.4674622093394272],
      ["Π", "ellipticPi", 2.4136715042011945],
    ] as const;
    for (const [kind, label, expected] of cases) {
      await choose(page, kind);
      expect(await readout(page, label)).toBeCloseTo(expected, 14);
      const rows = await tableText(page, "The four methods");
      expect(rows.map(([name]) => name)).toEqual(["Power series", "AGM", "Gauss-Chebyshev", "Gauss-Legendre"]);
      for (const [, value, , , work] of rows) {
        expect(Number(value)).toBeCloseTo(expected, 11);
        expect(work).toMatch(/^\d+ (terms|steps|nodes)$/);
      }
    }
    expect(await page.getByText("Gave up").count()).toBe(0);
  });

  test("k and m are shown together, and changing the form keeps the modulus", async () => {
    const page = await open("four-ways?modulus=0.6");
    expect(await page.locator(".equivalents dd").allInnerTexts()).toEqual(["0.6", "0.36", "0.8", "0.64"]);
    await choose(page, "m");
    expect(await box(page, "Modulus m").inputValue()).toBe("0.36");
    expect(await readout(page, "ellipticK")).toBeCloseTo(1.7507538029157526, 14);
  });

  test("near 1 the slow methods say that they gave up, and the AGM does not", async () => {
    const page = await open("four-ways?form=kc&modulus=1e-100");
    expect(await readout(page, "ellipticK")).toBeCloseTo(Math.log(4e100), 12);
    expect(await page.getByText("Gave up").count()).toBe(3);
    expect(Number((await tableText(page, "The four methods"))[1][1])).toBeCloseTo(Math.log(4e100), 9);
  });
});

describe("polynomials", () => {
  test("show the roots and the recurrence of the chosen family", async () => {
    const page = await open("polynomials");
    await enter(page, { "Degree n": "3" });
    expect(await readout(page, "P₃(0.5)")).toBe(-0.4375);
    const roots = (await tableText(page, "Roots")).map(([, root]) => Number(root));
    expect(roots).toEqual([-Math.sqrt(0.6), 0, Math.sqrt(0.6)].map((root) => expect.closeTo(root, 15)));

    await page.getByLabel("Family").selectOption("generalizedLaguerre");
    await enter(page, { "Exponent α": "2", "Degree n": "2", "Point x": "1" });
    expect(await readout(page, "L₂(1)")).toBe(2.5);
    expect(await tableText(page, "Recurrence coefficients")).toEqual([["2", "-0.5", "2.5", "1.5"]]);
  });

  test.each([
    "laguerre&n=10",
    "hermite&n=10",
    "laguerre&n=30",
    "hermiteE&n=25",
    "jacobi&alpha=20&n=12",
    "legendre&n=10",
  ])("of %s leave the axis visibly between each two roots", async (query) => {
    const page = await open(`polynomials?family=${query}`);
    const heights = await page.getByRole("img", { name: "with its roots" }).evaluate((svg) => {
      const roots = [...svg.querySelectorAll<SVGCircleElement>('[fill="var(--orange)"] circle')];
      const path = svg.querySelector('[stroke="var(--blue)"] path')?.getAttribute("d") ?? "";
      const curve = path
        .slice(1)
        .split("L")
        .map((point) => point.split(",").map(Number));
      return roots.slice(1).map(({ cx, cy }, i) => {
        const wave = curve.filter(([x]) => x > roots[i].cx.baseVal.value && x < cx.baseVal.value);
        return Math.max(...wave.map(([, y]) => Math.abs(y - cy.baseVal.value)));
      });
    });
    expect(heights).toHaveLength(Number(query.split("n=")[1]) - 1);
    expect(Math.min(...heights)).toBeGreaterThan(10);
  });
});

describe("quadrature", () => {
  async function saved(page: Page, name: string) {
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
    return { name: download.suggestedFilename(), text: await readFile(await download.path(), "utf8") };
  }

  test("a rule is listed, and saved as CSV and JSON", async () => {
    const page = await open("quadrature");
    await page.getByLabel("Rule", { exact: true }).selectOption("lobatto");
    await enter(page, { "Order n": "3" });
    const expected = [
      [-1, 1 / 3],
      [0, 4 / 3],
      [1, 1 / 3],
    ].map((row) => row.map((x) => expect.closeTo(x, 14)));
    expect((await tableText(page, "Nodes and weights")).map((row) => row.slice(1).map(Number))).toEqual(expected);

    const csv = await saved(page, "Save CSV");
    const [header, ...rows] = csv.text.trim().split("\n");
    expect([csv.name, header]).toEqual(["gauss-lobatto-3.csv", "node,weight"]);
    expect(rows.map((row) => row.split(",").map(Number))).toEqual(expected);

    await enter(page, { "Order n": "5000" });
    const json = JSON.parse((await saved(page, "Save JSON")).text);
    expect(json.nodes).toHaveLength(5000);
    expect(json.weights[0] * 5000 * 4999).toBeCloseTo(2, 13);
  });

  test("a typed integral gets a value, an error and a dot for each sample", async () => {
    const page = await open("quadrature");
    await enter(page, { "Integrand f(x)": "log(x) / sqrt(x)", To: "1" });
    const [value, error] = [await readout(page, "Integral"), await readout(page, "Error bound")];
    expect(Math.abs(value + 4)).toBeLessThanOrEqual(error);
    expect(error).toBeLessThan(1e-9);

    await enter(page, { "Integrand f(x)": "sin(x)^2", To: "pi/2" });
    expect(await readout(page, "Integral")).toBeCloseTo(Math.PI / 4, 12);
    const dots = page.getByRole("img", { name: "The place of each sample" }).locator("circle");
    expect(await dots.count()).toBe(await readout(page, "Samples"));

    await enter(page, { "Integrand f(x)": "e^-x^2", From: "-inf", To: "inf" });
    expect(await readout(page, "Integral")).toBeCloseTo(Math.sqrt(Math.PI), 10);

    await enter(page, { "Integrand f(x)": "1/x", From: "0", To: "1" });
    expect(await page.locator(".refusal").innerText()).toMatch(/Gave up.*diverge/);
  });
});

describe("series and fixed points", () => {
  test("acceleration finds what the partial sums have not", async () => {
    const page = await open("series");
    await enter(page, { "Term a(j)": "(-1)^j / (j + 1)" });
    expect(await readout(page, "Sum")).toBeCloseTo(Math.LN2, 12);
    const [terms, accelerated, partial] = (await tableText(page, "Partial and accelerated sums"))[0].map(Number);
    expect(terms).toBe(16);
    expect(accelerated).toBeCloseTo(Math.LN2, 12);
    expect(partial).toBeCloseTo(95549 / 144144, 14);
  });

  test("both cobwebs reach the golden ratio, the accelerated one sooner", async () => {
    const page = await open("series");
    await page.getByRole("button", { name: "Golden ratio" }).click();
    await settled(page);
    const cards = await page.locator(".card", { has: page.getByRole("img", { name: "Cobweb diagram" }) }).all();
    expect(cards).toHaveLength(2);
    for (const card of cards) expect(await readout(card, "Fixed point")).toBeCloseTo((1 + Math.sqrt(5)) / 2, 11);
    expect(await readout(cards[1], "Calls of g")).toBeLessThan((await readout(cards[0], "Calls of g")) / 2);
  });
});

describe("pendulum", () => {
  test("the period is right from small swings to nearly upright", async () => {
    const page = await open("pendulum?gravity=1");
    for (const [amplitude, period] of [
      ["1", 6.2833049322483125],
      ["90", 7.4162987092054875],
      ["179.999", 52.14169514375935],
    ] as const) {
      await enter(page, { "Amplitude (°)": amplitude });
      expect(await readout(page, "Exact period (s)")).toBeCloseTo(period, 9);
      expect(await readout(page, "Small-angle (s)")).toBeCloseTo(2 * Math.PI, 6);
    }
  });

  test("half a period on, the bob is on the other side", async () => {
    const page = await open("pendulum?amplitude=150");
    // The slider's 200 steps span two periods.
    await page.getByRole("slider", { name: "Time in seconds" }).fill("50");
    const turn = await page.locator(".bob").last().getAttribute("transform");
    expect(Number(turn?.match(/rotate\((.*)\)/)?.[1])).toBeCloseTo(150, 2);
  });
});

describe("ellipse", () => {
  test("equal arcs are equal, and equal steps of t are not", async () => {
    const page = await open("ellipse");
    await enter(page, { "Arcs n": "8" });
    expect(await readout(page, "Perimeter")).toBeCloseTo(23.013112595664843, 13);
    const rows = await tableText(page, "The evenly spaced points");
    expect(rows).toHaveLength(8);
    expect(Number(rows[1][1])).toBeCloseTo(0.965238892425815, 9);
    expect(await page.locator("figcaption").allInnerTexts()).toEqual([
      "Equal arcs: each is 2.87664 long",
      "Equal steps of t: from 2.14944 to 3.60384 long",
    ]);

    // The browser measures the arcs that are drawn, independently of the library.
    const drawn = await page.getByRole("img", { name: "Equal arcs: the ellipse" }).evaluate((svg) =>
      [...svg.querySelectorAll(".arcs")]
        .flatMap((arcs) => arcs.getAttribute("d")?.split(/(?=M)/) ?? [])
        .map((arc) => {
          const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
          path.setAttribute("d", arc);
          return path.getTotalLength();
        }),
    );
    expect(drawn).toHaveLength(8);
    expect(Math.max(...drawn) / Math.min(...drawn)).toBeLessThan(1.002);

    await enter(page, { "Semi-axis a": "2" });
    expect(await readout(page, "Perimeter")).toBeCloseTo(4 * Math.PI, 13);
  });
});

describe("harmonics", () => {
  /** The colour of a picture at (x, y) on the unit disc. */
  function colourAt(page: Page, name: string, x: number, y: number) {
    return page.getByRole("img", { name }).evaluate(
      (canvas: HTMLCanvasElement, [x, y]) => {
        const half = canvas.width / 2;
        // The pixel is read from a copy, because Chromium warns about repeated reads of one canvas.
        const copy = new OffscreenCanvas(1, 1).getContext("2d");
        copy?.drawImage(canvas, -Math.round(half * (1 + x)), -Math.round(half * (1 - y)));
        const [red, , blue, opacity] = copy?.getImageData(0, 0, 1, 1).data ?? [];
        return { signed: (Math.sign(blue - red) * opacity) / 255, red };
      },
      [x, y],
    );
  }

  test("a spherical harmonic has its value, and its signs on the sphere", async () => {
    const page = await open("harmonics");
    expect(await readout(page, "Re Y")).toBeCloseTo(-0.2518324308757051, 14);
    await choose(page, "Imaginary");
    expect(await readout(page, "Im Y")).toBeCloseTo(-0.14539552175676618, 14);

    // Seen from the x axis, Im Y₁¹ is proportional to −y, and y points to the right.
    await enter(page, { "Degree ℓ": "1", "Polar θ (°)": "90°", "Azimuth φ (°)": "0" });
    expect(await box(page, "Order m").inputValue()).toBe("1");
    expect((await colourAt(page, "on a sphere", 0.6, 0.3)).signed).toBeCloseTo(-0.6, 1);
    await choose(page, "Real");
    await enter(page, { "Order m": "0" });
    expect((await colourAt(page, "on a sphere", 0.6, 0.3)).signed).toBeCloseTo(0.3, 1);
  });

  test("a Zernike polynomial has its value, and follows the theme", async () => {
    const page = await open("harmonics?n=3&frequency=-1&rho=0.5&angle=30deg");
    // Coma is (3ρ³ − 2ρ) sin θ.
    expect(await readout(page, "Z")).toBeCloseTo(-0.3125, 14);
    const light = await colourAt(page, "on a disc", 0, -0.5);
    expect(light.signed).toBeCloseTo(0.625, 1);
    await page.emulateMedia({ colorScheme: "dark" });
    await expect.poll(async () => (await colourAt(page, "on a disc", 0, -0.5)).red).toBeGreaterThan(light.red);
  });

  test("an order that does not suit the degree gets a message, and a new degree mends it", async () => {
    const page = await open("harmonics?l=2&m=3&n=4&frequency=1");
    expect(await messageFor(box(page, "Order m"))).toContain("at most 2");
    expect(await messageFor(box(page, "Frequency m"))).toContain("even");
    await enter(page, { "Degree ℓ": "3", "Degree n": "2" });
    expect(await page.locator('[aria-invalid="true"]').count()).toBe(0);
  });
});

test.each([
  "ellipse?a=1e6&b=1e-6&n=360",
  "ellipse?a=1e-6&b=1e6&n=2",
  "harmonics?l=0&m=0&part=im&polar=0&n=0&frequency=0&rho=0",
  "harmonics?l=60&m=-60&part=abs&polar=180&n=60&frequency=-2&rho=1",
  "polynomials?family=generalizedLaguerre&alpha=100&n=200",
  "polynomials?family=hermite&n=200",
])("the extreme %s draws", async (route) => {
  const page = await open(route);
  expect(await page.locator(".notice, .temml-error, path[d*=NaN]").count()).toBe(0);
  expect(await page.locator("pre").count()).toBe(await page.locator(".workbench").count());
});

test.each(["polynomials", "quadrature", "series", "pendulum", "ellipse", "harmonics"])(
  "every example of %s computes and draws",
  async (view) => {
    const page = await open(view);
    const examples = await page.locator(".examples button").all();
    expect(examples.length).toBeGreaterThan(3);
    for (const example of examples) {
      await example.click();
      await settled(page);
      expect(await example.getAttribute("aria-pressed")).toBe("true");
      expect(await page.locator(".notice, .temml-error, path[d*=NaN]").count()).toBe(0);
    }
  },
);

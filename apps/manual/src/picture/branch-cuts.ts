// Writes docs/images/branch-cuts.svg: three functions coloured by the library, with their cuts drawn on top.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { carlsonRJ, type Complex, ellipticF, ellipticK } from "@lemniscate/elliptic/complex";
import { ROOT } from "../layout";
import { domainColouring } from "./domain-colouring";

type Point = [re: number, im: number];

interface Panel {
  title: string;
  f: (z: Complex) => Complex;
  /** Each cut runs from a branch point to the edge of the panel. */
  cuts: [Point, Point][];
}

/** Every panel shows both parts of its argument within ±REACH. */
const REACH = 4;
const TICKS = [-4, -2, 0, 2, 4];
const [SIDE, MARGIN] = [240, 36];

/** For m = 1/2, m sin²φ reaches 1 at this height above an odd multiple of π/2. */
const BRANCH_HEIGHT = Math.acosh(Math.SQRT2);

const PANELS: Panel[] = [
  {
    title: "K(m)",
    f: (m) => ellipticK({ m }),
    cuts: [
      [
        [1, 0],
        [REACH, 0],
      ],
    ],
  },
  {
    title: "F(φ) for m = 1/2",
    f: (phi) => ellipticF(phi, { m: 0.5 }),
    cuts: [-Math.PI / 2, Math.PI / 2].flatMap((re) =>
      [-1, 1].map((sign): [Point, Point] => [
        [re, sign * BRANCH_HEIGHT],
        [re, sign * REACH],
      ]),
    ),
  },
  {
    title: 'R<tspan dy="3" font-size="10">J</tspan><tspan dy="-3">(−2 + i, −1 − i, i, p)</tspan>',
    f: (p) => carlsonRJ({ re: -2, im: 1 }, { re: -1, im: -1 }, { re: 0, im: 1 }, p),
    cuts: [
      [
        [0, 0],
        [-REACH, 0],
      ],
    ],
  },
];

const x = (re: number): string => ((SIDE / 2) * (1 + re / REACH)).toFixed(1);
const y = (im: number): string => x(-im);
const tick = (value: number, suffix = ""): string => (value ? `${value}${suffix}`.replace("-", "−") : "0");

function draw({ title, f, cuts }: Panel, index: number): string[] {
  const png = Buffer.from(domainColouring(f, REACH, 2 * SIDE)).toString("base64");
  return [
    `<g transform="translate(${MARGIN + index * (SIDE + MARGIN)} ${MARGIN})">`,
    `<text x="${SIDE / 2}" y="-12" font-size="14">${title}</text>`,
    `<image width="${SIDE}" height="${SIDE}" href="data:image/png;base64,${png}"/>`,
    ...TICKS.map((re) => `<text x="${x(re)}" y="${SIDE + 16}">${tick(re)}</text>`),
    ...TICKS.map((im) => `<text x="-5" y="${y(im)}" dy="4" text-anchor="end">${tick(im, "i")}</text>`),
    ...cuts.flatMap(([[re, im], [toRe, toIm]]) => [
      `<path d="M${x(re)} ${y(im)}L${x(toRe)} ${y(toIm)}" stroke="black" stroke-width="2"/>`,
      `<circle cx="${x(re)}" cy="${y(im)}" r="3.5" fill="white" stroke="black" stroke-width="1.5"/>`,
    ]),
    "</g>",
  ];
}

const [width, height] = [PANELS.length * (SIDE + MARGIN) + MARGIN / 2, SIDE + 2 * MARGIN];
const lines = [
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
  '<rect width="100%" height="100%" rx="8" fill="white"/>',
  '<g font-family="system-ui, sans-serif" font-size="11" text-anchor="middle" fill="#1f2328">',
  ...PANELS.flatMap(draw),
  "</g>",
  "</svg>",
];
writeFileSync(join(ROOT, "docs/images/branch-cuts.svg"), `${lines.join("\n")}\n`);

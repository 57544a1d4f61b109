// Draws the figures of docs/guides, by running each guide's own code on the built libraries.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../layout";
import { conformalMapFigure } from "./conformal-map";
import { ellipseFigure } from "./ellipse";
import { filterPolesFigure, filterResponseFigure } from "./elliptic-filter";
import { magneticFieldFigure } from "./magnetic-field";
import { fittingFigure, pendulumFigure } from "./pendulum";

const FIGURES = {
  pendulum: pendulumFigure,
  "magnetic-field": magneticFieldFigure,
  "filter-poles": filterPolesFigure,
  "filter-response": filterResponseFigure,
  ellipse: ellipseFigure,
  "conformal-map": conformalMapFigure,
  fitting: fittingFigure,
};

const folder = join(ROOT, "docs/images/guides");
mkdirSync(folder, { recursive: true });
for (const [name, draw] of Object.entries(FIGURES)) writeFileSync(join(folder, `${name}.svg`), await draw());

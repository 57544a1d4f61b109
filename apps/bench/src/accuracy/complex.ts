import { existsSync } from "node:fs";
import { resolve } from "node:path";
import * as library from "@lemniscate/elliptic/complex";
import { complexErrors, readComplexSuites } from "../../../../packages/elliptic/test/complex/suites";
import { type Command, UsageError } from "../command";
import { inRepository } from "../paths";
import { code, paragraphs, table, whole } from "../report/markdown";
import type { Figures } from "../report/page";
import { greatest, groupBy } from "../statistics";
import { worst } from "./tables";

/** The row of the table that a function belongs to. Close relatives share one. */
const labelOf = (fn: string): string =>
  fn
    .replace(/^theta\d/, "theta1…4")
    .replace(/\.[scd]n$|\.\d$/, "")
    .replace(/\.g\d$/, ".g2, g3")
    .replace("weierstrass", "Lattice");

/** How to repeat this run. The file does not record its seed, so it is the caller's word. */
function origin({ complex, seed = "SEED" }: Command["options"], rows: number): string {
  if (!complex) return "These are the committed fixtures, which the tests also use.";
  const lines = [
    `python3 packages/elliptic/scripts/fixtures/generate_complex.py --rows ${rows} --seed ${seed} --out ../complex.json`,
    `npm run accuracy -- complex --complex ../complex.json --seed ${seed}`,
  ];
  return paragraphs("The samples come from this command:", ["```sh", ...lines, "```"].join("\n"));
}

/** The worst error of each complex function that the command asks for, and its regime. */
export function complexFigures({ options, wants }: Command): Figures {
  const path = options.complex && resolve(inRepository(), options.complex);
  if (path && !existsSync(path)) throw new UsageError(`There is no file ${path}`);
  const suites = readComplexSuites(path || undefined).filter(({ fn }) => wants(`complex: ${fn}`));
  if (suites.length === 0) return {};
  const rows = groupBy(suites, ({ fn }) => labelOf(fn)).map(([label, own]) => {
    const errors = own.map((suite) => complexErrors(library, suite));
    const maxima = errors.map(greatest);
    const { regime } = own[maxima.indexOf(greatest(maxima))];
    return [code(label), regime, worst(maxima), whole(errors.flat().length)];
  });
  const header = ["Function", "Worst regime", "Worst error", "Samples"];
  return { "Complex functions": paragraphs(table(header, rows, 2), origin(options, suites[0].rows.length)) };
}

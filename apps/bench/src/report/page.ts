import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { progress } from "../command";
import { inRepository } from "../paths";

/** Markdown, by the name of its place on the page. */
export type Figures = Record<string, string>;

const PLACE = /<!-- figures: (.+?) -->[^]*?<!-- end of figures -->/g;

/**
 * Replaces what stands between each pair of markers, and nothing else. Places and figures must match one to one, unless
 * the run is `partial`: then the places that it has no figures for stay as they are.
 */
export function fill(page: string, figures: Figures, partial = false): string {
  const unplaced = new Set(Object.keys(figures));
  const filled = page.replace(PLACE, (place, name: string) => {
    if (partial && !(name in figures)) return place;
    if (!unplaced.delete(name)) throw new Error(`The run has no figures for the place "${name}"`);
    return `<!-- figures: ${name} -->\n\n${figures[name]}\n\n<!-- end of figures -->`;
  });
  if (unplaced.size > 0) throw new Error(`The page has no place for the figures "${[...unplaced].join('", "')}"`);
  return filled;
}

/** Prints the figures with their columns aligned. Folded parts are left out unless `unfold` is set. */
export async function print(figures: Figures, unfold: boolean): Promise<void> {
  const text = Object.entries(figures)
    .map(([name, body]) => [name, body.replace(unfold ? /<\/?(details|summary)>/g : /<details>[^]*?<\/details>/g, "")])
    .filter(([, body]) => body.trim())
    .map(([name, body]) => `## ${name}\n\n${body}`);
  progress("");
  console.log(await format(text.join("\n\n"), { parser: "markdown" }));
}

/** Rewrites the figures of docs/`name`.md, and saves its plots in docs/images. */
export async function write(
  name: string,
  figures: Figures,
  plots: Record<string, string>,
  partial = false,
): Promise<void> {
  const filepath = inRepository("docs", `${name}.md`);
  const page = fill(readFileSync(filepath, "utf8"), figures, partial);
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
  for (const [file, svg] of Object.entries(plots)) writeFileSync(inRepository("docs/images", `${file}.svg`), svg);
  console.log(`Wrote docs/${name}.md and its plots.`);
}

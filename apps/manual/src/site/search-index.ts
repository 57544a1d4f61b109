import MiniSearch from "minisearch";
import { addressOf } from "./addresses";
import { SEARCH_OPTIONS, type SearchEntry } from "./client/search-options";
import type { Page } from "./page";

/** Headings that the reference repeats for each export. Their text counts as that of the heading above. */
const PART = /^(Examples?|Parameters|Returns|Properties|Methods|Extends|Extended by|Type (Parameters|Declaration))$/;

const EXCERPT_LENGTH = 140;

function entriesOf({ file, title: page, sections, aliases }: Page): SearchEntry[] {
  const entries: SearchEntry[] = [];
  for (const { title, anchor, depth, text } of sections) {
    if (title === "Contents") continue;
    if (depth > 3 && PART.test(title) && entries.length > 0) {
      entries[entries.length - 1].text += text;
      continue;
    }
    const words = text.replace(/\s+/g, " ").trim();
    const excerpt = words.length > EXCERPT_LENGTH ? `${words.slice(0, EXCERPT_LENGTH)}…` : words;
    const names = (aliases.get(anchor) ?? []).join(" ");
    entries.push({ address: `${addressOf(file)}#${anchor}`, title, page, names, text, excerpt });
  }
  return entries;
}

/** The index that the browser loads, as JSON. It has an entry for each section. */
export function searchIndex(pages: readonly Page[]): string {
  const index = new MiniSearch(SEARCH_OPTIONS);
  index.addAll(pages.flatMap(entriesOf).map((entry, id) => ({ ...entry, id })));
  return JSON.stringify(index);
}

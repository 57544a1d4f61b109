// The build and the browser must read the index in the same way.
import type { Options } from "minisearch";

export interface SearchEntry {
  /** The section's address, from the root of the manual. */
  address: string;
  title: string;
  page: string;
  /** The names by which its page links to it, such as `legendre.evaluate`. */
  names: string;
  text: string;
  excerpt: string;
}

const words = (text: string): string[] => text.match(/[\p{L}\p{N}]+(?:\.\p{L}[\p{L}\p{N}]*)*/gu) ?? [];

/** A name is indexed whole and by its parts, so that "legendre" finds `gaussLegendre` and `legendre.evaluate`. */
function withParts(word: string): string[] {
  return [...new Set([word, ...word.split("."), ...word.split(/\.|(?<=\p{Ll})(?=\p{Lu})/u)])];
}

/** The `id` of an entry in the index is its position in the manual. */
export const SEARCH_OPTIONS: Options<SearchEntry> = {
  fields: ["title", "names", "text"],
  storeFields: ["address", "title", "page", "names", "excerpt"],
  tokenize: (text) => words(text).flatMap(withParts),
  searchOptions: {
    tokenize: words,
    combineWith: "AND",
    prefix: true,
    // A longer word may have one letter wrong.
    fuzzy: (term) => (term.length > 4 ? 1 : false),
    boost: { title: 5, names: 5 },
  },
};

import MiniSearch, { type SearchResult } from "minisearch";
import { SEARCH_OPTIONS, type SearchEntry } from "./search-options";

const MOST_SHOWN = 20;

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

/** The results by relevance, after those with exactly the name typed, which are in the order of the manual. */
function ranked(index: MiniSearch<SearchEntry>, query: string): SearchResult[] {
  const typed = query.toLowerCase().replace(/\(.*/, "");
  const isNamed = ({ title, names }: SearchResult): boolean =>
    [title.replace("()", ""), ...names.split(" ")].some((name) => name.toLowerCase() === typed);
  const results = index.search(query);
  return [...results.filter(isNamed).sort((a, b) => a.id - b.id), ...results.filter((result) => !isNamed(result))];
}

/** Makes the search box work. The index is fetched when the box is first used. */
export function attachSearch(box: HTMLElement): void {
  const [input, panel, status, list] = ["input", ".found", "p", "ul"].map((selector) =>
    box.querySelector(selector),
  ) as [HTMLInputElement, HTMLElement, HTMLElement, HTMLElement];
  const indexAddress = new URL(box.dataset.index ?? "", location.href);
  let loading: Promise<MiniSearch<SearchEntry>> | undefined;

  async function load(): Promise<MiniSearch<SearchEntry>> {
    return MiniSearch.loadJSON(await (await fetch(indexAddress)).text(), SEARCH_OPTIONS);
  }

  function item({ address, title, page, excerpt }: SearchResult): HTMLElement {
    const link = element(
      "a",
      element("strong", title),
      " ",
      element("small", page === title ? "" : page),
      " ",
      element("span", excerpt),
    );
    link.href = new URL(address, indexAddress).href;
    return element("li", link);
  }

  async function update(): Promise<void> {
    panel.hidden = input.value.trim() === "";
    try {
      const index = await (loading ??= load());
      const results = ranked(index, input.value.trim());
      list.replaceChildren(...results.slice(0, MOST_SHOWN).map(item));
      status.textContent = results.length === 0 ? "Nothing found." : `${results.length} found`;
    } catch {
      loading = undefined;
      status.textContent = "The search index could not be loaded. Type again to retry.";
    }
  }

  input.addEventListener("focus", update);
  input.addEventListener("input", update);
  box.addEventListener("keydown", async (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      const stops: HTMLElement[] = [input, ...list.querySelectorAll("a")];
      stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
    } else if (event.key === "Escape") {
      input.focus();
      panel.hidden = true;
    } else if (event.key === "Enter" && event.target === input) {
      await update();
      list.querySelector("a")?.click();
    }
  });
  document.addEventListener("click", ({ target }) => {
    if (target !== input) panel.hidden = true;
  });
  box.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget instanceof Node && !box.contains(relatedTarget)) panel.hidden = true;
  });
}

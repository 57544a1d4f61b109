import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { ROOT } from "../layout";
import { addressOf, hrefFrom, isImage } from "./addresses";
import { markdownPage } from "./markdown-page";
import type { Linker, Page } from "./page";
import { sourcePage } from "./source-page";

const exists = (path: string): boolean => !path.startsWith("../") && existsSync(join(ROOT, path));

/** The pages of these files and of all that their links lead to, and the images that they show. */
export function collect(starts: readonly string[]): { pages: Page[]; images: string[] } {
  const files = new Set(starts);
  const pages: Page[] = [];
  // The loop also visits the files that it adds.
  for (const file of files) {
    const linkTo: Linker = (path) => {
      const target = [posix.join(path, "README.md"), path].find(exists);
      if (target === undefined) return void console.warn(`${file} links to ${path}, which does not exist.`);
      files.add(target);
      return hrefFrom(file, addressOf(target));
    };
    pages.push((file.endsWith(".md") ? markdownPage : sourcePage)(file, linkTo));
  }
  return { pages, images: [...files].filter(isImage) };
}

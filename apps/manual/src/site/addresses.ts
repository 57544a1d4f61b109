// Where each file of the repository stands in the site. Every address is relative, so the site works under any path.
import { posix } from "node:path";

export const isImage = (file: string): boolean => /\.(svg|png|jpe?g|gif|webp)$/.test(file);

/** The address of a file or folder of the repository, from the root of the manual. */
export function addressOf(file: string): string {
  // Some hosts do not serve hidden files.
  const path = file.replace(/(^|\/)\./g, "$1dot-");
  if (isImage(path)) return path;
  if (path.endsWith(".md")) return path.replace(/(^|\/)README\.md$/, "$1index.md").replace(/md$/, "html");
  return `source/${path}.html`;
}

/** How the page made from a file refers to an address. */
export function hrefFrom(file: string, address: string): string {
  return encodeURI(posix.relative(posix.dirname(`/manual/${addressOf(file)}`), `/manual/${address}`));
}

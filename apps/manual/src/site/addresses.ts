// Where each file of the repository stands in the site. Every address is relative, so the site works under any path.
import { posix } from "node:path";

/** Where `npm run demo` serves the demo. In the site, a link to it leads to the demo beside the manual. */
export const LOCAL_DEMO = "http://localhost:4173";

/** An image is copied to the path that it has in the repository, and has a page that shows it at its full size. */
export const isImage = (file: string): boolean => /\.(svg|png|jpe?g|gif|webp)$/.test(file);

/** The address of the page for a file or folder of the repository, from the root of the manual. */
export function addressOf(file: string): string {
  // Some hosts do not serve hidden files.
  const path = file.replace(/(^|\/)\./g, "$1dot-");
  if (path.endsWith(".md")) return path.replace(/(^|\/)README\.md$/, "$1index.md").replace(/md$/, "html");
  return `source/${path}.html`;
}

/** How the page made from a file refers to an address. */
export function hrefFrom(file: string, address: string): string {
  return encodeURI(posix.relative(posix.dirname(`/manual/${addressOf(file)}`), `/manual/${address}`));
}

// The manual links to source files and folders. The site shows them itself, and so depends on no code host.
import { readdirSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { ROOT } from "../layout";
import { readPage } from "../markdown";
import { hrefFrom, isImage } from "./addresses";
import { codeBlock, escapeHtml, scrolling } from "./html";
import type { Linker, Page } from "./page";

/** What a build or an install leaves in a folder. */
const UNTRACKED = /^(\..*|node_modules|dist|__pycache__|.*\.generated\.ts)$/;

/** A folder's page links to its code. Anything else, such as fixtures, is only named. */
const CODE = /\.(ts|tsx|mjs|cjs|js|py|cpp|md)$/;

function listing(folder: string, linkTo: Linker): string {
  const entries = readdirSync(join(ROOT, folder), { withFileTypes: true }).filter(({ name }) => !UNTRACKED.test(name));
  const items = entries.map((entry) => {
    const label = `<code>${escapeHtml(entry.name)}${entry.isDirectory() ? "/" : ""}</code>`;
    const href = (entry.isDirectory() || CODE.test(entry.name)) && linkTo(posix.join(folder, entry.name));
    return `<li>${href ? `<a href="${href}">${label}</a>` : label}</li>`;
  });
  return `<ul>${items.join("\n")}</ul>`;
}

function bodyOf(file: string, linkTo: Linker): string {
  if (statSync(join(ROOT, file)).isDirectory()) return listing(file, linkTo);
  if (isImage(file)) return scrolling(`<img src="${hrefFrom(file, file)}" alt="The figure at its full size" />`);
  return codeBlock(readPage(file), posix.extname(file).slice(1));
}

export function sourcePage(file: string, linkTo: Linker): Page {
  const html = `<h1 class="path">${escapeHtml(file)}</h1>\n${bodyOf(file, linkTo)}`;
  return { file, title: file, html, sections: [], aliases: new Map() };
}

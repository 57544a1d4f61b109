// What surrounds the content of every page: the header, the menu and the list of its sections.
import { POLICY } from "../../../demo/vite.config";
import { addressOf, hrefFrom } from "./addresses";
import { escapeHtml } from "./html";
import type { Page } from "./page";

export type Menu = { title: string; pages: Page[] }[];

function menuOf(current: Page, menu: Menu): string {
  const item = ({ file, title }: Page): string => {
    const mark = file === current.file ? ' aria-current="page"' : "";
    const label = escapeHtml(title.replace("@lemniscate/", ""));
    return `<li><a href="${hrefFrom(current.file, addressOf(file))}"${mark}>${label}</a></li>`;
  };
  return menu.map(({ title, pages }) => `<p>${title}</p><ul>${pages.map(item).join("")}</ul>`).join("\n");
}

function outlineOf({ sections }: Page): string {
  const items = sections
    .filter(({ depth }) => depth === 2)
    .map(({ anchor, title }) => `<li><a href="#${anchor}">${escapeHtml(title)}</a></li>`);
  if (items.length < 2) return "";
  return `<nav class="outline" aria-label="On this page"><p>On this page</p><ul>${items.join("")}</ul></nav>`;
}

export function frame(page: Page, content: string, menu: Menu): string {
  const to = (address: string): string => hrefFrom(page.file, address);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<meta name="color-scheme" content="light dark" />
<meta http-equiv="Content-Security-Policy" content="${POLICY}" />
<title>${escapeHtml(page.title)} · Lemniscate manual</title>
<link rel="icon" href="${to("../icon.svg")}" />
<link rel="stylesheet" href="${to("assets/main.css")}" />
<script type="module" src="${to("assets/main.js")}"></script>
</head>
<body>
<a class="skip" href="#page-content">Skip to the content</a>
<header>
<a class="home" href="${to("index.html")}"><img src="${to("../icon.svg")}" alt="" width="28" height="28" />Lemniscate manual</a>
<div class="search" role="search" data-index="${to("search.json")}">
<input type="search" aria-label="Search the manual" placeholder="Search the manual" autocomplete="off" autocapitalize="off" spellcheck="false" />
<div class="found" tabindex="-1" hidden><p role="status"></p><ul></ul></div>
</div>
<a class="demo" href="${to("../index.html")}">Demo</a>
<button type="button" popovertarget="site-menu">Menu</button>
</header>
<div class="columns">
<nav id="site-menu" aria-label="Manual" popover>${menuOf(page, menu)}</nav>
<main id="page-content">
${content}
</main>
${outlineOf(page)}
</div>
</body>
</html>
`;
}

import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import Slugger from "github-slugger";
import type { Token } from "marked";
import { tokensOf } from "./markdown";

function attributes(html: string, names: string): string[] {
  return [...html.matchAll(new RegExp(`\\s(?:${names})="([^"]*)"`, "g"))].map(([, value]) => value);
}

export function plainText(token: Token): string {
  if ("tokens" in token && token.tokens) return token.tokens.map(plainText).join("");
  return "text" in token && token.type !== "html" ? token.text : "";
}

/** The fragments that lead somewhere on a page, as GitHub renders it. */
function anchorsOf(markdown: string): string[] {
  const slugger = new Slugger();
  return tokensOf(markdown).flatMap((token) => {
    if (token.type === "heading") return slugger.slug(plainText(token));
    return token.type === "html" ? attributes(token.text, "id|name") : [];
  });
}

/** The relative links and images of a Markdown file that lead to no file, or to no heading in it. */
export function brokenLinks(file: string): string[] {
  const links = tokensOf(readFileSync(file, "utf8")).flatMap((token) => {
    if (token.type === "link" || token.type === "image") return token.href;
    return token.type === "html" ? attributes(token.text, "href|src|srcset") : [];
  });
  return [...new Set(links)].filter((link) => {
    if (/^[a-z]+:/i.test(link)) return false;
    const [path, fragment] = link.split("#").map(decodeURIComponent);
    const target = path === "" ? file : resolve(dirname(file), path);
    if (!existsSync(target)) return true;
    return Boolean(fragment) && target.endsWith(".md") && !anchorsOf(readFileSync(target, "utf8")).includes(fragment);
  });
}

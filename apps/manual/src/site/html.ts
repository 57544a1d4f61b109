import { renderMermaidSVG } from "beautiful-mermaid";
import hljs from "highlight.js/lib/common";

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The colours come from classes, since the policy forbids inline styles. The keyboard can reach it to scroll it. */
export function codeBlock(code: string, language: string): string {
  const html = hljs.getLanguage(language) ? hljs.highlight(code, { language }).value : escapeHtml(code);
  return `<pre tabindex="0"><code>${html}</code></pre>\n`;
}

/** Lets something that is wider than a phone scroll by itself. */
export function scrolling(html: string): string {
  return `<div class="scrolling" tabindex="0">${html}</div>\n`;
}

/** A Mermaid diagram, drawn now so that the page needs no script for it. content.css replaces its inline styles. */
export function diagram(source: string): string {
  const svg = renderMermaidSVG(source, { transparent: true, padding: 8 })
    .replace(/<style>.*?<\/style>| style="[^"]*"/gs, "")
    .replace("<svg ", '<svg class="diagram" ');
  return scrolling(svg);
}

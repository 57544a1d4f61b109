import { posix } from "node:path";
import Slugger from "github-slugger";
import { Marked, Renderer, type MarkedToken, type Token } from "marked";
import { plainText } from "../links";
import { readPage, tokensOf } from "../markdown";
import { hrefFrom, LOCAL_DEMO } from "./addresses";
import { codeBlock, diagram, escapeHtml, scrolling } from "./html";
import type { Linker, Page, Section } from "./page";

/** By its number of characters, a table's cell is kept on one line, left to the browser, or given room for prose. */
function cellClass(length: number): string {
  if (length <= 24) return "short";
  return length <= 50 ? "medium" : "prose";
}

/** The words of a block, for search. */
function wordsOf(block: Token): string {
  const token = block as MarkedToken;
  if (token.type === "list") return token.items.flatMap((item) => item.tokens.map(wordsOf)).join(" ");
  if (token.type !== "table") return plainText(token);
  return [token.header, ...token.rows]
    .flatMap((row) => row.map((cell) => cell.tokens.map(plainText).join("")))
    .join(" ");
}

/** The sections, and the section that each heading or `<a id>` before a heading leads to. */
function outline(tokens: readonly Token[]): { sections: Section[]; targets: Map<string, string> } {
  const slugger = new Slugger();
  const sections: Section[] = [];
  const targets = new Map<string, string>();
  let pending: string | undefined;
  for (const token of tokens) {
    if (token.type === "heading") {
      const title = plainText(token);
      const anchor = slugger.slug(title);
      sections.push({ title, depth: token.depth, anchor, text: "" });
      for (const id of [anchor, pending ?? anchor]) targets.set(id, anchor);
    } else if (sections.length > 0) {
      sections[sections.length - 1].text += ` ${wordsOf(token)}`;
    }
    if (token.type !== "space") pending = /^<a id="([^"]+)"><\/a>\s*$/.exec(token.raw)?.[1];
  }
  return { sections, targets };
}

function aliasesOf(markdown: string, targets: Map<string, string>): Map<string, string[]> {
  const aliases = new Map<string, string[]>();
  for (const token of tokensOf(markdown)) {
    if (token.type !== "link" || !token.href.startsWith("#") || token.tokens[0]?.type !== "codespan") continue;
    const anchor = targets.get(token.href.slice(1));
    if (anchor) aliases.set(anchor, [...new Set([...(aliases.get(anchor) ?? []), plainText(token)])]);
  }
  return aliases;
}

/** Renders a Markdown file with the anchors that GitHub gives it. A link to a missing file becomes plain text. */
export function markdownPage(file: string, linkTo: Linker): Page {
  const locate = (path: string): string => posix.join(posix.dirname(file), decodeURIComponent(path)).replace(/\/$/, "");
  const resolve = (href: string): string | undefined => {
    const [path, fragment] = href.split("#");
    const isDemo = path.replace(/\/$/, "") === LOCAL_DEMO;
    if (!isDemo && /^([a-z]+:|#)/i.test(href)) return href;
    const address = isDemo ? hrefFrom(file, "../index.html") : linkTo(locate(path));
    return address && fragment ? `${address}#${fragment}` : address;
  };
  const resolveImage = (href: string): string => (resolve(href) ? hrefFrom(file, locate(href)) : "");

  const slugger = new Slugger();
  const marked = new Marked({
    renderer: {
      heading(token) {
        const [anchor, tag] = [slugger.slug(plainText(token)), `h${token.depth}`];
        const permalink = `<a class="permalink" href="#${anchor}" aria-label="Link to this section"></a>`;
        return `<${tag} id="${anchor}">${this.parser.parseInline(token.tokens)}${permalink}</${tag}>\n`;
      },
      code: ({ text, lang = "" }) => (lang === "mermaid" ? diagram(text) : codeBlock(text, lang)),
      table(token) {
        return scrolling(Renderer.prototype.table.call(this, token));
      },
      tablecell(cell) {
        const html = Renderer.prototype.tablecell.call(this, cell);
        return html.replace("<td", `<td class="${cellClass(cell.tokens.map(plainText).join("").length)}"`);
      },
      link({ href, tokens }) {
        const [address, text] = [resolve(href), this.parser.parseInline(tokens)];
        return address ? `<a href="${escapeHtml(address)}">${text}</a>` : text;
      },
      // A figure links to a page that shows it at its full size, for a phone.
      image({ href, text }) {
        const [address, alt] = [escapeHtml(resolve(href) ?? ""), escapeHtml(text)];
        return address ? `<a href="${address}"><img src="${resolveImage(href)}" alt="${alt}" /></a>` : alt;
      },
      html: ({ text }) =>
        text.replace(
          / (href|src|srcset)="([^"]*)"/g,
          (_, name, href) => ` ${name}="${name === "href" ? (resolve(href) ?? "") : resolveImage(href)}"`,
        ),
    },
  });

  const markdown = readPage(file);
  const tokens = marked.lexer(markdown);
  const { sections, targets } = outline(tokens);
  const title = sections[0]?.title ?? file;
  return { file, title, html: marked.parser(tokens), sections, aliases: aliasesOf(markdown, targets) };
}

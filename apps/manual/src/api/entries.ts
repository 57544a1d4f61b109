import Slugger from "github-slugger";
import { marked } from "marked";

export interface Method {
  name: string;
  /** The anchor that TypeDoc's links use. */
  anchor: string;
}

/** What TypeDoc wrote about one export. */
export interface Entry {
  name: string;
  anchor: string;
  markdown: string;
  methods: Method[];
}

/** TypeDoc's heading levels: a kind of export, an export, a section of it, and a member in that section. */
const [KIND, EXPORT, SECTION, MEMBER] = [2, 3, 4, 5];

/** Cuts a page of TypeDoc's into its opening and its exports. The heading of a method gains the name of its type. */
export function splitEntries(markdown: string): { opening: string; entries: Entry[] } {
  const slugger = new Slugger();
  const entries: Entry[] = [];
  let [opening, section] = ["", ""];
  for (const token of marked.lexer(markdown)) {
    let text = token.type === "hr" ? "\n\n" : token.raw;
    if (token.type === "heading") {
      const [name, anchor] = [token.text.replace("()", ""), slugger.slug(token.text)];
      if (token.depth === KIND) continue;
      if (token.depth === EXPORT) entries.push({ name, anchor, markdown: "", methods: [] });
      if (token.depth === SECTION) section = name;
      if (token.depth === MEMBER && section === "Methods") {
        const owner = entries[entries.length - 1];
        owner.methods.push({ name, anchor });
        text = `<a id="${anchor}"></a>\n\n${"#".repeat(MEMBER)} ${owner.name}.${token.text}\n\n`;
      }
    }
    if (entries.length === 0) opening += text;
    else entries[entries.length - 1].markdown += text;
  }
  return { opening, entries };
}

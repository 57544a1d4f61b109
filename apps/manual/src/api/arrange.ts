// TypeDoc sorts exports by kind and name. This sorts them by topic, and adds the contents.
import { slug } from "github-slugger";
import { splitEntries, type Entry } from "./entries";
import { TYPICAL_VALUES, type Topics } from "./topics";

export interface ArrangedPage {
  markdown: string;
  /** The topics that the page has. */
  titles: string[];
}

const link = (code: string, anchor: string): string => `[\`${code}\`](#${anchor})`;

function methodLinks({ methods }: Entry, receiver: string): string {
  return methods.map(({ name, anchor }) => link(`${receiver}.${name}`, anchor)).join(", ");
}

/** An entry's text. If it is or returns a value with methods, links to those stand before its first section. */
function withMethods(entry: Entry, all: readonly Entry[]): string {
  const [, call, typeAnchor] = /^> .*?(\))?: \[`\w+`\]\(#([\w-]+)\)$/m.exec(entry.markdown) ?? [];
  const type = all.find(({ anchor, methods }) => anchor === typeAnchor && methods.length > 0);
  if (!type || entry.methods.length > 0) return entry.markdown;
  const links = call ? `Methods of the result: ${methodLinks(type, "")}` : `Methods: ${methodLinks(type, entry.name)}`;
  return entry.markdown.replace(/\n#### |$/, (next) => `\n\n${links}.\n${next}`);
}

function contentsItem(title: string, entries: readonly Entry[]): string {
  const methods = entries
    .filter((entry) => entry.methods.length > 0)
    .map((entry) => `\n  - ${methodLinks(entry, TYPICAL_VALUES[entry.name] ?? entry.name)}`);
  const names = entries.map(({ name, anchor }) => link(name, anchor));
  return `- **[${title}](#${slug(title)}):** ${names.join(", ")}${methods.join("")}`;
}

/** Rewrites a page of TypeDoc's by topic. It throws if an export has no topic. */
export function arrange(markdown: string, topics: Topics): ArrangedPage {
  const { opening, entries } = splitEntries(markdown);
  const listed = Object.values(topics).flat();
  const missing = entries.map(({ name }) => name).filter((name) => !listed.includes(name));
  if (missing.length > 0) throw new Error(`Give ${missing.join(", ")} a topic in apps/manual/src/api/topics.ts`);

  const groups = Object.entries(topics)
    .map(([title, names]) => ({ title, members: names.flatMap((name) => entries.filter((e) => e.name === name)) }))
    .filter(({ members }) => members.length > 0);
  const contents = groups.map(({ title, members }) => contentsItem(title, members)).join("\n");
  const sections = groups.map(
    ({ title, members }) => `## ${title}\n\n${members.map((entry) => withMethods(entry, entries)).join("\n\n---\n\n")}`,
  );
  return {
    markdown: [opening, "## Contents", contents, ...sections].join("\n\n"),
    titles: groups.map(({ title }) => title),
  };
}

import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { slug } from "github-slugger";
import { format, resolveConfig } from "prettier";
import { Application, type TypeDocOptions } from "typedoc";
import type { PluginOptions } from "typedoc-plugin-markdown";
import { ENTRY_POINTS, REFERENCE_FOLDER, ROOT } from "../layout";
import { arrange } from "./arrange";
import { joinAccidentalBlocks } from "./line-breaks";
import { TOPICS } from "./topics";

const NOTICE = "<!-- Written by `npm run docs` from the TSDoc comments. Edit those, not this page. -->";

const OPTIONS: TypeDocOptions & PluginOptions = {
  name: "API reference",
  entryPoints: ENTRY_POINTS.map(({ source }) => join(ROOT, source)),
  tsconfig: join(ROOT, "apps/manual/tsconfig.reference.json"),
  plugin: ["typedoc-plugin-markdown"],
  router: "module",
  flattenOutputFiles: true,
  readme: "none",
  logLevel: "Warn",
  skipErrorChecking: true,
  // A page changes only when the interface or its comments do.
  disableSources: true,
  excludeExternals: true,
  sortEntryPoints: false,
  // This order decides which of two exports named alike, such as nome and Nome, has the plain anchor.
  groupOrder: ["Functions", "Variables", "Classes", "Interfaces", "Type Aliases", "*"],
  hidePageHeader: true,
  hideBreadcrumbs: true,
  expandObjects: true,
  expandParameters: true,
  parametersFormat: "table",
  interfacePropertiesFormat: "table",
  classPropertiesFormat: "table",
  typeDeclarationFormat: "table",
  tableColumnSettings: { hideSources: true, hideInherited: true, hideOverrides: true },
};

/** Sections that only repeat the signature: parameters without descriptions, and a bare return type. */
const REPETITION =
  /^#+ Parameters\n\n\| Parameter \| Type \|\n(\|.*\n)+|^#+ Returns\n\n[`[].*\n(?=\n(#|\*\*\*)|\s*$(?!\n))/gm;

const INDEX_OPENING = `# API reference

There is a page for each entry point, with its contents at the top. Polynomials are evaluated through the methods of a
family, such as [\`legendre.evaluate\`](orthopoly.md#familyevaluate).`;

/** TypeDoc names a file after the whole module, scope included. */
function typeDocFile(module: string): string {
  return `${module.replaceAll("/", ".")}.md`;
}

function withShortNames(text: string): string {
  return ENTRY_POINTS.reduce((result, { name, page }) => result.replaceAll(typeDocFile(name), page), text);
}

async function finish(page: string, markdown: string): Promise<string> {
  const filepath = join(ROOT, REFERENCE_FOLDER, page);
  return format(`${NOTICE}\n\n${markdown}`, { ...(await resolveConfig(filepath)), filepath });
}

/** The pages of the API reference, by file name. */
export async function renderReference(): Promise<Map<string, string>> {
  const out = await mkdtemp(join(tmpdir(), "lemniscate-reference-"));
  try {
    const app = await Application.bootstrapWithPlugins({ ...OPTIONS, out }, []);
    const project = await app.convert();
    if (!project?.children) throw new Error("TypeDoc could not read the sources");
    project.children.forEach((module, i) => (module.name = ENTRY_POINTS[i].name));
    app.validate(project);
    await app.generateOutputs(project);
    if (app.logger.hasErrors() || app.logger.hasWarnings()) throw new Error("TypeDoc reported the problems above");
    const pages = new Map<string, string>();
    const index = [INDEX_OPENING];
    for (const { name, page } of ENTRY_POINTS) {
      const written = await readFile(join(out, typeDocFile(name)), "utf8");
      const tidied = joinAccidentalBlocks(withShortNames(written).replace(REPETITION, ""));
      const { markdown, titles } = arrange(tidied, TOPICS[page]);
      pages.set(page, await finish(page, markdown));
      const links = titles.map((title) => `- [${title}](${page}#${slug(title)})`);
      index.push(`## [${name}](${page})`, links.join("\n"));
    }
    pages.set("README.md", await finish("README.md", index.join("\n\n")));
    return pages;
  } finally {
    await rm(out, { recursive: true });
  }
}

import { ENTRY_POINTS, REFERENCE_FOLDER } from "../layout";
import { listPages } from "../markdown";

export interface Chapter {
  title: string;
  files: string[];
}

const docs = (...names: string[]): string[] => names.map((name) => `docs/${name}.md`);

/** The menu. A new page under docs/ appears by itself, among the guides or else among the topics. */
export function chapters(): Chapter[] {
  const all = [...listPages("docs"), ...listPages("packages"), "apps/cli/README.md", "README.md"];
  const placed = new Set<string>();
  const chapter = (title: string, candidates: string[]): Chapter => {
    const files = [...new Set(candidates)].filter((file) => all.includes(file) && !placed.has(file));
    for (const file of files) placed.add(file);
    return { title, files };
  };
  const matching = (pattern: RegExp): string[] => all.filter((file) => pattern.test(file));

  const start = chapter("Start", ["README.md", ...docs("install", "migrating")]);
  const guides = chapter("Guides", [...docs("guides/README"), ...matching(/^docs\/guides\//)]);
  const packages = chapter("Packages", matching(/^(packages|apps)\/[^/]+\/README\.md$/));
  const referencePages = ["README.md", ...ENTRY_POINTS.map(({ page }) => page)];
  const reference = chapter(
    "Reference",
    referencePages.map((page) => `${REFERENCE_FOLDER}/${page}`),
  );
  const measurements = chapter("Measurements", docs("accuracy", "speed", "solvers"));
  const project = chapter("The project", docs("paper", "architecture", "contributing"));
  const topics = chapter("Topics", matching(/^docs\//));
  return [start, guides, packages, topics, reference, measurements, project].filter(({ files }) => files.length > 0);
}

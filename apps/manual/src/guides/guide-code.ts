import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../layout";
import { codeBlocks, readPage } from "../markdown";

/** Runs a guide's blocks as one module, and gives the named variables. A figure thus shows what the printed code computes. */
export async function runGuide<Variables>(guide: string, names: (keyof Variables & string)[]): Promise<Variables> {
  const blocks = codeBlocks(readPage(`docs/guides/${guide}.md`), ["js"]).map(({ code }) => code);
  // From this folder Node resolves the libraries by their public names.
  const folder = mkdtempSync(join(ROOT, "apps/manual/node_modules/.guide-"));
  try {
    const file = join(folder, "guide.mjs");
    writeFileSync(file, [...blocks, `export { ${names.join(", ")} };`].join("\n"));
    return await import(pathToFileURL(file).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

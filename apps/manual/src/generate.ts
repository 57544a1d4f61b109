// Writes the API reference. With --check, it only says whether the written pages are up to date.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { REFERENCE_FOLDER, ROOT } from "./layout";
import { renderReference } from "./api/reference";

const { check } = parseArgs({ options: { check: { type: "boolean" } } }).values;
const folder = join(ROOT, REFERENCE_FOLDER);
const wanted = await renderReference();

mkdirSync(folder, { recursive: true });
const written = new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));
const stale = [...new Set([...wanted.keys(), ...written.keys()])].filter(
  (name) => wanted.get(name) !== written.get(name),
);

if (check && stale.length > 0) {
  console.error(`Out of date in ${REFERENCE_FOLDER}: ${stale.join(", ")}. Run \`npm run docs\`.`);
  process.exit(1);
}
for (const name of stale) {
  const text = wanted.get(name);
  if (text === undefined) rmSync(join(folder, name));
  else writeFileSync(join(folder, name), text);
}
console.log(`${REFERENCE_FOLDER} is up to date: ${wanted.size} pages, ${stale.length} changed.`);

import { fileURLToPath } from "node:url";

/** The root of the repository. The other paths are relative to it. */
export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

export const REFERENCE_FOLDER = "docs/api";

export interface EntryPoint {
  /** What a user imports. */
  name: string;
  source: string;
  /** Its page in the reference folder. */
  page: string;
}

function entryPoint(subpath: string, folder: string): EntryPoint {
  return {
    name: `@lemniscate/${subpath}`,
    source: `packages/${folder}/index.ts`,
    page: `${subpath.replace("/", "-")}.md`,
  };
}

/** What several entry points export is described on the page of the first. */
export const ENTRY_POINTS: readonly EntryPoint[] = [
  entryPoint("elliptic", "elliptic/src"),
  entryPoint("elliptic/batch", "elliptic/src/batch"),
  entryPoint("elliptic/complex", "elliptic/src/complex"),
  entryPoint("elliptic/methods", "elliptic/src/methods"),
  entryPoint("elliptic/gradient", "elliptic/src/gradient"),
  entryPoint("elliptic/precise", "elliptic/src/precise"),
  entryPoint("fixed-point", "fixed-point/src"),
  entryPoint("gauss-quadrature", "gauss-quadrature/src"),
  entryPoint("orthopoly", "orthogonal-polynomials/src"),
  entryPoint("series", "series/src"),
];

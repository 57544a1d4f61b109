import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, describe, expect, inject, it } from "vitest";
import { run } from "../../src/command";
import { publicPackages, RELEASE, SCOPE, tarball, unscoped } from "../../src/packages";
import { installInto, userEnvironment } from "../../src/scratch";
import { builtFiles, checkContents, read } from "./contents";
import { checkUsage } from "./usage";

const LIBRARIES = ["elliptic", "fixed-point", "gauss-quadrature", "orthopoly", "series"];
const packages = publicPackages();
const project = (name: string) => join(inject("scratch"), name);

/** Installs tarballs without the network, and returns the names of all that the project then has. */
function installOffline(folder: string, names: string[]) {
  installInto(folder, ["--offline", ...packages.filter(({ name }) => names.includes(unscoped(name))).map(tarball)]);
  const paths = Object.keys(JSON.parse(read(folder, "package-lock.json")).packages);
  return paths.filter(Boolean).map((path) => path.replace(`node_modules/${SCOPE}`, ""));
}

it("packs the five libraries and the command line", () => {
  expect(packages.map(({ name }) => unscoped(name)).sort()).toEqual(["cli", ...LIBRARIES]);
  expect(readdirSync(RELEASE).sort()).toEqual(packages.map((found) => basename(tarball(found))).sort());
});

it.each([
  ["orthopoly", "legendre.evaluate(3, 0.5)", -7 / 16],
  ["series", "compensatedSum([1e100, 1, -1e100])", 1],
  ["fixed-point", "euclideanDistance([0, 0], [3, 4])", 5],
])("installs %s alone, and brings nothing else", (name, call, expected) => {
  expect(installOffline(project(name), [name])).toEqual([name]);
  const output = run(["node", "--print", `require("${SCOPE}${name}").${call}`], project(name), userEnvironment());
  expect(Number(output)).toBeCloseTo(expected, 14);
});

it("installs gauss-quadrature with orthopoly and series, and nothing else", () => {
  const names = ["gauss-quadrature", "orthopoly", "series"];
  expect(installOffline(project("gauss-quadrature"), names)).toEqual(names);
});

it("installs elliptic with its four siblings, once each and nothing else", () => {
  expect(installOffline(project("elliptic"), LIBRARIES)).toEqual(LIBRARIES);
});

describe("all tarballs together", () => {
  const folder = project("tarballs");
  beforeAll(() => void installInto(folder, packages.map(tarball)));

  describe.each(packages)("$name", (found) => {
    const installed = join(folder, "node_modules", found.name);
    checkContents(installed, () => tarball(found));

    it("defines each class once in each format, whatever the entry point", () => {
      for (const format of [/\.js$/, /\.cjs$/]) {
        const code = builtFiles(installed, format).map((file) => read(file));
        const classes = code.join("\n").match(/(?<=^var )\w+(?= = (\(\w+ = )?class\b)/gm) ?? [];
        expect(classes.filter((name, i) => classes.indexOf(name) !== i)).toEqual([]);
      }
    });
  });

  checkUsage(folder, SCOPE);
});

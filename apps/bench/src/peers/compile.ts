import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { inCache, inSource } from "../paths";

const COMPILER = process.env.CXX ?? "c++";
const FLAGS = (process.env.CXXFLAGS ?? "-O2 -DNDEBUG").split(/\s+/).filter(Boolean);

/** The path of a compiled driver, which is kept until its source or the compiler changes. Nothing if it fails. */
export function compile(name: string, libraries: string[]): string | undefined {
  const compiler = spawnSync(COMPILER, ["--version"], { encoding: "utf8" });
  if (compiler.status !== 0) return undefined;
  const sources = [`${name}.cpp`, "driver.hpp"].map((file) => inSource(`peers/${file}`));
  const inputs = [compiler.stdout, FLAGS, libraries, ...sources.map((file) => readFileSync(file, "utf8"))];
  const program = inCache(`${name}-${createHash("sha256").update(inputs.join()).digest("hex").slice(0, 12)}`);
  if (existsSync(program)) return program;
  console.error(`Compiling ${name}.cpp, once.`);
  const build = `-DBUILD="${compiler.stdout.split("\n")[0]}, ${FLAGS.join(" ")}"`;
  const { status, stderr } = spawnSync(COMPILER, [
    "-std=c++17",
    ...FLAGS,
    build,
    sources[0],
    "-o",
    program,
    ...libraries,
  ]);
  if (status === 0) return program;
  console.error(/.*error.*/.exec(String(stderr))?.[0] ?? `${COMPILER} failed.`);
  return undefined;
}

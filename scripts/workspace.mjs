// Gives a machine that has only Node and npm a working pnpm and an installed workspace.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

/** @type {string} */
const pnpmSpecifier = JSON.parse(readFileSync(join(root, "package.json"), "utf8")).packageManager;
const pnpmHome = join(root, ".pnpm-home", pnpmSpecifier);

/** @returns {NodeJS.ProcessEnv} the caller's environment with our tools first on PATH */
function environment() {
  // An outer `npm install` exports these, and they would redirect our own installs.
  const inherited = /^(path|npm_config_(user_agent|global|location|prefix|force|dry_run))$/i;
  const bins = [pnpmHome, root, join(root, "packages", "tooling")].map((base) => join(base, "node_modules", ".bin"));
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name))),
    PATH: [...bins, process.env.PATH].join(delimiter),
    TURBO_TELEMETRY_DISABLED: "1",
  };
}

/**
 * Runs a command in the repository's root, and exits with its status if it fails.
 * @param {string[]} command
 * @param {{ setUp?: boolean }} [options] set-up output goes to stderr, so that stdout can be piped
 * @returns {void}
 */
export function run([program, ...args], { setUp = false } = {}) {
  // On Windows, npm's and pnpm's launchers are batch files, which need a shell.
  const shell = process.platform === "win32" && program !== "node";
  const { status, error } = spawnSync(program, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd: root,
    env: environment(),
    stdio: setUp ? ["ignore", 2, 2] : "inherit",
    shell,
  });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** @returns {void} */
export function install() {
  if (!existsSync(join(pnpmHome, "node_modules", ".bin", "pnpm"))) {
    const flags = ["--no-save", "--no-audit", "--no-fund", "--loglevel=error"];
    run(["npm", "install", "--prefix", pnpmHome, ...flags, pnpmSpecifier], { setUp: true });
  }
  const flags = [
    "--frozen-lockfile",
    "--prod=false",
    "--config.confirm-modules-purge=false",
    "--config.update-notifier=false",
  ];
  run(["pnpm", "install", ...flags, "--loglevel=error"], { setUp: true });
}

/**
 * @param {string} task
 * @param {string[]} filters turbo filters; none picks every package
 * @returns {void}
 */
function prepare(task, filters) {
  const selection = filters.map((filter) => `--filter=${filter}`);
  run(["turbo", "run", task, "--output-logs=errors-only", ...selection], { setUp: true });
}

/**
 * @param {string[]} filters turbo filters; none builds everything
 * @returns {void}
 */
export function build(...filters) {
  prepare("build", filters);
}

/**
 * Builds only what the command line runs. Declaration files and SIMD kernels take most of the time of a full build.
 * @param {string[]} filters turbo filters
 * @returns {void}
 */
export function buildCode(...filters) {
  prepare("build:code", filters);
}

/**
 * Builds for shipping. Turbo restores a cached build on top of what is there, which would ship another build's chunks.
 * @param {string[]} filters turbo filters
 * @returns {void}
 */
export function cleanBuild(...filters) {
  for (const name of readdirSync(join(root, "packages"))) {
    const dist = join(root, "packages", name, "dist");
    if (existsSync(dist)) rmSync(dist, { recursive: true });
  }
  build(...filters);
}

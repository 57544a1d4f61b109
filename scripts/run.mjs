// Every root script comes here: set up the workspace, then run one task.
import { nodeComplaint } from "./node-version.mjs";
import { build, buildCode, cleanBuild, install, run } from "./workspace.mjs";

const LIBRARIES = "./packages/*";
const CLI = "@lemniscate/cli";
const DEMO = "@lemniscate/demo";

/**
 * A task that builds some packages and then runs a script of one package, with the caller's arguments.
 * @param {string} folder the package's folder
 * @param {string} script
 * @param {string[]} needs turbo filters
 * @returns {(args: string[]) => void}
 */
function delegate(folder, script, ...needs) {
  return (args) => {
    if (needs.length > 0) build(...needs);
    run(["pnpm", "--dir", folder, "run", script, ...args]);
  };
}

/**
 * Runs a file of packages/tooling/commands.
 * @param {string} name
 * @param {string[]} [args]
 * @returns {void}
 */
function tool(name, args = []) {
  run(["tsx", `packages/tooling/commands/${name}.ts`, ...args]);
}

/** @returns {void} */
function pack() {
  cleanBuild(LIBRARIES, CLI);
  tool("pack");
}

/** @returns {void} */
function umbrella() {
  cleanBuild(LIBRARIES, CLI);
  tool("umbrella");
}

/** @type {Record<string, (args: string[]) => void>} */
const tasks = {
  start(args) {
    buildCode(CLI);
    run(["node", "apps/cli/dist/main.js", ...args]);
  },
  demo: delegate("apps/demo", "preview", DEMO),
  "test:browser": delegate("apps/demo", "test:browser", DEMO),
  bench: delegate("apps/bench", "bench", LIBRARIES),
  accuracy: delegate("apps/bench", "accuracy", LIBRARIES),
  batteries: delegate("apps/bench", "batteries", LIBRARIES),
  docs: delegate("apps/manual", "generate", LIBRARIES, CLI),
  "docs:check": delegate("apps/manual", "check", LIBRARIES, CLI),
  build: () => build(),
  test: (args) => run(["turbo", "run", "test", "--concurrency=2", ...args]),
  typecheck: (args) => run(["turbo", "run", "typecheck", "--output-logs=errors-only", ...args]),
  lint: (args) => run(["eslint", "--max-warnings=0", ".", ...args]),
  format: () => run(["prettier", "--write", "--log-level=warn", "."]),
  "format:check": () => run(["prettier", "--check", "."]),
  declarations(args) {
    build(LIBRARIES);
    tool("declarations", args);
  },
  pack,
  prepack: umbrella,
  prepare: umbrella,
  "test:install"(args) {
    pack();
    run(["pnpm", "--dir", "packages/tooling", "run", "test:install", ...args]);
  },
  changeset: (args) => run(["changeset", ...args]),
  "release:version": () => tool("version"),
  "release:publish"() {
    cleanBuild(LIBRARIES, CLI);
    tool("publish");
  },
  "release:rehearse": () => tool("rehearse"),
};

const [name, ...args] = process.argv.slice(2);
if (!Object.hasOwn(tasks, name)) {
  console.error(`Unknown task ${name}. Choose from: ${Object.keys(tasks).join(", ")}.`);
  process.exit(2);
}
// `prepare` is for npm's install from a git URL. pnpm runs it after each install, ours included, which would recurse.
if (name === "prepare" && process.env.npm_config_user_agent?.startsWith("pnpm/")) process.exit(0);
// These only build the libraries and the command line, which any Node from 20 on can do.
const ANY_NODE = ["start", "pack", "prepack", "prepare"];
const complaint = nodeComplaint(process.versions.node);
if (complaint && !(ANY_NODE.includes(name) && parseInt(process.versions.node) >= 20)) {
  console.error(complaint);
  process.exit(1);
}
install();
// pnpm passes the separator of `pnpm start -- x` on; npm does not.
tasks[name](args[0] === "--" ? args.slice(1) : args);

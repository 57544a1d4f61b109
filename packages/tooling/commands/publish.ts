// Publishes each version that the registry lacks and tags it. The umbrella is installed from git, so it is only tagged.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { run, runOrExit } from "../src/command";
import { readManifest, ROOT } from "../src/packages";

function refuse(reason: string): never {
  console.error(`Nothing was published: ${reason}`);
  process.exit(1);
}

if (readdirSync(join(ROOT, ".changeset")).some((file) => file.endsWith(".md") && file !== "README.md")) {
  refuse("there are pending changesets. Run `npm run release:version` and commit the result.");
}
if (run(["git", "status", "--porcelain"], ROOT))
  refuse("there are uncommitted changes, which the tags would not hold.");

// The release workflow reads the "New tag" lines of this output to learn what was published, also if the rest failed.
runOrExit(["changeset", "publish"], ROOT);

const tag = `v${readManifest(ROOT).version}`;
if (!run(["git", "tag", "--list", tag], ROOT)) {
  run(["git", "tag", "--annotate", "--message", tag, tag], ROOT);
  console.log(`Tagged the umbrella as ${tag}.`);
}

import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test("a publish that partly fails still passes its tags to standard output, and its status on", () => {
  const publish = [
    process.execPath,
    "-e",
    "console.log('New tag: a@1.0.0'); console.error('b failed'); process.exit(3)",
  ];
  const script = `import { runOrExit } from "./src/command"; runOrExit(${JSON.stringify(publish)}, "."); console.log("went on");`;
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", "tsx", "--input-type=module", "-e", script],
    {
      cwd: new URL("../..", import.meta.url),
      encoding: "utf8",
    },
  );
  expect([status, stdout]).toEqual([3, "New tag: a@1.0.0\n"]);
  expect(stderr).toContain("b failed");
});

import { expect, test } from "vitest";
import { nodeComplaint } from "../../../../scripts/node-version.mjs";

test.each(["20.19.0", "20.20.2", "22.13.0", "24.0.0", "25.1.0"])("Node %s can run the tools", (version) => {
  expect(nodeComplaint(version)).toBeUndefined();
});

test.each(["18.20.4", "20.18.3", "21.7.3", "22.12.0", "23.11.0"])("Node %s is told which versions can", (version) => {
  expect(nodeComplaint(version)).toMatch(new RegExp(`needs Node 20\\.19.*this is Node ${version}`));
});

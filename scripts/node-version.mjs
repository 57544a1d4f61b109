// The tools that build and test the workspace need a later Node than the libraries and the command line do. On an earlier
// one they fail with a message about missing native bindings, which blames npm.

/** The least minor version of each major one before 24. The odd ones never got all that Vite and ESLint need. */
const LEAST_MINOR = new Map([
  [20, 19],
  [22, 13],
]);

/**
 * @param {string} version such as "20.18.1"
 * @returns {string | undefined} what to tell the user, if this Node cannot run the tools
 */
export function nodeComplaint(version) {
  const [major, minor] = version.split(".").map(Number);
  if (major >= 24 || minor >= (LEAST_MINOR.get(major) ?? Infinity)) return undefined;
  return `This command needs Node 20.19 or a later 20, 22.13 or a later 22, or 24 and up, but this is Node ${version}.`;
}

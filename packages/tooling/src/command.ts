import { spawnSync, type SpawnSyncReturns, type StdioOptions } from "node:child_process";

function spawn(
  [program, ...args]: string[],
  cwd: string,
  env: NodeJS.ProcessEnv,
  stdio: StdioOptions,
): SpawnSyncReturns<string> {
  // On Windows, npm's and pnpm's launchers are batch files, which need a shell.
  const shell = process.platform === "win32";
  return spawnSync(program, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd,
    env,
    shell,
    encoding: "utf8",
    stdio,
    maxBuffer: Infinity,
  });
}

/** Runs a program in a folder and returns its standard output. A failure throws, with all that the program printed. */
export function run(command: string[], cwd: string, env: NodeJS.ProcessEnv = process.env): string {
  const { status, stdout, stderr, error } = spawn(command, cwd, env, ["ignore", "pipe", "pipe"]);
  if (status === 0) return stdout;
  throw new Error(`${command.join(" ")} failed in ${cwd}\n${error?.message ?? stdout + stderr}`);
}

/** Runs a program on our own standard output and error, so that what it prints arrives even if it fails. Then we exit too. */
export function runOrExit(command: string[], cwd: string): void {
  const { status, error } = spawn(command, cwd, process.env, ["ignore", "inherit", "inherit"]);
  if (error) console.error(`Could not run ${command[0]}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

// The peers that are not JavaScript, each in a process of its own.
//
// A driver prints its version, then its signatures on one line. Each request is a line "signature arity size seconds",
// with the columns as raw doubles in the exchange file. The driver puts the values in that file, and replies with the
// median nanoseconds of a pass, over `seconds` of passes. An array library takes `size` rows a call. With
// `seconds` 0, only the values are wanted. For a signature that starts with "complex/", each column and the values hold
// real and imaginary parts in turn.
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Child } from "./child";
import type { Driver } from "./drivers";
import type { Peer } from "./peer";

export interface NativePeer extends Peer {
  /** Nanoseconds for one pass over the columns. */
  time(signature: string, columns: Float64Array[], size: number, seconds: number): Promise<number>;
}

async function connect(name: string, child: Child, exchange: string): Promise<NativePeer> {
  const time: NativePeer["time"] = async (signature, columns, size, seconds) => {
    writeFileSync(exchange, "");
    for (const { buffer, byteOffset, byteLength } of columns) {
      appendFileSync(exchange, new Uint8Array(buffer, byteOffset, byteLength));
    }
    child.send([signature, columns.length, size, seconds].join(" "));
    return Number(await child.receive());
  };
  return {
    name,
    version: child.version,
    signatures: (await child.receive()).trim().split(" "),
    time,
    async evaluate(signature, columns) {
      await time(signature, columns, columns[0].length, 0);
      return new Float64Array(Uint8Array.from(readFileSync(exchange)).buffer);
    },
  };
}

/** Runs `work` with those of the drivers that are installed, and a line about each that is not. */
export async function withNativePeers<T>(
  drivers: Driver[],
  work: (peers: NativePeer[], missing: string[]) => Promise<T>,
): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "lemniscate-"));
  const exchange = join(folder, "columns");
  const children: Child[] = [];
  try {
    const peers: NativePeer[] = [];
    const missing = new Set<string>();
    for (const { name, needs, start } of drivers) {
      const child = await start(exchange);
      if (child) {
        children.push(child);
        peers.push(await connect(name, child, exchange));
      } else missing.add(needs);
    }
    return await work(peers, [...missing]);
  } finally {
    for (const child of children) child.stop();
    rmSync(folder, { recursive: true });
  }
}

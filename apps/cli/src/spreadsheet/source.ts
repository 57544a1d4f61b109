// The bytes of a file or of standard input.
import { createReadStream, fstatSync, openSync } from "node:fs";
import type { Readable } from "node:stream";
import { UsageError } from "../usage-error";

export interface Source {
  chunks: AsyncIterable<Buffer>;
  /** The part that has been read, from 0 to 1, if the size is known. */
  fraction(): number | undefined;
  close(): void;
}

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "you have no permission to read this file",
  EBUSY: "another program has locked this file; close it there",
};

function unreadable(error: unknown): UsageError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new UsageError(REASONS[code] ?? `cannot be read: ${message}`);
}

/** Opens a path, or standard input for "-". */
export function openSource(path: string): Source {
  let stream: Readable;
  let size: number;
  try {
    const fd = path === "-" ? 0 : openSync(path, "r");
    const status = fstatSync(fd);
    size = status.isFile() ? status.size : 0;
    stream = path === "-" ? process.stdin : createReadStream(path, { fd });
  } catch (error) {
    throw unreadable(error);
  }
  let bytesRead = 0;
  async function* chunks(): AsyncGenerator<Buffer> {
    try {
      for await (const chunk of stream as AsyncIterable<Buffer>) {
        bytesRead += chunk.length;
        yield chunk;
      }
    } catch (error) {
      throw unreadable(error);
    }
  }
  return {
    chunks: chunks(),
    fraction: () => (size > 0 ? Math.min(bytesRead / size, 1) : undefined),
    close: () => void stream.destroy(),
  };
}

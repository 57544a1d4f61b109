import type { ExpressionError } from "@lemniscate/expression";

/** The things that text may mean, if that is why `error` was thrown. */
export function readingsOf(error: unknown): string[] | undefined {
  return (error as Partial<ExpressionError>).readings;
}

/**
 * Reads text from an address, where nobody is there to ask. Ambiguous text has its first reading, which is what it has
 * always meant there, and `readings` then lists that one and the others.
 */
export function readSaved<T>(read: (text: string) => T, text: string): { value: T; readings?: string[] } {
  try {
    return { value: read(text) };
  } catch (error) {
    const readings = readingsOf(error);
    if (!readings) throw error;
    return { value: readSaved(read, readings[0]).value, readings };
  }
}

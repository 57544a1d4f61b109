// The reader of constant expressions. It takes longer to load than most commands take to run, so it is loaded on need.
import type * as Expression from "@lemniscate/expression";
import { UsageError } from "../usage-error";

/** Options are read synchronously, before any output. So `run` answers this by loading the reader and starting again. */
export class ReaderNeeded extends Error {}

let reader: typeof Expression | undefined;

export async function loadReader(): Promise<void> {
  reader ??= await import("@lemniscate/expression");
}

/** The value of an expression such as sqrt(2)/2. `name` is the option or argument, for messages. */
export function readExpression(name: string, text: string): number {
  if (!reader) throw new ReaderNeeded();
  try {
    const value = reader.readConstant(text);
    if (Number.isNaN(value)) throw new UsageError(`${name}: '${text}' has no real value`);
    return value;
  } catch (error) {
    if (!(error instanceof reader.ExpressionError)) throw error;
    if (error.readings) throw new UsageError(`${name}: '${text}' is ambiguous; write ${error.readings.join(" or ")}`);
    throw new UsageError(`${name}: '${text}' is not a number like 0.5, pi/2, 30deg or sqrt(2). ${error.message}`);
  }
}

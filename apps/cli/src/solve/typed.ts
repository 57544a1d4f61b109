// The expressions and limits that integrate, sum and root are given.
import { parseReal } from "../input/number";
import { listOf, UsageError } from "../usage-error";

const PLAIN = /^[+-]?(?:nan|(?:[\d.]+(?:e[+-]?\d+)?(?:pi)?|pi)(?:\/[\d.]+)?)$/i;

type Reader = typeof import("@lemniscate/expression");

/** Loads the reader only now, so that other commands start without it. `name` is the argument, for messages. */
async function read<T>(name: string, text: string, use: (reader: Reader) => T): Promise<T> {
  const reader = await import("@lemniscate/expression");
  try {
    return use(reader);
  } catch (error) {
    if (!(error instanceof reader.ExpressionError)) throw error;
    const readings = error.readings?.map((reading) => `'${reading}'`);
    if (readings) throw new UsageError(`${name} '${text}' is ambiguous; write ${listOf(readings, "or")}`);
    throw new UsageError(`${name} '${text}': ${error.message.replace(/\.$/, "")}`);
  }
}

/** A function of one variable, which may go by any of these names. */
export function readFunction(text: string, variables: readonly string[]): Promise<(x: number) => number> {
  return read("the expression", text, ({ parseExpression, toFunction }) =>
    toFunction(parseExpression(text, variables)),
  );
}

/** A number or a constant expression, which may be infinite but not NaN. */
export async function readLimit(name: string, text: string): Promise<number> {
  if (/^[^(]*,/.test(text))
    throw new UsageError(`${name} '${text}' must be one number; decimals take a point, as in 0.5`);
  // A plain number or fraction is read as in every other command: rounded once, and refused if no double is near it.
  const value = PLAIN.test(text)
    ? parseReal(name, text).re
    : await read(name, text, ({ readConstant }) => readConstant(text));
  if (Number.isNaN(value)) throw new UsageError(`${name} '${text}' is not a real number`);
  return value;
}

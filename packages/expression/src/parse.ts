import { ExpressionError } from "./error";
import { toFunction } from "./evaluate";
import { syntaxOf } from "./grammar";
import { treeOf } from "./meaning";
import { onlyReading } from "./readings";
import { toText } from "./text";
import { tokensOf, type Token } from "./tokens";
import type { Tree } from "./tree";

export interface ReadOptions {
  /** Reads 9,81 as 9.81. Leave it off where a comma may part the items of a list. */
  decimalComma?: boolean;
  /** The value is wanted in degrees, so 30° is 30 and not pi/6. */
  inDegrees?: boolean;
}

/** Long enough for any formula worth typing, and short enough to be read at once. */
const LONGEST = 1000;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function requireOneVariable(tokens: Token[]): void {
  const names = new Set(
    tokens.flatMap(({ value }) => (typeof value === "object" && "variable" in value ? [value.variable] : [])),
  );
  if (names.size > 1)
    throw new ExpressionError(`This has both ${[...names].slice(0, 2).join(" and ")}. Use one of them throughout.`);
}

/**
 * Reads an expression in one variable, which may have any of the names in `variables`, or in none.
 * Throws an `ExpressionError` for text that means nothing, or more than one thing.
 */
export function parseExpression(text: string, variables: readonly string[] = [], options: ReadOptions = {}): Tree {
  if (text.length > LONGEST) throw new ExpressionError(`Use at most ${LONGEST} characters.`);
  const { decimalComma = false, inDegrees = false } = options;
  try {
    const tree = onlyReading((choose) => {
      const tokens = tokensOf(text, variables, decimalComma, choose);
      requireOneVariable(tokens);
      return treeOf(syntaxOf(tokens), choose, inDegrees);
    });
    if (!text.includes("!!")) return tree;
    throw new ExpressionError(`The double factorial “!!” is not known. Did you mean ${toText(tree)}?`, [toText(tree)]);
  } catch (error) {
    // A full stack is an InternalError in Firefox, and a RangeError elsewhere.
    if (!["RangeError", "InternalError"].includes((error as Error).name)) throw error;
    throw new ExpressionError("This is nested too deeply.");
  }
}

/** The value of an expression without a variable, such as pi/2, 30° or -inf. It is never NaN or −0. */
export function readConstant(text: string, options?: ReadOptions): number {
  const isPlain = text.length <= LONGEST && DECIMAL.test(text);
  const value = (isPlain ? Number(text) : toFunction(parseExpression(text, [], options))(NaN)) + 0;
  if (Number.isNaN(value)) throw new ExpressionError("This is not a real number.");
  return value;
}

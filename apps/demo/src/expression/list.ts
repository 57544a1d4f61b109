import { ambiguous, ExpressionError } from "@lemniscate/expression";
import { readFinite } from "../state/field";

/** The pieces of `text` between the separators that stand outside all brackets. */
function split(text: string, separator: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    depth += Number("({".includes(character)) - Number(")}".includes(character));
    if (character === separator && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts;
}

/** Finite constants between commas, or between semicolons, which leave the comma free for decimals. */
export function readList(text: string): number[] {
  const separator = text.includes(";") ? ";" : ",";
  const pair = /(?<=^|,\s)\s*(-?\d+),(\d+)\s*(?=$|,\s)/;
  if (separator === "," && pair.test(text)) throw ambiguous(["$1, $2", "$1.$2"].map((to) => text.replace(pair, to)));
  const parts = split(text, separator)
    .map((part) => part.trim())
    .filter((part) => part !== "");
  return parts.map((part, i) => {
    try {
      return readFinite(part);
    } catch (error) {
      if (!(error instanceof ExpressionError && error.readings)) throw error;
      const whole = (reading: string): string =>
        parts.map((other, j) => (j === i ? reading : other)).join(`${separator} `);
      throw new ExpressionError(error.message, error.readings.map(whole));
    }
  });
}

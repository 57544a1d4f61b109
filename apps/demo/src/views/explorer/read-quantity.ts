// Reads the value of an argument. It stands apart from quantity.ts so that the workers need not load the parser.
import { readNumber } from "../../state/field";
import { MOST_DEGREE, type Quantity } from "./quantity";

const ANY = { min: -1e300, max: 1e300 };
const EXACT = /^[+-]?((\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,3})?|\d+\/\d+)$/i;

export function readReal(text: string, integer = false): Quantity {
  const re = readNumber(text, integer ? { min: -MOST_DEGREE, max: MOST_DEGREE, integer } : ANY);
  const written = text
    .replaceAll("−", "-")
    .replace(/(?<=\d),(?=\d)/, ".")
    .replace(/\s*\/\s*/, "/")
    .trim();
  return { re, im: 0, exact: EXACT.test(written) ? written : undefined };
}

/** Where the last term of a sum starts: at a sign outside brackets that belongs to no exponent or other operator. */
function lastTerm(text: string): number {
  let depth = 0;
  for (let at = text.length - 1; at > 0; at--) {
    depth += Number(text[at] === ")") - Number(text[at] === "(");
    if (depth === 0 && "+-−".includes(text[at]) && !/([\d.]e|[*/^]\s*)$/i.test(text.slice(0, at))) return at;
  }
  return 0;
}

/** Reads a, bi or a + bi, where a and b are anything that a number field takes. */
export function readComplex(text: string): Quantity {
  const ending = /(?<![a-z])\*?\s*i\s*$/i.exec(text);
  if (!ending) {
    if (/(?<![a-z])i(?![a-z])/i.test(text)) throw new Error("Write the imaginary part last, ending in i: 1 + 0.5i.");
    return readReal(text);
  }
  const sum = text.slice(0, ending.index).trim();
  const start = lastTerm(sum);
  const coefficient = sum.slice(start).replace(/^([+−-])\s*/, "$1");
  return {
    re: start === 0 ? 0 : readReal(sum.slice(0, start)).re,
    im: readReal(/^[+−-]?$/.test(coefficient) ? `${coefficient}1` : coefficient).re,
  };
}

import { Binds, type OperationName, type Tree } from "@lemniscate/expression";
import { texNumber } from "../format";

/** TeX, and how tightly it holds together. */
type Piece = [tex: string, binds: number];

const NAMED = new Map([
  [Math.PI, "\\pi"],
  [Math.E, "e"],
]);

/** Operations that enclose their operands, which stand at $1 and $2. */
const ENCLOSING: Partial<Record<OperationName, Piece>> = {
  divide: ["\\frac{$1}{$2}", Binds.power],
  sqrt: ["\\sqrt{$1}", Binds.power],
  cbrt: ["\\sqrt[3]{$1}", Binds.power],
  exp: ["e^{$1}", Binds.power],
  abs: ["\\left|$1\\right|", Binds.call],
  floor: ["\\left\\lfloor $1\\right\\rfloor", Binds.call],
  ceil: ["\\left\\lceil $1\\right\\rceil", Binds.call],
};

/** The functions that books write as one letter. */
const LETTERS: Partial<Record<OperationName, string>> = {
  ellipticK: "K",
  ellipticE: "E",
  ellipticEInc: "E",
  ellipticF: "F",
  ellipticD: "D",
  ellipticDInc: "D",
  ellipticPi: "\\Pi",
  ellipticPiInc: "\\Pi",
  carlsonRF: "R_F",
  carlsonRD: "R_D",
  carlsonRG: "R_G",
  carlsonRJ: "R_J",
  carlsonRC: "R_C",
};

/** Parentheses grow only around something tall, since growing ones also take more room at the sides. */
function parenthesized(tex: string): string {
  return tex.includes("\\frac") ? `\\left(${tex}\\right)` : `(${tex})`;
}

export function numberTex(x: number, digits = 17): string {
  const name = NAMED.get(Math.abs(x));
  return name === undefined ? texNumber(x, digits) : (x < 0 ? "-" : "") + name;
}

function pieceOf(tree: Tree): Piece {
  if (typeof tree === "number")
    return [numberTex(tree), numberTex(tree).includes("\\times") ? Binds.product : Binds.call];
  if ("variable" in tree) return [tree.variable, Binds.call];
  const { operation, operands, modulus } = tree;
  const [first, second] = operands;
  switch (operation) {
    case "add":
    case "subtract":
      return [`${toTex(first)} ${operation === "add" ? "+" : "-"} ${following(second)}`, Binds.sum];
    case "multiply": {
      const right = following(second);
      return [
        `${toTex(first, Binds.product)}${/^\{*(\d|\\frac)/.test(right) ? " \\cdot " : "\\,"}${right}`,
        Binds.product,
      ];
    }
    case "unaryMinus":
      return [`-${following(first)}`, Binds.sign];
    case "pow":
      return [`{${toTex(first, Binds.call)}}^{${toTex(second)}}`, Binds.power];
    case "factorial":
      return [`${toTex(first, Binds.call)}!`, Binds.power];
  }
  const written = operands.map((operand) => toTex(operand));
  if (modulus) written.push(`${modulus.replace("c", "_c")} = ${written.pop()}`);
  const name = LETTERS[operation] ?? `\\operatorname{${operation}}`;
  const enclosing = ENCLOSING[operation];
  if (!enclosing) return [name + parenthesized(written.join(", ")), Binds.call];
  return [enclosing[0].replace(/\$(\d)/g, (_, place: string) => written[+place - 1]), enclosing[1]];
}

/** An operand that comes after a sign, ∫ or Σ, where a sum or a second sign needs parentheses. */
export function following(tree: Tree): string {
  const tex = toTex(tree, Binds.product);
  return tex.startsWith("-") ? parenthesized(tex) : tex;
}

/** The tree in TeX, which shows how the text was understood. */
export function toTex(tree: Tree, needed: number = Binds.sum): string {
  const [tex, binds] = pieceOf(tree);
  return binds < needed ? parenthesized(tex) : tex;
}

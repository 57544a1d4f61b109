// Ohm parses the tokens. It interprets the grammar, and generates no code.
import { grammar, type Grammar, type Node, type Semantics } from "ohm-js";
import { ExpressionError } from "./error";
import type { OperationName } from "./operations";
import type { Token } from "./tokens";

/**
 * Each token is one character: n is a number, v a variable or constant, f a function, q is \frac, l is the name of an
 * argument, and < and > are opening and closing bars. The factors of a term are left in a row, because how they group
 * is what may be ambiguous.
 */
const GRAMMAR = `Maths {
  Sum      = Term (sign Term)*
  Term     = Signed Link*
  Link     = ("*" | "/") Signed             -- written
           | Beside
  Beside   = Power
  Signed   = sign* Power
  Power    = Postfix ("^" Signed)?
  Postfix  = Atom ("!" | "°" | "%")*
  Atom     = leaf | Group
           | Within<"<", Sum, ">">          -- bars
           | "q" Group Group                -- fraction
           | "f" Raised? Within<"(", Arguments, ")">  -- call
           | "f" Raised? ~"(" Signed (~"f" Beside)*   -- bare
  Group    = Within<"(", Sum, ")">
  Raised   = "^" sign? (leaf | Group)
  Arguments = NonemptyListOf<Argument, ",">
  Argument = ("l" "=")? Sum
  Within<open, inner, close> = open inner close
  leaf     = "n" | "v"
  sign     = "+" | "-"
}`;

/** A factor, and how it is joined to the one before: by a sign, or by standing beside it. */
export interface Link {
  by: "*" | "/" | "beside";
  factor: Syntax;
  /** The factor's first token. */
  token: Token;
}

interface Operand {
  /** The m of K(m = 0.5). */
  label?: string;
  value: Syntax;
}

export interface Call {
  type: "call";
  name: Token;
  /** The 2 of sin^2 x. */
  power?: Syntax;
  operands: Operand[];
  /** Set if there are no parentheses: the factors after the first, as the x of sin 2x. */
  bare?: Link[];
}

export type Syntax =
  | { type: "leaf"; token: Token }
  | { type: "group" | "degrees" | "percent"; inner: Syntax }
  | { type: "sign"; negative: boolean; inner: Syntax }
  | { type: "power"; base: Syntax; exponent: Syntax }
  | { type: "operation"; operation: OperationName; operands: Syntax[] }
  | { type: "term"; links: Link[] }
  | Call;

function operation(name: OperationName, ...operands: Syntax[]): Syntax {
  return { type: "operation", operation: name, operands };
}

function signed(signs: Node, operand: Syntax): Syntax {
  return signs.children.reduceRight<Syntax>(
    (inner, sign) => ({ type: "sign", negative: sign.sourceString === "-", inner }),
    operand,
  );
}

function postfixed(inner: Syntax, { sourceString: mark }: Node): Syntax {
  return mark === "°"
    ? { type: "degrees", inner }
    : mark === "%"
      ? { type: "percent", inner }
      : operation("factorial", inner);
}

/** The tokens that are being parsed. Ohm's actions are made once, and find them here. */
let current: Token[] = [];
let parser: { maths: Grammar; semantics: Semantics } | undefined;

function createParser(): NonNullable<typeof parser> {
  const of = <T = Syntax>(node: Node): T => node.syntax();
  const all = <T = Syntax>(node: Node): T[] => node.children.map(of<T>);
  const tokenAt = (node: Node): Token => current[node.source.startIdx];
  const link = (by: Link["by"], node: Node): Link => ({ by, factor: of(node), token: tokenAt(node) });
  const head = (name: Node, raised: Node): Omit<Call, "operands"> => ({
    type: "call",
    name: tokenAt(name),
    power: all(raised)[0],
  });

  const maths = grammar(GRAMMAR);
  const semantics = maths.createSemantics().addOperation<Syntax | Link | Operand | Operand[]>("syntax()", {
    Sum: (first, signs, terms) =>
      all(terms).reduce(
        (sum, term, i) => operation(signs.child(i).sourceString === "+" ? "add" : "subtract", sum, term),
        of(first),
      ),
    Term: (first, links) => ({ type: "term", links: [link("*", first), ...all<Link>(links)] }),
    Link_written: (by, factor) => link(by.sourceString as Link["by"], factor),
    Beside: (factor) => link("beside", factor),
    Signed: (signs, power) => signed(signs, of(power)),
    Power: (base, _, exponent) =>
      exponent.numChildren > 0 ? { type: "power", base: of(base), exponent: all(exponent)[0] } : of(base),
    Postfix: (atom, marks) => marks.children.reduce(postfixed, of(atom)),
    Atom_bars: (sum) => operation("abs", of(sum)),
    Atom_fraction: (_, above, below) => operation("divide", of(above), of(below)),
    Atom_call: (name, raised, list) => ({ ...head(name, raised), operands: of<Operand[]>(list) }),
    Atom_bare: (name, raised, first, rest) => ({
      ...head(name, raised),
      operands: [{ value: of(first) }],
      bare: all<Link>(rest),
    }),
    Group: (sum) => ({ type: "group", inner: of(sum) }),
    Raised: (_, sign, exponent) => signed(sign, of(exponent)),
    Arguments: (list) => all<Operand>(list.asIteration()),
    Argument: (label, _, sum) => ({ label: label.children.map(tokenAt)[0]?.text, value: of(sum) }),
    // Every other rule passes on its only part, or the middle one of its three.
    _nonterminal: (...parts) => of(parts[parts.length >> 1]),
    leaf: (leaf) => ({ type: "leaf", token: tokenAt(leaf) }),
  });
  return { maths, semantics };
}

/** What is wrong, when the tokens make sense only up to `place`. */
function mistakeAt(tokens: Token[], place: number): string {
  const [before, found]: (Token | undefined)[] = [tokens[place - 1], tokens[place]];
  if (before?.kind === "f") return `${before.text} needs something to act on, as in ${before.text}(2).`;
  if (
    before?.kind === "q" ||
    (tokens.some(({ kind }) => kind === "q") && before?.kind === ")" && found?.kind !== ",")
  ) {
    return "\\frac needs two parts in braces, as in \\frac{1}{2}.";
  }
  if (found?.kind === ",")
    return "A comma only parts the arguments of a function. For decimals use a point, as in 0.5.";
  if (!before) return found ? `Something is missing before “${found.text}”.` : "Enter an expression.";
  return `Something is missing ${found ? `between “${before.text}” and “${found.text}”` : `after “${before.text}”`}.`;
}

export function syntaxOf(tokens: Token[]): Syntax {
  const { maths, semantics } = (parser ??= createParser());
  const match = maths.match(tokens.map(({ kind }) => kind).join(""));
  if (match.failed()) throw new ExpressionError(mistakeAt(tokens, match.getRightmostFailurePosition()));
  current = tokens;
  return semantics(match).syntax();
}

// How the factors of a term group, where maths is written without parentheses. At each doubtful place the first
// meaning is the one that the demo's saved addresses have, so the order of the two must not change.
import { ExpressionError } from "./error";
import type { Call, Link, Syntax } from "./grammar";
import type { Choose } from "./readings";

function hasVariable(syntax: Syntax): boolean {
  switch (syntax.type) {
    case "leaf":
      return typeof syntax.token.value === "object";
    case "power":
      return hasVariable(syntax.base) || hasVariable(syntax.exponent);
    case "operation":
      return syntax.operands.some(hasVariable);
    case "term":
      return syntax.links.some(({ factor }) => hasVariable(factor));
    case "call":
      return (
        syntax.operands.some(({ value }) => hasVariable(value)) ||
        !!syntax.bare?.some(({ factor }) => hasVariable(factor))
      );
    default:
      return hasVariable(syntax.inner);
  }
}

const unsigned = (syntax: Syntax): Syntax => (syntax.type === "sign" ? unsigned(syntax.inner) : syntax);
const isNumeral = (syntax: Syntax): boolean => syntax.type === "leaf" && syntax.token.kind === "n";
const isE = (syntax: Syntax): boolean => syntax.type === "leaf" && syntax.token.value === Math.E;

/** `syntax` with `inner` in place of what its signs apply to. */
function underSigns(syntax: Syntax, inner: Syntax): Syntax {
  return syntax.type === "sign" ? { ...syntax, inner: underSigns(syntax.inner, inner) } : inner;
}

function joined(left: Syntax, by: Link["by"], right: Syntax): Syntax {
  return { type: "operation", operation: by === "/" ? "divide" : "multiply", operands: [left, right] };
}

function product(links: Link[]): Syntax {
  return links.slice(1).reduce((left, { factor }) => joined(left, "beside", factor), links[0].factor);
}

/** Whether `next` may belong to the exponent, as in e^-2x. It does not in x^2 e^x, x^2(1 - x) or 2^n n!. */
function mayBeRaised({ base, exponent }: Syntax & { type: "power" }, next: Link | undefined): boolean {
  if (next?.by !== "beside" || !"v(".includes(next.token.kind) || unsigned(exponent).type === "group") return false;
  if (next.token.spaced) return isE(base) && !hasVariable(exponent);
  return !hasVariable(base) || (next.token.kind === "v" && next.token.value !== Math.E);
}

/** Whether `next` may belong to an argument without parentheses, as in sin x/2. It does not in sin x / x. */
function mayBeArgument(call: Call, next: Link | undefined): boolean {
  if (!call.bare || !next || next.by === "beside" || "√∛".includes(call.name.text) || next.token.kind === "f")
    return false;
  return !hasVariable(call) || (next.by === "/" && !hasVariable(next.factor));
}

/** The links, after each exponent or argument has taken in those that belong to it. */
function extended(row: Link[], choose: Choose): Link[] {
  const links = [...row];
  for (const [i, link] of links.entries()) {
    const inner = unsigned(link.factor);
    const take = (belongs: (next: Link) => boolean): Link[] => {
      let count = 1;
      while (i + 1 + count < links.length && belongs(links[i + 1 + count])) count++;
      return links.splice(i + 1, count);
    };
    const term = (factor: Syntax, rest: Link[]): Syntax => ({
      type: "term",
      links: [{ ...link, by: "*", factor }, ...rest],
    });
    let grown: Syntax | undefined;
    if (inner.type === "power" && mayBeRaised(inner, links[i + 1]) && choose()) {
      const { spaced } = links[i + 1].token;
      const rest = take(({ by, token }) => by === "beside" && token.kind !== "f" && (spaced || !token.spaced));
      grown = { ...inner, exponent: term(inner.exponent, rest) };
    } else if (inner.type === "call" && mayBeArgument(inner, links[i + 1]) && choose()) {
      const rest = take(({ by, token }) => by === "beside" && token.kind !== "f");
      grown = {
        ...inner,
        operands: [{ value: term(inner.operands[0].value, [...(inner.bare ?? []), ...rest]) }],
        bare: undefined,
      };
    }
    if (grown) links[i] = { ...link, factor: underSigns(link.factor, grown) };
  }
  return links;
}

/** Whether the links from `i` on are a number over a number, and then a name or a parenthesis, as in 1/2x. */
function isCoefficient(links: Link[], i: number): boolean {
  const [{ factor }, below, next] = [links[i], links.at(i + 1), links.at(i + 2)];
  const above = factor.type === "sign" ? factor.inner : factor;
  return isNumeral(above) && below?.by === "/" && isNumeral(below.factor) && next?.by === "beside";
}

/** A row of factors as products and quotients. Factors that stand side by side are multiplied first. */
export function grouped(row: Link[], choose: Choose): Syntax {
  for (const [i, { by, token }] of row.entries()) {
    if (by === "beside" && token.kind === "n" && isNumeral(unsigned(row[i - 1].factor))) {
      throw new ExpressionError(`Two numbers stand side by side. Join them, or put a sign before “${token.text}”.`);
    }
  }
  const links = extended(row, choose);
  const runs: { links: Link[]; settled: boolean }[] = [];
  let settled = false;
  for (let i = 0; i < links.length; i++) {
    if (links[i].by !== "beside") runs.push({ links: [], settled });
    const coefficient = isCoefficient(links, i);
    // The second meaning of 1/2x has x below the line, and the loop after this one need not ask again.
    settled = coefficient && choose();
    const link =
      coefficient && !settled ? { ...links[i], factor: joined(links[i].factor, "/", links[++i].factor) } : links[i];
    runs[runs.length - 1].links.push(link);
  }
  return runs.slice(1).reduce((left, { links: run, settled }) => {
    const [first, ...rest] = run;
    if (first.by !== "/" || rest.length === 0 || settled || !choose()) return joined(left, first.by, product(run));
    return joined(joined(left, "/", first.factor), "*", product(rest));
  }, product(runs[0].links));
}

/** A call without parentheses. Its argument is all of 2x in sin 2x, but may end sooner in √2x or sin x (1 - x). */
export function enclosed(call: Call, choose: Choose): Syntax {
  const { name, operands, bare = [] } = call;
  const links: Link[] = [{ by: "*", factor: operands[0].value, token: name }, ...bare];
  const isRoot = ["sqrt", "cbrt"].includes(name.functions?.[0] ?? "");
  const doubt = links.findIndex(
    ({ factor, token }, i) =>
      i > 0 &&
      (isRoot ||
        ((hasVariable(factor) || token.kind !== "v") && links.slice(0, i).some((link) => hasVariable(link.factor)))),
  );
  const end = doubt > 0 && !choose() ? doubt : links.length;
  const factor: Syntax = {
    ...call,
    operands: [{ value: { type: "term", links: links.slice(0, end) } }],
    bare: undefined,
  };
  return { type: "term", links: [{ ...links[0], factor }, ...links.slice(end)] };
}

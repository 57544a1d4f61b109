import { ExpressionError } from "./error";
import { meaningOf, namesIn, type Name } from "./names";
import type { FunctionName } from "./operations";
import type { Choose } from "./readings";
import { plainSpelling } from "./spellings";
import type { Tree } from "./tree";

export interface Token {
  /** One character, which is all that the grammar sees. grammar.ts lists them. */
  kind: string;
  text: string;
  /** Whether a space comes before it. */
  spaced: boolean;
  value?: Tree;
  functions?: FunctionName[];
}

const NUMBER =
  /^(?:0x[\da-f]+(?:\.[\da-f]*)?|0b[01]+(?:\.[01]*)?|0o[0-7]+(?:\.[0-7]*)?|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/i;
const NUMBER_WITH_COMMA = /^(?:[1-9]\d{0,2}(?:,\d{3})+\.\d+|[1-9]\d{0,2}(?:,\d{3}){2,}(?!\d)|(\d+,\d+(?:e[+-]?\d+)?))/i;
const FRACTIONS = new Map(Object.entries({ "½": 1 / 2, "⅓": 1 / 3, "⅔": 2 / 3, "¼": 1 / 4, "¾": 3 / 4 }));
const ROOTS = new Map<string, FunctionName>([
  ["√", "sqrt"],
  ["∛", "cbrt"],
]);
const CLOSERS = new Map(Object.entries({ "(": ")", "{": "}", "|": "|" }));

/** `Number` reads 0x1f, 0o17 and 0b11, but not with digits after a point. */
function numberOf(text: string): number {
  if (!/^0[xob]/i.test(text)) return Number(text);
  const [whole, fraction = ""] = text.split(".");
  const radix = Number(`${text.slice(0, 2)}10`);
  return Number(whole + fraction) / radix ** fraction.length;
}

/** Cuts text into tokens, and pairs its brackets. */
class Scanner {
  readonly tokens: Token[] = [];
  private readonly open: { bracket: string; isCall: boolean }[] = [];
  private spaced = false;
  private rest: string;
  private readonly variables: readonly string[];
  private readonly decimalComma: boolean;
  private readonly choose: Choose;

  constructor(text: string, variables: readonly string[], decimalComma: boolean, choose: Choose) {
    this.rest = plainSpelling(text);
    this.variables = variables;
    this.decimalComma = decimalComma;
    this.choose = choose;
    while (this.rest !== "") if (!(this.space() || this.number() || this.word())) this.symbol();
    const unclosed = this.open.at(-1)?.bracket;
    if (unclosed) throw new ExpressionError(`A “${unclosed}” is never closed. Add “${CLOSERS.get(unclosed)}”.`);
  }

  private add(kind: string, text: string, meaning: Partial<Token> = {}): true {
    this.tokens.push({ ...meaning, kind, text, spaced: this.spaced });
    this.rest = this.rest.slice(text.length);
    this.spaced = false;
    return true;
  }

  private follows(kinds: string): boolean {
    return kinds.includes(this.tokens.at(-1)?.kind ?? "none");
  }

  private space(): boolean {
    if (!/^\s/.test(this.rest)) return false;
    this.rest = this.rest.trimStart();
    return (this.spaced = true);
  }

  private number(): boolean {
    // Inside a function's parentheses a comma parts the arguments.
    const commas = this.decimalComma && !this.open.some(({ isCall }) => isCall);
    const [written, decimal] = (commas && NUMBER_WITH_COMMA.exec(this.rest)) || [];
    if (written) {
      const isDecimal = decimal !== undefined && (!/^[1-9]\d{0,2},\d{3}$/.test(written) || this.choose());
      return this.add("n", written, { value: Number(written.replaceAll(",", isDecimal ? "." : "")) });
    }
    const [text] = NUMBER.exec(this.rest) ?? [];
    if (text === undefined) return false;
    // x2 may be a product, or a power whose raised digit was lost in copying.
    const last = this.tokens.at(-1);
    if (last?.kind === "v" && typeof last.value === "object" && !this.spaced && this.choose()) {
      this.tokens.push({ kind: "^", text: "^", spaced: false });
    }
    return this.add("n", text, { value: numberOf(text) });
  }

  private word(): boolean {
    const [label] = /^[a-z]+(?=\s*=)/i.exec(this.rest) ?? [];
    if (label && this.open.at(-1)?.isCall && this.follows("(,")) return this.add("l", label);
    const [fraction] = /^\\[dt]?frac/.exec(this.rest) ?? [];
    if (fraction) return this.add("q", fraction);

    const [, letters, digits] = /^([a-zΠ]+)(\d+p?)?/i.exec(this.rest) ?? [];
    if (letters === undefined) return false;
    const word = this.wordOf(letters, digits);
    const beforeParenthesis = /^\s*(\^\(?-?\d\)?)?\s*\(/.test(this.rest.slice(word.length));
    const numbered = word === letters ? undefined : this.numberedName(word);
    const before = word.slice(0, word.length - (numbered?.text.length ?? 0));
    const names = [...namesIn(before, this.variables, beforeParenthesis && !numbered), ...(numbered ? [numbered] : [])];
    for (const name of names) this.add("value" in name ? "v" : "f", name.text, name);
    return true;
  }

  /** The function such as log10 or theta3 with which a word ends. */
  private numberedName(word: string): Name | undefined {
    for (let start = Math.max(0, word.length - 8); start < word.length; start++) {
      const meaning = meaningOf(word.slice(start), []);
      if (meaning) return { ...meaning, text: word.slice(start) };
    }
    return undefined;
  }

  /** Digits belong to the name in log2(x), do not in sin2x, and may in log2x. */
  private wordOf(letters: string, digits = ""): string {
    const whole = letters + digits;
    if (digits === "" || !this.numberedName(whole)) return letters;
    return /^[a-z.]/i.test(this.rest.slice(whole.length)) && this.choose() ? letters : whole;
  }

  private symbol(): void {
    const [text] = this.rest;
    const [root, value] = [ROOTS.get(text), FRACTIONS.get(text)];
    if (text === "\\") this.rest = this.rest.slice(1);
    else if (root) this.add("f", text, { functions: [root] });
    else if (value) this.add("n", text, { value });
    else if (text === "|") this.bar();
    else if ("({".includes(text)) this.opening("(", text);
    else if (")}".includes(text)) this.closing(")", text);
    else if ("+-*/^!°%,".includes(text) || (text === "=" && this.follows("l"))) this.add(text, text);
    else if (text === "=") throw new ExpressionError("Leave out “=”, and give only the formula.");
    else if ("[]".includes(text)) throw new ExpressionError(`“${text}” has no meaning here. Use round parentheses.`);
    else
      throw new ExpressionError(`“${text}” has no meaning here. Use numbers, + - * / ^ !, and functions such as sin.`);
  }

  private opening(kind: string, bracket: string): void {
    // The arguments may come after a power, as in sn^2(u, m = 0.5) or sn²(u, m = 0.5).
    const before = this.tokens
      .slice(-6)
      .map((token) => token.kind)
      .join("");
    this.open.push({ bracket, isCall: kind === "(" && /f(\^-?n|\^\(-?n\))?$/.test(before) });
    this.add(kind, bracket);
  }

  private closing(kind: string, text: string): void {
    const bracket = this.open.pop()?.bracket;
    if (!bracket) throw new ExpressionError(`A “${text}” has nothing to close.`);
    if (CLOSERS.get(bracket) !== text) throw new ExpressionError(`A “${bracket}” is still open at “${text}”.`);
    this.add(kind, text);
  }

  /** A bar after a value closes an open one, unless a value follows at once and enough bars are left, as in |1 - 2|x||. */
  private bar(): void {
    const canClose = this.open.at(-1)?.bracket === "|" && this.follows("nv)>!°%");
    const canOpen = /^\|[\w(\\√]/.test(this.rest) && this.rest.split("|").length > 3;
    if (canClose && !(canOpen && this.choose())) this.closing(">", "|");
    else this.opening("<", "|");
  }
}

export function tokensOf(text: string, variables: readonly string[], decimalComma: boolean, choose: Choose): Token[] {
  return new Scanner(text, variables, decimalComma, choose).tokens;
}

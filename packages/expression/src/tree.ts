// A typed expression as plain data. It can hold only numbers, one variable and the operations listed here.

export type Tree = number | { variable: string } | { operation: OperationName; operands: Tree[] };

/** How tightly a piece of JavaScript binds. */
export const Binds = { sum: 1, product: 2, sign: 3, power: 4, call: 5 } as const;

export interface Operation {
  apply(a: number, b: number): number;
  /** The same in JavaScript, where $1 and $2 are the operands. */
  source: string;
  binds: number;
  /** For each operand, the least binding that needs no parentheses. */
  needs: number[];
}

function call(name: keyof Math): Operation {
  return { apply: Math[name] as Operation["apply"], source: `Math.${String(name)}($1)`, binds: Binds.call, needs: [0] };
}

function callOfTwo(name: "min" | "max" | "atan2"): Operation {
  return { ...call(name), source: `Math.${name}($1, $2)`, needs: [0, 0] };
}

function infix(symbol: string, binds: number, apply: Operation["apply"]): Operation {
  return { apply, source: `$1 ${symbol} $2`, binds, needs: [binds, binds + 1] };
}

/** NaN unless n is whole. 171! overflows, which bounds the recursion. */
export const FACTORIAL_SOURCE =
  "const factorial = (n) => (n > 170 ? Infinity : n > 0 ? n * factorial(n - 1) : n === 0 ? 1 : NaN);";
const factorial = (n: number): number => (n > 170 ? Infinity : n > 0 ? n * factorial(n - 1) : n === 0 ? 1 : NaN);

const ONE_ARGUMENT = [
  ...["sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh"],
  ...["exp", "expm1", "log", "log1p", "log2", "log10", "sqrt", "cbrt", "abs", "sign", "floor", "ceil", "round"],
] as const;

/** What may be called by name. */
export const FUNCTIONS = {
  ...(Object.fromEntries(ONE_ARGUMENT.map((name) => [name, call(name)])) as Record<
    (typeof ONE_ARGUMENT)[number],
    Operation
  >),
  ln: call("log"),
  min: callOfTwo("min"),
  max: callOfTwo("max"),
  atan2: callOfTwo("atan2"),
  factorial: { apply: factorial, source: "factorial($1)", binds: Binds.call, needs: [0] },
};

export const OPERATIONS = {
  ...FUNCTIONS,
  add: infix("+", Binds.sum, (a, b) => a + b),
  subtract: infix("-", Binds.sum, (a, b) => a - b),
  multiply: infix("*", Binds.product, (a, b) => a * b),
  divide: infix("/", Binds.product, (a, b) => a / b),
  // JavaScript refuses both -a ** b and --a, so a sign keeps parentheses around them.
  pow: { ...infix("**", Binds.power, (a, b) => a ** b), needs: [Binds.call, Binds.sign] },
  unaryMinus: { apply: (a) => -a, source: "-$1", binds: Binds.sign, needs: [Binds.call] },
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof OPERATIONS;

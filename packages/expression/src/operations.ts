// Everything that an expression can do, each with the JavaScript that does the same.
import {
  agm,
  carlsonRC,
  carlsonRD,
  carlsonRF,
  carlsonRG,
  carlsonRJ,
  cel,
  ellipseAngleAtLength,
  ellipseArcLength,
  ellipsePerimeter,
  ellipticD,
  ellipticDInc,
  ellipticE,
  ellipticEInc,
  ellipticF,
  ellipticK,
  ellipticPi,
  ellipticPiInc,
  heumanLambda,
  inverseCn,
  inverseDn,
  inverseSn,
  jacobiElliptic,
  jacobiZeta,
  nome,
  theta1,
  theta2,
  theta3,
  theta4,
  type JacobiValues,
  type Modulus,
} from "@lemniscate/elliptic";
import {
  associatedLegendre,
  chebyshevT,
  chebyshevU,
  chebyshevV,
  chebyshevW,
  gegenbauer,
  generalizedLaguerre,
  hermite,
  hermiteE,
  jacobi,
  laguerre,
  legendre,
  zernike,
  type Family,
} from "@lemniscate/orthopoly";

/** How tightly a piece of JavaScript binds. */
export const Binds = { sum: 1, product: 2, sign: 3, power: 4, call: 5 } as const;

export interface Operation {
  /** Takes numbers, and last a `Modulus` if `takesModulus` is set. */
  apply(...operands: never[]): number;
  /** The same in JavaScript, where $1, $2 and so on are the operands. */
  source: string;
  binds: number;
  /** For each operand, the least binding that needs no parentheses. */
  needs: number[];
  /** The names of a library function's arguments. */
  parameters?: string[];
  takesModulus?: boolean;
  /** What `source` needs from one of the libraries. */
  imports?: { name: string; library: "elliptic" | "orthopoly" };
}

const places = (count: number): string => Array.from({ length: count }, (_, i) => `$${i + 1}`).join(", ");

function call(apply: Operation["apply"], source: string, count = 1): Operation {
  return { apply, source, binds: Binds.call, needs: Array<number>(count).fill(0) };
}

function math(name: keyof Math, count = 1): Operation {
  return call(Math[name] as Operation["apply"], `Math.${String(name)}(${places(count)})`, count);
}

function reciprocal(name: "sin" | "cos" | "tan" | "sinh" | "cosh" | "tanh"): Operation {
  const f = Math[name];
  return { ...call((x: number) => 1 / f(x), `1 / Math.${name}($1)`), binds: Binds.product };
}

function infix(symbol: string, binds: number, apply: (a: number, b: number) => number): Operation {
  return { apply, source: `$1 ${symbol} $2`, binds, needs: [binds, binds + 1] };
}

function each<K extends string, V>(values: Record<K, V>, make: (name: K, value: V) => Operation): Record<K, Operation> {
  const entries = Object.entries<V>(values).map(([name, value]) => [name, make(name as K, value)]);
  return Object.fromEntries(entries) as Record<K, Operation>;
}

/** Library functions that share a list of parameters. */
function from<K extends string>(
  library: "elliptic" | "orthopoly",
  parameters: string[],
  functions: Record<K, Operation["apply"]>,
  sourceOf = (name: K): string => `${name}(${places(parameters.length)})`,
): Record<K, Operation> {
  return each(functions, (name, apply) => ({
    ...call(apply, sourceOf(name), parameters.length),
    parameters,
    takesModulus: parameters.at(-1) === "modulus",
    imports: { name, library },
  }));
}

function jacobiFunction(name: keyof JacobiValues): Operation {
  const functions = { jacobiElliptic: (u: number, modulus: Modulus): number => jacobiElliptic(u, modulus)[name] };
  return from("elliptic", ["u", "modulus"], functions, () => `jacobiElliptic($1, $2).${name}`).jacobiElliptic;
}

function polynomial(name: string, family: Family): Operation {
  const apply = (n: number, x: number): number => family.evaluate(n, x);
  return from("orthopoly", ["n", "x"], { [name]: apply }, () => `${name}.evaluate($1, $2)`)[name];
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
  ...(Object.fromEntries(ONE_ARGUMENT.map((name) => [name, math(name)])) as Record<
    (typeof ONE_ARGUMENT)[number],
    Operation
  >),
  ...each({ sec: "cos", csc: "sin", cot: "tan", sech: "cosh", csch: "sinh", coth: "tanh" } as const, (_, of) =>
    reciprocal(of),
  ),
  ln: math("log"),
  min: math("min", 2),
  max: math("max", 2),
  atan2: math("atan2", 2),
  factorial: call(factorial, "factorial($1)"),

  ...from("elliptic", ["modulus"], { ellipticK, ellipticE, ellipticD, nome }),
  ...from("elliptic", ["phi", "modulus"], { ellipticF, ellipticEInc, ellipticDInc, jacobiZeta, heumanLambda }),
  ...from("elliptic", ["n", "modulus"], { ellipticPi }),
  ...from("elliptic", ["n", "phi", "modulus"], { ellipticPiInc }),
  ...from("elliptic", ["x", "modulus"], { inverseSn, inverseCn, inverseDn }),
  ...from("elliptic", ["x", "y"], { carlsonRC }),
  ...from("elliptic", ["x", "y", "z"], { carlsonRF, carlsonRD, carlsonRG }),
  ...from("elliptic", ["x", "y", "z", "p"], { carlsonRJ }),
  ...from("elliptic", ["kc", "p", "a", "b"], { cel }),
  ...from("elliptic", ["z", "q"], { theta1, theta2, theta3, theta4 }),
  ...from("elliptic", ["a", "b"], { agm, ellipsePerimeter }),
  ...from("elliptic", ["a", "b", "s"], { ellipseAngleAtLength }),
  ...from("elliptic", ["a", "b", "t0", "t1"], { ellipseArcLength }),
  sn: jacobiFunction("sn"),
  cn: jacobiFunction("cn"),
  dn: jacobiFunction("dn"),
  am: jacobiFunction("am"),

  ...each({ legendre, chebyshevT, chebyshevU, chebyshevV, chebyshevW, hermite, hermiteE, laguerre }, (name, family) =>
    polynomial(name, family),
  ),
  ...from(
    "orthopoly",
    ["n", "lambda", "x"],
    { gegenbauer: (n: number, lambda: number, x: number) => gegenbauer(lambda).evaluate(n, x) },
    () => "gegenbauer($2).evaluate($1, $3)",
  ),
  ...from(
    "orthopoly",
    ["n", "alpha", "x"],
    { generalizedLaguerre: (n: number, alpha: number, x: number) => generalizedLaguerre(alpha).evaluate(n, x) },
    () => "generalizedLaguerre($2).evaluate($1, $3)",
  ),
  ...from(
    "orthopoly",
    ["n", "alpha", "beta", "x"],
    { jacobi: (n: number, alpha: number, beta: number, x: number) => jacobi(alpha, beta).evaluate(n, x) },
    () => "jacobi($2, $3).evaluate($1, $4)",
  ),
  ...from("orthopoly", ["l", "m", "x"], { associatedLegendre }),
  ...from("orthopoly", ["n", "m", "rho", "angle"], { zernike }),
};

export const OPERATIONS = {
  ...FUNCTIONS,
  add: infix("+", Binds.sum, (a, b) => a + b),
  subtract: infix("-", Binds.sum, (a, b) => a - b),
  multiply: infix("*", Binds.product, (a, b) => a * b),
  divide: infix("/", Binds.product, (a, b) => a / b),
  // JavaScript refuses both -a ** b and --a, so a sign keeps parentheses around them.
  pow: { ...infix("**", Binds.power, (a, b) => a ** b), needs: [Binds.call, Binds.sign] },
  unaryMinus: { apply: (a: number): number => -a, source: "-$1", binds: Binds.sign, needs: [Binds.call] },
} satisfies Record<string, Operation>;

export type FunctionName = keyof typeof FUNCTIONS;
export type OperationName = keyof typeof OPERATIONS;

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ExpressionError, OPERATIONS, parseExpression, readConstant, toFunction, toText } from "../src";
import type { Operation, OperationName, ReadOptions, Tree } from "../src";

const { sin, cos, exp, sqrt, abs, log, PI, E } = Math;
const x = 0.7;
const valueOf = (text: string) => toFunction(parseExpression(text, ["x"]))(x);

function refusalOf(text: string, variables = ["x"], options?: ReadOptions) {
  try {
    toFunction(parseExpression(text, variables, options))(x);
  } catch (error) {
    if (error instanceof ExpressionError) return error;
    throw error;
  }
  throw new Error(`${text} was accepted`);
}

describe("spellings", () => {
  test.each<[number, string[]]>([
    [x * x, ["x²", "x^{2}", "x**2", "X^2", "x·x", "xx", "x \\cdot x", "$x \\times x$"]],
    [x ** 3, ["x³", "x²x"]],
    [1 / x, ["x⁻¹", "x^-1", "1 ÷ x", "\\dfrac{1}{x}"]],
    [-x * x, ["-x^2", "−x²"]],
    [sqrt(x), ["√x", "\\sqrt{x}", "sqrt x", "x^½", "x^{\\frac12}"]],
    [sqrt(x + 1), ["√(x+1)", "\\sqrt{x + 1}"]],
    [sqrt(x) / 2, ["√x/2"]],
    [Math.cbrt(x), ["∛x", "\\sqrt[3]{x}"]],
    [abs(abs(x - 1) - 2), ["||x-1|-2|", "\\left|\\left|x-1\\right|-2\\right|"]],
    [abs(1 - 2 * x), ["|1 - 2|x||"]],
    [x + abs(x - 1), ["|x| + |x-1|", "|x|+|x-1|"]],
    [x * abs(x - 1), ["|x||x-1|", "x(1-x)", "x\\left(1 - x\\right)"]],
    [sin(x), ["sin x", "sinx", "Sin(X)", "\\sin x", "\\sin{x}", "sin|x|"]],
    [sin(2 * x), ["sin 2x", "sin2x", "2 sin x cos x", "2sinxcosx"]],
    [sin(2 * PI * x), ["sin 2πx", "sin 2 pi x", "\\sin(2\\pi x)"]],
    [sin(x) ** 2, ["sin^2(x)", "sin^2 x", "sin²x", "\\sin^{2} x", "sin(x)^2"]],
    [sin(x * x), ["sin x^2", "sin x²"]],
    [sin(x) / x, ["sin x / x", "sin x/x"]],
    [x * sin(x), ["x sin x", "xsinx", "xsin(x)", "sin x * x"]],
    [x * exp(x), ["xe^x", "x e^x", "x\\mathrm{e}^x", "xeˣ"]],
    [x * x * exp(-x), ["x^2e^-x", "x^2 e^-x", "x²e⁻ˣ"]],
    [x * x * (1 - x), ["x^2(1-x)"]],
    [exp(-x) * sin(x), ["e^-x sin x"]],
    [1 / (1 + x * x), ["\\frac{1}{1+x^2}"]],
    [PI, ["PI", "π", "\\pi", "180°", "180deg", "180^\\circ", "4 arctan 1"]],
    [E, ["E", "e"]],
    [0.5, ["sin 30°", "50%", "½"]],
    [1 / cos(x), ["sec x"]],
    [1 / sin(x), ["csc x", "cosec(x)"]],
    [cos(x) / sin(x), ["cot x"]],
    [Math.asin(x), ["arcsin x", "\\arcsin(x)"]],
    [log(x) / log(2), ["log2(x)", "\\log_2 x", "log₂x"]],
    [log(log(4 * x)), ["ln ln 4x"]],
    // K(m = 1/2) is Γ(1/4)²/(4√π), and the others are elementary cases.
    [1.8540746773013719, ["K(m = 1/2)", "ellipticK(k=√½)", "K(mc=0.5)", "F(90°, m=.5)", "carlsonRF(0, 1/2, 1)"]],
    [sin(x), ["sn(x, m = 0)", "E(x, k = 1)", "\\operatorname{sn}(x, kc = 1)"]],
    [1, ["sn²(x, m = 0.3) + cn^2(x, m = 0.3)", "theta3(x, 0)"]],
    [(3 * x * x - 1) / 2, ["legendre(2, x)", "jacobi(2, 0, 0, x)", "gegenbauer(2, 1/2, x)"]],
    [3 - x, ["laguerre(1, 2, x)"]],
  ])("%d is %j", (value, texts) => {
    for (const text of texts) expect(valueOf(text), text).toBeCloseTo(value, 14);
  });

  test("an index may have any one of its names", () => {
    const names = ["n", "k", "j"];
    expect(
      ["2^n n!", "8k(k-1)", "48 K(k = 0k)/(π/2)"].map((text) => toFunction(parseExpression(text, names))(3)),
    ).toEqual([48, 48, 48]);
    expect(refusalOf("n + k", names).message).toMatch(/both n and k/);
  });

  test("constants", () => {
    expect(["-Inf", "\\infty", "90°", "-0"].map((text) => readConstant(text))).toEqual([
      -Infinity,
      Infinity,
      PI / 2,
      0,
    ]);
    expect(["30°", "60 sin(30°) + 0°"].map((text) => Math.round(readConstant(text, { inDegrees: true })))).toEqual([
      30, 30,
    ]);
    const texts = ["9,81", "0,125", "1,000,000", "1,000.5", "1,5e3", "9,81/2", "max(1,5)"];
    expect(texts.map((text) => readConstant(text, { decimalComma: true }))).toEqual([
      9.81, 0.125, 1e6, 1000.5, 1500, 4.905, 5,
    ]);
    expect(() => readConstant("0,5")).toThrow(/use a point/);
    expect(() => readConstant("0/0")).toThrow(/not a real number/);
  });
});

test.each([
  ["e^-2x", "e^(-2)*x", "e^(-2*x)"],
  ["e^2 x", "e^2*x", "e^(2*x)"],
  ["1/2pi", "(1/2)*pi", "1/(2*pi)"],
  ["1/2x", "(1/2)*x", "1/(2*x)"],
  ["x/2pi", "x/(2*pi)", "(x/2)*pi"],
  ["1/x(x+1)", "1/(x*(x + 1))", "(1/x)*(x + 1)"],
  ["sin^-1 x", "asin(x)", "1/sin(x)"],
  ["tan⁻¹(x)", "atan(x)", "1/tan(x)"],
  ["sin x/2", "sin(x)/2", "sin(x/2)"],
  ["sin pi*x", "sin(pi)*x", "sin(pi*x)"],
  ["sin x (1-x)", "sin(x)*(1 - x)", "sin(x*(1 - x))"],
  ["√2x", "sqrt(2)*x", "sqrt(2*x)"],
  ["x + 5%", "x*(1 + 5/100)", "x + 5/100"],
  ["x2", "x*2", "x^2"],
  ["log2x", "log2(x)", "log(2*x)"],
  ["|2|x|-1|", "abs(2)*x*abs(-1)", "abs(2*abs(x) - 1)"],
  ["K(x)", "ellipticK(k = x)", "ellipticK(m = x)"],
  ["sn(x, 0.5)", "sn(x, k = 0.5)", "sn(x, m = 0.5)"],
  ["1,000", "1000", "1"],
])("%s may be %s or %s", (text, ...readings) => {
  const error = refusalOf(text, ["x"], { decimalComma: true });
  expect(error.readings).toEqual(readings);
  for (const reading of readings) {
    expect(error.message).toContain(reading);
    expect(toText(parseExpression(reading, ["x"]))).toBe(reading);
  }
});

test.each([
  [" ", /Enter an expression/],
  ["sin(x", /“\(” is never closed/],
  ["x)", /nothing to close/],
  ["|x", /“\|” is never closed/],
  ["x +", /missing after “\+”/],
  ["x * / 2", /between “\*” and “\/”/],
  ["1 000", /Two numbers/],
  ["1.2.3", /Two numbers/],
  ["y", /“y” is not known. Use x/],
  ["x dx", /Leave out “dx”/],
  ["sine(x)", /not a known function.* sin/],
  ["constructor", /not known/],
  ["__proto__", /no meaning/],
  ["toString(x)", /not a known function/],
  ["NaN", /not known/],
  ["sin", /something to act on/],
  ["sin(x, 2)", /one argument/],
  ["sn(x)", /as in sn\(u, m = 0.5\)/],
  ["K(q = x)", /“q =” does not belong/],
  ["legendre(2.5, x)", /^In legendre\(n, x\), .*2\.5/],
  ["\\frac{1}", /two parts/],
  ["x!!", /double factorial/],
  ["x = 1", /Leave out “=”/],
  ["x.length", /“\.” has no meaning/],
  ["x > 1", /“>” has no meaning/],
])("%s is refused", (text, message) => {
  expect(refusalOf(text).message).toMatch(message);
});

test("long, deep or very ambiguous text is refused", () => {
  expect(refusalOf("1+".repeat(1e6)).message).toMatch(/at most 1000/);
  expect(refusalOf(`${"(".repeat(499)}x${")".repeat(499)}`).message).toMatch(/nested too deeply/);
  expect(refusalOf(`${"1/2x+".repeat(190)}1`).readings).toHaveLength(4);
  expect(refusalOf("|x".repeat(101)).message).toMatch(/never closed/);
  expect(valueOf(`${"(".repeat(50)}x${")".repeat(50)}`)).toBe(x);
});

test("any text gives a tree or a message, and each reading that it offers is plain", () => {
  const piece = fc.constantFrom(..."x x 2 1 e pi sin √ K ( ) | ^ - + / * ! ² , ° { } \\frac m=".split(" "), " ");
  const property = fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
    try {
      parseExpression(pieces.join(""), ["x"], { decimalComma: true });
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      for (const reading of error.readings ?? []) parseExpression(reading, ["x"]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test("the text of a tree reads back as that tree", () => {
  const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom<Tree>({ variable: "x" }, 0, 2, 0.3, 1e-7, 1e30, PI, E, Infinity),
      ...[Object.keys(OPERATIONS), ["add", "subtract", "multiply", "divide", "pow", "unaryMinus", "factorial"]].map(
        (names) =>
          fc.constantFrom(...(names as OperationName[])).chain((operation) => {
            const { needs, takesModulus }: Operation = OPERATIONS[operation];
            const operands = fc.tuple(...needs.map(() => tie("tree")));
            return operands.map((operands): Tree => ({ operation, operands, ...(takesModulus && { modulus: "mc" }) }));
          }),
      ),
    ),
  }));
  fc.assert(
    fc.property(tree, (tree) => void expect(parseExpression(toText(tree), ["x"])).toEqual(tree)),
    { seed: 2, numRuns: 200 },
  );
});

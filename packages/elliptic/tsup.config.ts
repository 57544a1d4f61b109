import type { Options } from "tsup";
import { library } from "../tooling/tsup";
import { withConstantBindings } from "./scripts/constant-bindings";
import { inlineHelpers, readHelpers } from "./scripts/inline-arithmetic";
import { splitComplex } from "./scripts/split-complex";

const HELPERS = readHelpers(
  [
    "../core/src/rounding.ts",
    "../core/src/double-double/arithmetic.ts",
    "src/coefficients/polynomials.ts",
    "src/coefficients/third-kind.ts",
    "src/elementary/exponential.ts",
    "src/elementary/roots.ts",
    "src/elementary/select.ts",
  ],
  ["ddScale"],
);

/** Short names such as `add` mean complex arithmetic only in src/complex. */
const COMPLEX_HELPERS = new Map([
  ...HELPERS,
  ...readHelpers(
    ["src/complex/arithmetic.ts", "src/complex/elementary.ts", "src/complex/theta/periods.ts"],
    ["binaryExponent", "timesPowerOfTwo"],
  ),
]);

function expanded(path: string): string {
  return /src[\\/]complex[\\/]/.test(path)
    ? splitComplex(inlineHelpers(path, COMPLEX_HELPERS))
    : inlineHelpers(path, HELPERS);
}

/** Only the tuned code gains by it: see scripts/inline-arithmetic.ts. */
const inlineArithmetic: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "inline-arithmetic",
  setup(build) {
    build.onLoad({ filter: /elliptic[\\/]src[\\/].*\.ts$/ }, ({ path }) =>
      /elliptic[\\/]src[\\/](wide|formulas|methods|precise)[\\/]/.test(path)
        ? undefined
        : { contents: expanded(path), loader: "ts" },
    );
  },
};

const constantBindings: NonNullable<Options["plugins"]>[number] = {
  name: "constant-bindings",
  renderChunk: (code) => ({ code: withConstantBindings(code) }),
};

const options = library({
  index: "src/index.ts",
  methods: "src/methods/index.ts",
  batch: "src/batch/index.ts",
  complex: "src/complex/index.ts",
  gradient: "src/gradient/index.ts",
  precise: "src/precise/index.ts",
});

export default {
  ...options,
  plugins: [...(options.plugins ?? []), constantBindings],
  esbuildPlugins: [inlineArithmetic],
} satisfies Options;

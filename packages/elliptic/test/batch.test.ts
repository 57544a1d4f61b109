import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import * as scalar from "../src";
import * as batch from "../src/batch";
import { loadSimd } from "../src/batch/simd";
import { between, call, columnsOf, decades, partsOf, specialRows, VARIANTS } from "./support";

const BLOCK = loadSimd().block.modulus.length;

const anyValue = fc.oneof(
  { arbitrary: between(0, 1), weight: 6 },
  { arbitrary: between(-9, 9), weight: 3 },
  decades(-45, 45),
  decades(-16, 0).map((x) => 1 - x),
  decades(-3, 12).map((x) => -x),
);
const sample = (arbitrary, numRuns, seed) => Float64Array.from(fc.sample(arbitrary, { seed, numRuns }));
const sampleColumns = (count, length) => Array.from({ length: count }, (_, j) => sample(anyValue, length, j + 1));

function expectScalarBits(implementation, name, form, columns) {
  const results = partsOf(call(implementation[name], form, columns));
  const { length } = columns.find((column) => typeof column !== "number");
  const rows = Array.from({ length }, (_, i) => columns.map((column) => column[i] ?? column));
  const differs = (row, i) => partsOf(call(scalar[name], form, row)).some((x, j) => !Object.is(x, results[j][i]));
  expect(results[0].length).toBe(length);
  expect(rows.filter(differs).slice(0, 5)).toEqual([]);
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe.each(VARIANTS)("%s (%s) has the scalar function's bits", (name, form, count) => {
  const columns = sampleColumns(count, BLOCK + 301);

  test("on mixed arguments over several blocks", () => expectScalarBits(batch, name, form, columns));

  test("on special values", () => expectScalarBits(batch, name, form, columnsOf(specialRows(count))));

  test("at every short length and offset", () => {
    for (let offset = 0; offset < 4; offset++) {
      for (let length = 0; length < 10; length++) {
        const views = columns.map((column) => column.subarray(offset, offset + length));
        expectScalarBits(batch, name, form, views);
      }
    }
  });
});

test.each(VARIANTS.filter(([, form, count]) => count > 1 && !form?.startsWith("k")))(
  "%s (%s) with one argument fixed",
  (name, form, count) => {
    const columns = sampleColumns(count, BLOCK + 301);
    expectScalarBits(batch, name, form, columns.with(0, 0.4));
    for (const fixed of [0.3, 1.01, -7]) expectScalarBits(batch, name, form, columns.with(-1, fixed));
  },
);

test.each([
  ["carlsonRD", "nearly equal arguments", [between(0.9, 1.1), between(0.9, 1.1), between(0.9, 1.1)]],
  ["carlsonRJ", "nearly equal arguments", [between(0.9, 1.1), between(0.9, 1.1), between(0.9, 1.1), between(0.9, 1.1)]],
  ["carlsonRJ", "principal values", [decades(-2, 1), decades(-2, 1), decades(-2, 1), between(-1, 0)]],
])("%s has the scalar function's bits on %s", (name, _, arbitraries) => {
  const columns = arbitraries.map((arbitrary, j) => sample(arbitrary, 3000, j + 1));
  expectScalarBits(batch, name, undefined, columns);
});

test("every function of the main entry point is there", () => {
  expect(Object.keys(batch).sort()).toEqual([...Object.keys(scalar), "backend"].sort());
});

test.each(VARIANTS.filter(([name]) => name in loadSimd().kernels))(
  "%s (%s) really runs on its kernel",
  (name, form, count) => {
    expect(batch.backend()).toBe("simd");
    const declined = vi.spyOn(loadSimd(), "takeDeclined");
    const columns = Array.from({ length: count }, (_, j) => sample(between(0.01, 1), 1000, j + 1));
    call(batch[name], form, columns);
    expect(declined.mock.results[0].value).toBeLessThan(10);
  },
);

test.each([
  ["ellipticEInc", "m", [decades(-9, -1), between(-1, 1)]],
  ["ellipticF", "m", [between(0.7, 0.79), between(1.9, 2)]],
  ["ellipticK", "mc", [decades(-290, -30)]],
  ["ellipticE", "mc", [decades(30, 290)]],
  ["carlsonRF", undefined, [fc.constantFrom(0, 0, 0.5), decades(-9, 9), decades(-9, 9)]],
  ["carlsonRD", undefined, [decades(-9, 9), fc.constantFrom(0, 0, 0.5), decades(-9, 9)]],
])("%s (%s) has the scalar function's bits where its kernel changes method", (name, form, arbitraries) => {
  const columns = arbitraries.map((arbitrary, j) => sample(arbitrary, BLOCK + 301, j + 1));
  expectScalarBits(batch, name, form, columns);
});

test("a fixed modulus is read once, and whole turns need nothing from the first block", () => {
  const read = vi.spyOn(loadSimd().readModulus, "m");
  const angles = Float64Array.from({ length: 3 * BLOCK }, (_, i) => 0.1 + i / BLOCK);
  expectScalarBits(batch, "ellipticPiInc", "m", [0.3, angles, 0.5]);
  expect(read).toHaveBeenCalledOnce();
});

test.each([
  ["missing", undefined],
  [
    "forbidden",
    {
      Module: function () {
        throw new Error("refused by the content security policy");
      },
    },
  ],
])("where WebAssembly is %s, the scalar code runs", async (_, replacement) => {
  vi.resetModules();
  const fallback = await import("../src/batch");
  vi.stubGlobal("WebAssembly", replacement);
  expect(fallback.backend()).toBe("scalar");
  for (const [name, form, count] of VARIANTS) expectScalarBits(fallback, name, form, sampleColumns(count, 20));
});

describe("arrays", () => {
  const K = (values) => Array.from(values, (m) => scalar.ellipticK({ m }));

  test("any array-like will do, and is left as it was", () => {
    for (const m of [Object.freeze([0, -3]), Float32Array.of(0.5, -3), Int8Array.of(0, -3), { 0: 0.5, length: 1 }]) {
      expect([...batch.ellipticK({ m })]).toEqual(K(m));
    }
  });

  test("with numbers alone, the length is that of out, or 1", () => {
    expect([...batch.ellipticK({ m: 0.5 })]).toEqual(K([0.5]));
    expect([...batch.ellipticK({ m: 0.5 }, new Float64Array(3))]).toEqual(K([0.5, 0.5, 0.5]));
  });

  test.each([-1, 0, 1])("out may overlap an input, shifted by %d", (shift) => {
    const memory = sample(anyValue, 2 * BLOCK + 2, 7);
    const [m, out] = [memory.subarray(1, -1), memory.subarray(1 + shift, 2 * BLOCK + 1 + shift)];
    const expected = K(m);
    expect(batch.ellipticK({ m }, out)).toBe(out);
    expect([...out]).toEqual(expected);
  });

  test("jacobiElliptic fills the arrays of out, and allocates the rest", () => {
    const u = Float64Array.of(0, 1);
    const { sn, am } = batch.jacobiElliptic(u, { m: 0.5 }, { sn: u });
    expect(sn).toBe(u);
    expect({ sn: sn[1], am: am[1] }).toEqual({ ...scalar.jacobiElliptic(1, { m: 0.5 }), cn: undefined, dn: undefined });
  });

  test("a lazy array-like may itself call a batch function", () => {
    const lazy = new Proxy([0.1, 0.2], { get: (m, i) => (batch.ellipticK({ m: [0.9, 0.9] }), m[i]) });
    expect([...batch.ellipticK({ m: lazy })]).toEqual(K([0.1, 0.2]));
  });

  test("so may one that is given to a function with no kernel", () => {
    const lazy = new Proxy([0.1, 0.2], { get: (q, i) => (batch.theta3([7, 8], 0.9), q[i]) });
    expect([...batch.theta3([1, 2], lazy)]).toEqual([scalar.theta3(1, 0.1), scalar.theta3(2, 0.2)]);
  });

  test("inverseNome fills the arrays of out, and allocates the rest", () => {
    const q = Float64Array.of(0.1, 0.9);
    const { m, mc } = batch.inverseNome(q, { mc: q });
    expect(mc).toBe(q);
    expect({ m: m[1], mc: mc[1] }).toEqual(scalar.inverseNome(0.9));
  });

  const four = new Float64Array(2);
  test.each([
    [() => batch.ellipticK([0.5]), TypeError, /exactly one of/],
    [() => batch.ellipticK(), TypeError, /exactly one of/],
    [() => batch.ellipticK({ k: [0.5], m: [0.5] }), TypeError, /exactly one of/],
    [() => batch.ellipticK({ m: "0.5" }), TypeError, /m must be a number or an array/],
    [() => batch.ellipticK({ m: [0.5] }, [0]), TypeError, /out must be a Float64Array/],
    [() => batch.ellipticK({ m: [0.5] }, four), RangeError, /out must be of length 1/],
    [() => batch.ellipticF([1, 2], { m: [0.1] }), RangeError, /m must be of length 2/],
    [() => batch.carlsonRF([1, "2"], 1, 1, four), TypeError, /x\[1\] must be a number/],
    [() => batch.theta1([1, 2], [0.1], four), RangeError, /q must be of length 2/],
    [() => batch.nome([0.1, 0.2], four), TypeError, /exactly one of/],
    [() => batch.inverseNome([0.1, 0.2], { k: four }), TypeError, /arrays m and mc/],
    [() => batch.jacobiElliptic([1, 2], { m: 0.5 }, four), TypeError, /out must be an object/],
    [() => batch.jacobiElliptic([1, 2], { m: 0.5 }, { sn: four, cn: four }), RangeError, /overlap/],
  ])("%s throws before it writes", (misuse, type, message) => {
    expect(misuse).toThrow(type);
    expect(misuse).toThrow(message);
    expect([...four]).toEqual([0, 0]);
  });
});

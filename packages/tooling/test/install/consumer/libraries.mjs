// Uses every entry point as an installed package: node libraries.mjs <"@lemniscate/" | "lemniscate/"> <import | require>
import assert from "node:assert/strict";
import { createRequire } from "node:module";

const [prefix, how] = process.argv.slice(2);
const require = createRequire(import.meta.url);

async function load(name) {
  // Newer runtimes load either format either way, which would hide a wrong export map.
  if (how === "require") {
    assert.match(require.resolve(prefix + name), /\.cjs$/);
    return require(prefix + name);
  }
  assert.match(import.meta.resolve(prefix + name), /\.js$/);
  return import(prefix + name);
}

function assertClose(actual, expected, tolerance = 1e-15) {
  assert(Math.abs(actual - expected) <= tolerance * Math.abs(expected), `${actual} is not ${expected}`);
}

const elliptic = await load("elliptic");
const methods = await load("elliptic/methods");
const batch = await load("elliptic/batch");
const complex = await load("elliptic/complex");
const gradient = await load("elliptic/gradient");
const precise = await load("elliptic/precise");
const fixedPoint = await load("fixed-point");
const quadrature = await load("gauss-quadrature");
const orthopoly = await load("orthopoly");
const series = await load("series");

// The lemniscatic case, K(m = ½) = Γ(¼)² / (4√π).
const K = 1.8540746773013719;
assertClose(elliptic.ellipticK({ m: 0.5 }), K);
assert.throws(() => elliptic.ellipticK(0.5), TypeError);

for (const name of ["bySeries", "byAgm", "byGaussChebyshev", "byGaussLegendre"]) {
  assertClose(methods[name].K({ m: 0.5 }).value, K, 1e-12);
}

assert.equal(batch.backend(), "simd");
const values = batch.ellipticK({ m: new Float64Array(1001).fill(0.5) });
assert.equal(values.length, 1001);
for (const value of values) assertClose(value, K);
for (const value of batch.ellipticF(new Float64Array(1001).fill(Math.PI / 2), { m: 0.5 })) assertClose(value, K);

// K(2) = (1 − i) K(½) / √2, and j(2i) = 66³.
assertClose(complex.ellipticK({ m: { re: 2, im: 0 } }).im, -K / Math.SQRT2);
assertClose(complex.jInvariant({ re: 0, im: 2 }).re, 66 ** 3, 1e-14);
assertClose(complex.weierstrass({ g2: 1, g3: 0 }).omega1.re, K);

assertClose(gradient.ellipticK({ m: 0 }).m, Math.PI / 8);
assertClose(gradient.carlsonRF(0, 0.5, 1).value, K);

assert.equal(precise.ellipticK({ m: "1/2" }, { digits: 28 }), "1.854074677301371918433850347");

assertClose(fixedPoint.findRoot((x) => x * x - 2, 0, 2).value, Math.SQRT2);
assertClose(orthopoly.legendre.evaluate(3, 0.5), -7 / 16);
assertClose(quadrature.integrate(Math.sin, 0, Math.PI).value, 2, 1e-10);
assertClose(series.sumSeries((j) => j ** -2, { start: 1 }).value, Math.PI ** 2 / 6, 1e-12);

// Values and errors pass between the libraries.
assert.deepEqual(quadrature.gaussRule(orthopoly.legendre, 50).nodes, quadrature.gaussLegendre(50).nodes);
for (const { ConvergenceError } of [methods, fixedPoint, quadrature, orthopoly, series]) {
  assert.throws(
    () => series.sumSeries((j) => (-1) ** j),
    (error) => error instanceof ConvergenceError,
  );
  assert(!(new Error("other") instanceof ConvergenceError));
}

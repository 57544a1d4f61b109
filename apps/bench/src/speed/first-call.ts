// Prints, as JSON, the milliseconds that a fresh process takes to import a library and for its first two calls.
import { createRequire } from "node:module";
import type { Start } from "./starts";

const require = createRequire(import.meta.url);
const thousand = new Float64Array(1000).map((_, i) => i / 1000);

const LOADERS: Record<Start, () => Promise<() => unknown>> = {
  ellipticK: () => import("@lemniscate/elliptic").then((it) => () => it.ellipticK({ m: 0.5 })),
  "ellipticK, batch of 1,000": () =>
    import("@lemniscate/elliptic/batch").then((it) => () => it.ellipticK({ m: thousand })),
  "legendre.evaluate, n = 5": () => import("@lemniscate/orthopoly").then((it) => () => it.legendre.evaluate(5, 0.3)),
  "legendre.evaluate, n = 100": () =>
    import("@lemniscate/orthopoly").then((it) => () => it.legendre.evaluate(100, 0.3)),
  "gaussHermite, n = 100": () => import("@lemniscate/gauss-quadrature").then((it) => () => it.gaussHermite(100)),
  "integrate, exp on [0, 1]": () =>
    import("@lemniscate/gauss-quadrature").then((it) => () => it.integrate(Math.exp, 0, 1)),
  "stdlib ellipk": async () => require("@stdlib/math-base-special-ellipk").bind(null, 0.5),
  "cephes ellpk": async () => require("cephes").ellpk.bind(null, 0.5),
};

const marks = [performance.now()];
const call = await LOADERS[process.argv[2] as Start]();
marks.push(performance.now());
call();
marks.push(performance.now());
call();
marks.push(performance.now());
console.log(JSON.stringify(marks.slice(1).map((mark, i) => mark - marks[i])));

import { argument, modulus, type Argument, type Entry, type Slot } from "./entry";

const MODULUS = modulus([0, 1], { steps: "0.3; 0.8; 0.99" });
const PHI = argument("phi", "1", [0, 3.2], { symbol: "φ" });
const N = argument("n", "0.5", [-2, 3]);
const [X, Y, Z] = ["x", "y", "z"].map((name, i) => argument(name, `${i + 1}`, [0, 5]));
const [A, B] = [argument("a", "2", [0, 5]), argument("b", "1", [0, 5], { steps: "0.5; 1; 2" })];
const SINE = argument("x", "0.7", [-1, 1]);
const THETA = [argument("z", "1", [-3.2, 3.2]), argument("q", "0.3", [0, 1], { steps: "0.1; 0.3; 0.7" })];

/** The limits that elliptic/precise documents, for the functions that come from the mean and for the rest. */
const BY_AGM = { preciseDigits: 100_000 };
const PRECISE = { preciseDigits: 10_000 };

function elliptic(name: string, label: string, slots: Slot[], more?: Partial<Entry>): Entry {
  return { library: "elliptic", name, label, slots, ...more };
}

function orthopoly(name: string, label: string, slots: Slot[], variable: string, more?: Partial<Entry>): Entry {
  return { library: "orthopoly", name, label, slots, variable, ...more };
}

function whole(name: string, initial: string, more?: Partial<Argument>): Argument {
  return argument(name, initial, [0, 20], { integer: true, ...more });
}

function family(name: string, label: string, range: Argument["range"], factory?: Argument[]): Entry {
  const slots = [whole("n", "4", { steps: "2; 3; 4" }), argument("x", "0.5", range)];
  const methods = ["evaluate", "derivative", "orthonormal", "weighted"];
  return orthopoly(name, `${label} polynomials`, slots, "x", { methods, factory });
}

const ALPHA = argument("alpha", "1", [-1, 5], { symbol: "α" });
const BETA = argument("beta", "0.5", [-1, 5], { symbol: "β" });
const ORDERS = [whole("l", "4"), whole("m", "1", { steps: "0; 1; 2", range: [-4, 4] })];
const ANGLES = [argument("polar", "1", [0, 3.1416]), argument("azimuth", "0.5", [0, 6.2832])];

export const REAL: Entry[] = [
  elliptic("jacobiElliptic", "Jacobi sn, cn, dn and am", [argument("u", "2.5", [0, 14]), MODULUS], {
    parts: ["sn", "cn", "dn", "am"],
    ...PRECISE,
  }),
  elliptic("inverseSn", "Inverse of sn", [SINE, MODULUS]),
  elliptic("inverseCn", "Inverse of cn", [SINE, MODULUS]),
  elliptic("inverseDn", "Inverse of dn", [argument("x", "0.995", [0, 1]), MODULUS]),
  elliptic("ellipticK", "Complete integral K", [MODULUS], BY_AGM),
  elliptic("ellipticE", "Complete integral E", [MODULUS], BY_AGM),
  elliptic("ellipticD", "Complete integral D", [MODULUS]),
  elliptic("ellipticPi", "Complete integral Π", [N, MODULUS], PRECISE),
  elliptic("ellipticF", "Incomplete integral F", [PHI, MODULUS], PRECISE),
  elliptic("ellipticEInc", "Incomplete integral E", [PHI, MODULUS], PRECISE),
  elliptic("ellipticDInc", "Incomplete integral D", [PHI, MODULUS]),
  elliptic("ellipticPiInc", "Incomplete integral Π", [N, PHI, MODULUS], { variable: "phi", ...PRECISE }),
  elliptic("jacobiZeta", "Jacobi’s zeta function Z", [PHI, MODULUS]),
  elliptic("heumanLambda", "Heuman’s lambda function Λ₀", [PHI, MODULUS]),
  elliptic("carlsonRF", "Carlson’s RF", [X, Y, Z], PRECISE),
  elliptic("carlsonRD", "Carlson’s RD", [X, Y, Z], PRECISE),
  elliptic("carlsonRG", "Carlson’s RG", [X, Y, Z], PRECISE),
  elliptic("carlsonRJ", "Carlson’s RJ", [X, Y, Z, argument("p", "4", [-5, 5])], PRECISE),
  elliptic("carlsonRC", "Carlson’s RC", [X, { ...Y, range: [-5, 5] }], PRECISE),
  elliptic("cel", "Bulirsch’s cel", [argument("kc", "0.6", [0, 2]), argument("p", "1", [-2, 3]), A, B]),
  elliptic("agm", "Arithmetic-geometric mean", [A, B], BY_AGM),
  elliptic("nome", "Nome q", [MODULUS]),
  elliptic("inverseNome", "Inverse of the nome", [argument("q", "0.1", [0, 1])], { parts: ["m", "mc"] }),
  ...[..."₁₂₃₄"].map((index, i) => elliptic(`theta${i + 1}`, `Theta function θ${index}`, THETA)),
  elliptic("ellipsePerimeter", "Ellipse: perimeter", [A, B], PRECISE),
  elliptic(
    "ellipseArcLength",
    "Ellipse: arc length",
    [A, B, argument("t0", "0", [0, 6.3]), argument("t1", "1", [0, 6.3])],
    { variable: "t1" },
  ),
  elliptic("ellipseAngleAtLength", "Ellipse: angle at a length", [A, B, argument("s", "1", [0, 10])], {
    variable: "s",
  }),
  family("legendre", "Legendre", [-1, 1]),
  ...[..."TUVW"].map((kind) => family(`chebyshev${kind}`, `Chebyshev ${kind}`, [-1, 1])),
  family("gegenbauer", "Gegenbauer", [-1, 1], [argument("lambda", "1.5", [-0.5, 5], { symbol: "λ" })]),
  family("jacobi", "Jacobi", [-1, 1], [ALPHA, BETA]),
  family("laguerre", "Laguerre", [0, 10]),
  family("generalizedLaguerre", "Generalized Laguerre", [0, 11.5], [ALPHA]),
  family("hermite", "Hermite H", [-2, 2]),
  family("hermiteE", "Hermite He", [-3, 3]),
  orthopoly("associatedLegendre", "Associated Legendre functions", [...ORDERS, SINE], "x"),
  orthopoly(
    "sphericalHarmonic",
    "Spherical harmonics",
    [...ORDERS, { label: "Direction", forms: { angles: ANGLES } }],
    "polar",
    { parts: ["re", "im"] },
  ),
  orthopoly(
    "zernike",
    "Zernike polynomials",
    [
      whole("n", "4", { steps: "2; 4; 6" }),
      whole("m", "2", { range: [-6, 6] }),
      argument("rho", "0.5", [0, 1], { symbol: "ρ" }),
      argument("angle", "0", [0, 6.2832]),
    ],
    "rho",
  ),
];

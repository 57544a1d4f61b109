import { argument, modulus, type Argument, type Entry, type Named, type Slot } from "./entry";

/** An argument that is first shown on a square about the origin. */
function square(name: string, initial: string, radius: number, symbol?: string): Argument {
  return argument(name, initial, [-radius, radius], { symbol });
}

const MODULUS = modulus([-3, 3]);
const PHI = square("phi", "1+0.5i", 3, "φ");
const N = square("n", "0.5+0.5i", 3);
const [X, Y, Z] = [square("x", "1+i", 4), square("y", "2", 4), square("z", "-1+2i", 4)];
const POINT = square("z", "0.5+0.5i", 3);
const TAU = argument("tau", "0.2+0.8i", [-1, 1], { symbol: "τ", imaginary: [0, 1.6] });
const NOME: Named = { label: "Nome given as", forms: { q: [square("q", "0.3", 1)], tau: [TAU] } };
const LATTICE: Named = {
  label: "Lattice given by",
  forms: {
    invariants: [square("g2", "4", 10, "g₂"), square("g3", "1", 10, "g₃")],
    "half-periods": [square("omega1", "1", 2, "ω₁"), square("omega3", "0.3+i", 2, "ω₃")],
  },
};

function complex(name: string, label: string, slots: Slot[], more?: Partial<Entry>): Entry {
  return { library: "elliptic/complex", name, label, slots, ...more };
}

function lattice(method: string, label: string, point = POINT): Entry {
  return complex("weierstrass", label, [point], { factory: [LATTICE], methods: [method] });
}

export const COMPLEX: Entry[] = [
  complex("jacobiElliptic", "Jacobi sn, cn and dn", [square("u", "1+0.5i", 4), MODULUS], { parts: ["sn", "cn", "dn"] }),
  complex("inverseSn", "Inverse of sn", [square("x", "0.5+0.5i", 2), MODULUS]),
  complex("ellipticK", "Complete integral K", [MODULUS]),
  complex("ellipticE", "Complete integral E", [MODULUS]),
  complex("ellipticPi", "Complete integral Π", [N, MODULUS]),
  complex("ellipticF", "Incomplete integral F", [PHI, MODULUS]),
  complex("ellipticEInc", "Incomplete integral E", [PHI, MODULUS]),
  complex("ellipticPiInc", "Incomplete integral Π", [N, PHI, MODULUS], { variable: "phi" }),
  ...[..."FDG"].map((kind) => complex(`carlsonR${kind}`, `Carlson’s R${kind}`, [X, Y, Z])),
  complex("carlsonRJ", "Carlson’s RJ", [X, Y, Z, square("p", "3", 4)]),
  complex("carlsonRC", "Carlson’s RC", [X, Y]),
  complex("agm", "Arithmetic-geometric mean", [square("a", "1+i", 3), square("b", "1", 3)]),
  complex("nome", "Nome q", [MODULUS]),
  ...[..."₁₂₃₄"].map((index, i) => complex(`theta${i + 1}`, `Theta function θ${index}`, [POINT, NOME])),
  complex("dedekindEta", "Dedekind’s η", [TAU]),
  complex("modularLambda", "Modular λ", [TAU]),
  complex("jInvariant", "Klein’s invariant j", [TAU]),
  lattice("p", "Weierstrass ℘"),
  lattice("pPrime", "Weierstrass ℘′"),
  lattice("zeta", "Weierstrass ζ"),
  lattice("sigma", "Weierstrass σ"),
  lattice("inverseP", "Inverse of ℘", square("w", "1+i", 3)),
];

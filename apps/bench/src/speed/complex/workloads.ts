import { decades, uniform } from "../inputs";
import { box, cartesian, type ComplexDraw, polar } from "./inputs";

export interface ComplexWorkload {
  /** An export, "jacobiElliptic.sn", or a method of a `Lattice` that is made once from the last argument, ω₃. */
  fn: string;
  /** The inputs, in words. */
  inputs: string;
  draws: ComplexDraw[];
  /** The name of the last argument, if it has one. */
  form?: "m" | "q" | "tau" | "omega3" | "g3";
  /** The values in one of our passes. */
  count: number;
}

const COUNT = 5000;

function rows(
  names: string[],
  inputs: string,
  draws: ComplexDraw[],
  form?: ComplexWorkload["form"],
): ComplexWorkload[] {
  return names.map((fn) => ({ fn, inputs, draws, form, count: COUNT }));
}

const [PLANE, RIGHT_HALF, DISC] = [polar(-1.5, 1.5), polar(-1.5, 1.5, Math.PI / 2), polar(-1.5, 0)];
const TAU = cartesian(uniform(-1, 1), uniform(0.5, 2));
const TAU_NEAR_AXIS = cartesian(uniform(-1, 1), decades(-2, -1));

const carlson = (fn: string, arity: number): ComplexWorkload[] => [
  ...rows([fn], "right half-plane", Array(arity).fill(RIGHT_HALF)),
  ...rows([fn], "whole plane", Array(arity).fill(PLANE)),
];

const MODULAR = ["dedekindEta", "modularLambda", "jInvariant"];
const METHODS = ["p", "pPrime", "zeta", "sigma", "inverseP"].map((name) => `Lattice.${name}`);

export const COMPLEX: ComplexWorkload[] = [
  ...rows(["ellipticK", "ellipticE", "nome"], "whole plane", [PLANE], "m"),
  ...rows(["ellipticPi"], "unit disc", [DISC, DISC], "m"),
  ...rows(["ellipticPi"], "whole plane", [PLANE, PLANE], "m"),
  ...rows(["ellipticF", "ellipticEInc"], "|Re φ| < π/2", [box(1.5, 2), PLANE], "m"),
  ...rows(["ellipticF", "ellipticEInc"], "many turns", [box(20, 2), PLANE], "m"),
  ...rows(["ellipticPiInc"], "unit disc, small φ", [DISC, box(0.7, 0.5), DISC], "m"),
  ...rows(["ellipticPiInc"], "whole plane, many turns", [PLANE, box(20, 2), PLANE], "m"),
  ...carlson("carlsonRF", 3),
  ...carlson("carlsonRC", 2),
  ...rows(["carlsonRD", "carlsonRG"], "whole plane", [PLANE, PLANE, PLANE]),
  ...carlson("carlsonRJ", 4),
  ...rows(["agm"], "right half-plane", [RIGHT_HALF, RIGHT_HALF]),
  ...rows(["agm"], "whole plane", [PLANE, PLANE]),
  ...rows(["inverseSn"], "whole plane", [PLANE, PLANE], "m"),
  ...rows(["jacobiElliptic.sn"], "whole plane", [box(4, 4), PLANE], "m"),
  ...rows(["theta1", "theta2", "theta3", "theta4"], "Im τ > 1/2", [box(3, 1), TAU], "tau"),
  ...rows(["theta1"], "τ near the real axis", [box(3, 0.2), TAU_NEAR_AXIS], "tau"),
  ...rows(["theta3"], "|q| < 1/2", [box(3, 1), polar(-1.5, -0.3)], "q"),
  ...rows(MODULAR, "Im τ > 1/2", [TAU]),
  ...rows(MODULAR, "τ near the real axis", [TAU_NEAR_AXIS]),
  ...rows(METHODS, "one lattice", [box(2, 2), cartesian(0.15, 0.55)]),
  ...rows(["weierstrass"], "set-up from half-periods", [cartesian(uniform(-1, 1), uniform(0.2, 1))], "omega3"),
  ...rows(["weierstrass"], "set-up from invariants", [box(10, 10), box(10, 10)], "g3"),
];

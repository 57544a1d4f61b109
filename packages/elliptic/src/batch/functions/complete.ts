import * as scalar from "../../index";
import { D_TABLE } from "../../coefficients/d-table";
import { E_TABLE } from "../../coefficients/e-table";
import { K_TABLE } from "../../coefficients/k-table";
import { D } from "../../complete/d";
import { E } from "../../complete/e";
import { completeAt } from "../../complete/integral";
import { K } from "../../complete/k";
import { completePi } from "../../complete/pi";
import type { Modulus } from "../../modulus";
import { parameterAt } from "../block";
import type { Column } from "../column";
import { runKernel, type KernelSignature } from "../kernel";

const ELLIPTIC_K: KernelSignature = {
  name: "ellipticK",
  inputs: [],
  table: ["K_TABLE", K_TABLE],
  element(block, i) {
    block.outputs[0][i] = completeAt(K, parameterAt(block, i));
  },
};

/**
 * K for each element, with the very bits of the scalar `ellipticK`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * ellipticK({ k: [0, 0.5] })[1]; // 1.6857503548125…
 * ```
 */
export function ellipticK(modulus: Modulus<Column>, out?: Float64Array): Float64Array {
  return runKernel(ELLIPTIC_K, [], [out], modulus)[0];
}

const ELLIPTIC_E: KernelSignature = {
  name: "ellipticE",
  inputs: [],
  table: ["E_TABLE", E_TABLE],
  element(block, i) {
    block.outputs[0][i] = completeAt(E, parameterAt(block, i));
  },
};

/**
 * E for each element, with the very bits of the scalar `ellipticE`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * ellipticE({ m: [0, 0.25] })[1]; // 1.4674622093394…
 * ```
 */
export function ellipticE(modulus: Modulus<Column>, out?: Float64Array): Float64Array {
  return runKernel(ELLIPTIC_E, [], [out], modulus)[0];
}

const ELLIPTIC_D: KernelSignature = {
  name: "ellipticD",
  inputs: [],
  table: ["D_TABLE", D_TABLE],
  element(block, i) {
    block.outputs[0][i] = completeAt(D, parameterAt(block, i));
  },
};

/**
 * D for each element, with the very bits of the scalar `ellipticD`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * ellipticD({ m: [0, 0.5] })[1]; // 1.006861592507…
 * ```
 */
export function ellipticD(modulus: Modulus<Column>, out?: Float64Array): Float64Array {
  return runKernel(ELLIPTIC_D, [], [out], modulus)[0];
}

const ELLIPTIC_PI: KernelSignature = {
  name: "ellipticPi",
  inputs: ["n"],
  table: ["K_TABLE", K_TABLE],
  element(block, i) {
    block.outputs[0][i] = completePi(block.inputs[0][i], parameterAt(block, i));
  },
};

/**
 * Π for each element, with the very bits of the scalar `ellipticPi`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * ellipticPi([0, 0.5], { m: 0.25 })[1]; // 2.4136715042011…
 * ```
 */
export function ellipticPi(n: Column, modulus: Modulus<Column>, out?: Float64Array): Float64Array {
  return runKernel(ELLIPTIC_PI, [n], [out], modulus)[0];
}

const CEL: KernelSignature = {
  name: "cel",
  inputs: ["kc", "p", "a", "b"],
  table: ["K_TABLE", K_TABLE],
  element({ inputs, outputs }, i) {
    outputs[0][i] = scalar.cel(inputs[0][i], inputs[1][i], inputs[2][i], inputs[3][i]);
  },
};

/**
 * Bulirsch's cel for each element, with the very bits of the scalar `cel`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * cel([0.3, 0.6], 1, 1, -1)[1]; // -0.25142483013…
 * ```
 */
export function cel(kc: Column, p: Column, a: Column, b: Column, out?: Float64Array): Float64Array {
  return runKernel(CEL, [kc, p, a, b], [out])[0];
}

const AGM: KernelSignature = {
  name: "agm",
  inputs: ["a", "b"],
  table: ["K_TABLE", K_TABLE],
  element({ inputs, outputs }, i) {
    outputs[0][i] = scalar.agm(inputs[0][i], inputs[1][i]);
  },
};

/**
 * The arithmetic-geometric mean for each element, with the very bits of the scalar `agm`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * agm([1, 2], 3)[1]; // 2.474680436236…
 * ```
 */
export function agm(a: Column, b: Column, out?: Float64Array): Float64Array {
  return runKernel(AGM, [a, b], [out])[0];
}

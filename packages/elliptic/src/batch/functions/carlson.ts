import { D_TABLE } from "../../coefficients/d-table";
import { K_TABLE } from "../../coefficients/k-table";
import type { Column } from "../column";
import type { Signature } from "../job";
import { runKernel, type KernelSignature } from "../kernel";
import { runLoop } from "../loop";
import * as scalar from "../../index";

const CARLSON_RF: KernelSignature = {
  name: "carlsonRF",
  inputs: ["x", "y", "z"],
  table: ["K_TABLE", K_TABLE],
  element({ inputs, outputs }, i) {
    outputs[0][i] = scalar.carlsonRF(inputs[0][i], inputs[1][i], inputs[2][i]);
  },
};

/**
 * R_F for each element, with the very bits of the scalar `carlsonRF`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * carlsonRF([1, 2], 3, 4)[1]; // 0.5840828416771…
 * ```
 */
export function carlsonRF(x: Column, y: Column, z: Column, out?: Float64Array): Float64Array {
  return runKernel(CARLSON_RF, [x, y, z], [out])[0];
}

const CARLSON_RD: KernelSignature = {
  name: "carlsonRD",
  inputs: ["x", "y", "z"],
  table: ["D_TABLE", D_TABLE],
  element({ inputs, outputs }, i) {
    outputs[0][i] = scalar.carlsonRD(inputs[0][i], inputs[1][i], inputs[2][i]);
  },
};

/**
 * R_D for each element, with the very bits of the scalar `carlsonRD`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * carlsonRD([1, 2], 3, 4)[1]; // 0.1651052729426…
 * ```
 */
export function carlsonRD(x: Column, y: Column, z: Column, out?: Float64Array): Float64Array {
  return runKernel(CARLSON_RD, [x, y, z], [out])[0];
}

const CARLSON_RJ: KernelSignature = {
  name: "carlsonRJ",
  inputs: ["x", "y", "z", "p"],
  element({ inputs, outputs }, i) {
    outputs[0][i] = scalar.carlsonRJ(inputs[0][i], inputs[1][i], inputs[2][i], inputs[3][i]);
  },
};

/**
 * R_J for each element, with the very bits of the scalar `carlsonRJ`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * carlsonRJ([1, 2], 3, 4, 5)[1]; // 0.1429757966715…
 * ```
 */
export function carlsonRJ(x: Column, y: Column, z: Column, p: Column, out?: Float64Array): Float64Array {
  return runKernel(CARLSON_RJ, [x, y, z, p], [out])[0];
}

const CARLSON_RC: KernelSignature = {
  name: "carlsonRC",
  inputs: ["x", "y"],
  element({ inputs, outputs }, i) {
    outputs[0][i] = scalar.carlsonRC(inputs[0][i], inputs[1][i]);
  },
};

/**
 * R_C for each element, with the very bits of the scalar `carlsonRC`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * carlsonRC([1, 2], 3)[1]; // 0.615479708670…
 * ```
 */
export function carlsonRC(x: Column, y: Column, out?: Float64Array): Float64Array {
  return runKernel(CARLSON_RC, [x, y], [out])[0];
}

const CARLSON_RG: Signature = {
  name: "carlsonRG",
  inputs: ["x", "y", "z"],
  element({ inputs, outputs }, i) {
    outputs[0][i] = scalar.carlsonRG(inputs[0][i], inputs[1][i], inputs[2][i]);
  },
};

/**
 * R_G for each element, with the very bits of the scalar `carlsonRG`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * carlsonRG([1, 2], 3, 4)[1]; // 1.725503028069…
 * ```
 */
export function carlsonRG(x: Column, y: Column, z: Column, out?: Float64Array): Float64Array {
  return runLoop(CARLSON_RG, [x, y, z], [out])[0];
}

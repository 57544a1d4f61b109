import { D_TABLE } from "../../coefficients/d-table";
import { E_TABLE } from "../../coefficients/e-table";
import { K_TABLE } from "../../coefficients/k-table";
import { atAmplitude } from "../../incomplete/amplitude";
import { SINE_SQUARED } from "../../incomplete/d";
import { SECOND_KIND } from "../../incomplete/e";
import { FIRST_KIND } from "../../incomplete/f";
import { LAMBDA } from "../../incomplete/lambda";
import { THIRD_KIND } from "../../incomplete/pi";
import { ZETA } from "../../incomplete/zeta";
import type { Modulus } from "../../modulus";
import { parameterAt } from "../block";
import type { Column } from "../column";
import type { Signature } from "../job";
import { runKernel, type KernelSignature } from "../kernel";
import { runLoop } from "../loop";

const ELLIPTIC_F: KernelSignature = {
  name: "ellipticF",
  inputs: ["phi"],
  table: ["K_TABLE", K_TABLE],
  element(block, i) {
    block.outputs[0][i] = atAmplitude(FIRST_KIND, block.inputs[0][i], parameterAt(block, i), 0);
  },
};

/**
 * F(φ) for each element, with the very bits of the scalar `ellipticF`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * ellipticF([0.5, 1, 1.5], { k: 0.5 })[1]; // 1.0373561200021…
 * ```
 */
export function ellipticF(phi: Column, modulus: Modulus<Column>, out?: Float64Array): Float64Array {
  return runKernel(ELLIPTIC_F, [phi], [out], modulus)[0];
}

const ELLIPTIC_E_INC: KernelSignature = {
  name: "ellipticEInc",
  inputs: ["phi"],
  table: ["E_TABLE", E_TABLE],
  element(block, i) {
    block.outputs[0][i] = atAmplitude(SECOND_KIND, block.inputs[0][i], parameterAt(block, i), 0);
  },
};

/**
 * E(φ) for each element, with the very bits of the scalar `ellipticEInc`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * ellipticEInc(1, { m: [0, 0.25] })[1]; // 0.9648764542686…
 * ```
 */
export function ellipticEInc(phi: Column, modulus: Modulus<Column>, out?: Float64Array): Float64Array {
  return runKernel(ELLIPTIC_E_INC, [phi], [out], modulus)[0];
}

const ELLIPTIC_D_INC: KernelSignature = {
  name: "ellipticDInc",
  inputs: ["phi"],
  table: ["D_TABLE", D_TABLE],
  element(block, i) {
    block.outputs[0][i] = atAmplitude(SINE_SQUARED, block.inputs[0][i], parameterAt(block, i), 0);
  },
};

/**
 * D(φ) for each element, with the very bits of the scalar `ellipticDInc`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * ellipticDInc([0.5, 1], { m: 0.25 })[1]; // 0.289918662934…
 * ```
 */
export function ellipticDInc(phi: Column, modulus: Modulus<Column>, out?: Float64Array): Float64Array {
  return runKernel(ELLIPTIC_D_INC, [phi], [out], modulus)[0];
}

const ELLIPTIC_PI_INC: KernelSignature = {
  name: "ellipticPiInc",
  inputs: ["n", "phi"],
  table: ["K_TABLE", K_TABLE],
  element(block, i) {
    block.outputs[0][i] = atAmplitude(THIRD_KIND, block.inputs[1][i], parameterAt(block, i), block.inputs[0][i]);
  },
};

/**
 * Π(n, φ) for each element, with the very bits of the scalar `ellipticPiInc`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * ellipticPiInc(0.5, [0.5, 1], { m: 0.25 })[1]; // 1.2280144143162…
 * ```
 */
export function ellipticPiInc(n: Column, phi: Column, modulus: Modulus<Column>, out?: Float64Array): Float64Array {
  return runKernel(ELLIPTIC_PI_INC, [n, phi], [out], modulus)[0];
}

const JACOBI_ZETA: Signature = {
  name: "jacobiZeta",
  inputs: ["phi"],
  element(block, i) {
    block.outputs[0][i] = atAmplitude(ZETA, block.inputs[0][i], parameterAt(block, i), 0);
  },
};

/**
 * Jacobi's Z for each element, with the very bits of the scalar `jacobiZeta`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * jacobiZeta([0.5, 1], { m: 0.25 })[1]; // 0.061847782565…
 * ```
 */
export function jacobiZeta(phi: Column, modulus: Modulus<Column>, out?: Float64Array): Float64Array {
  return runLoop(JACOBI_ZETA, [phi], [out], modulus)[0];
}

const HEUMAN_LAMBDA: Signature = {
  name: "heumanLambda",
  inputs: ["phi"],
  element(block, i) {
    block.outputs[0][i] = atAmplitude(LAMBDA, block.inputs[0][i], parameterAt(block, i), 0);
  },
};

/**
 * Heuman's Λ₀ for each element, with the very bits of the scalar `heumanLambda`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * heumanLambda([0.5, 1], { m: 0.25 })[1]; // 0.792745183008…
 * ```
 */
export function heumanLambda(phi: Column, modulus: Modulus<Column>, out?: Float64Array): Float64Array {
  return runLoop(HEUMAN_LAMBDA, [phi], [out], modulus)[0];
}

import { K_TABLE } from "../../coefficients/k-table";
import { jacobi } from "../../jacobi/functions";
import { inverse, INVERSE_CN, INVERSE_DN, INVERSE_SN } from "../../jacobi/inverse";
import type { JacobiValues } from "../../jacobi/values";
import type { Modulus } from "../../modulus";
import { parameterAt } from "../block";
import type { Column } from "../column";
import { namedOutputs, type Signature } from "../job";
import { runKernel, type KernelSignature } from "../kernel";
import { runLoop } from "../loop";

const PARTS = ["sn", "cn", "dn", "am"] as const;

const JACOBI_ELLIPTIC: KernelSignature = {
  name: "jacobiElliptic",
  inputs: ["u"],
  outputs: PARTS,
  table: ["K_TABLE", K_TABLE],
  element(block, i) {
    const { sn, cn, dn, am } = jacobi(block.inputs[0][i], parameterAt(block, i));
    block.outputs[0][i] = sn;
    block.outputs[1][i] = cn;
    block.outputs[2][i] = dn;
    block.outputs[3][i] = am;
  },
};

/**
 * sn, cn, dn and am for each element, with the very bits of the scalar `jacobiElliptic`. An array of `out` may be one of
 * the inputs, and one that is left out is allocated.
 *
 * @example
 * ```ts
 * jacobiElliptic([0, 1], { m: 0.5 }).sn[1]; // 0.80300182489564…
 * ```
 */
export function jacobiElliptic(
  u: Column,
  modulus: Modulus<Column>,
  out: Partial<JacobiValues<Float64Array>> = {},
): JacobiValues<Float64Array> {
  const [sn, cn, dn, am] = runKernel(JACOBI_ELLIPTIC, [u], namedOutputs("jacobiElliptic", PARTS, out), modulus);
  return out.sn && out.cn && out.dn && out.am ? (out as JacobiValues<Float64Array>) : { sn, cn, dn, am };
}

const SN_INVERSE: KernelSignature = {
  name: "inverseSn",
  inputs: ["x"],
  element(block, i) {
    block.outputs[0][i] = inverse(INVERSE_SN, block.inputs[0][i], parameterAt(block, i));
  },
};

/**
 * The inverse of sn for each element, with the very bits of the scalar `inverseSn`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * inverseSn([1, 0.75], { m: 0.7 })[1]; // 0.924922581086…
 * ```
 */
export function inverseSn(x: Column, modulus: Modulus<Column>, out?: Float64Array): Float64Array {
  return runKernel(SN_INVERSE, [x], [out], modulus)[0];
}

const CN_INVERSE: Signature = {
  name: "inverseCn",
  inputs: ["x"],
  element(block, i) {
    block.outputs[0][i] = inverse(INVERSE_CN, block.inputs[0][i], parameterAt(block, i));
  },
};

/**
 * The inverse of cn for each element, with the very bits of the scalar `inverseCn`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * inverseCn([1, 0.75], { m: 0.7 })[1]; // 0.769384148178…
 * ```
 */
export function inverseCn(x: Column, modulus: Modulus<Column>, out?: Float64Array): Float64Array {
  return runLoop(CN_INVERSE, [x], [out], modulus)[0];
}

const DN_INVERSE: Signature = {
  name: "inverseDn",
  inputs: ["x"],
  element(block, i) {
    block.outputs[0][i] = inverse(INVERSE_DN, block.inputs[0][i], parameterAt(block, i));
  },
};

/**
 * The inverse of dn for each element, with the very bits of the scalar `inverseDn`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * inverseDn([1, 0.75], { m: 0.7 })[1]; // 1.008240916087…
 * ```
 */
export function inverseDn(x: Column, modulus: Modulus<Column>, out?: Float64Array): Float64Array {
  return runLoop(DN_INVERSE, [x], [out], modulus)[0];
}

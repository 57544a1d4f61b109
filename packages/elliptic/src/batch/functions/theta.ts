import * as scalar from "../../index";
import type { Modulus } from "../../modulus";
import { nomeOf } from "../../theta/nome";
import { parameterAt } from "../block";
import type { Column } from "../column";
import { namedOutputs, type Signature } from "../job";
import { runLoop } from "../loop";

const THETA_1: Signature = {
  name: "theta1",
  inputs: ["z", "q"],
  element({ inputs, outputs }, i) {
    outputs[0][i] = scalar.theta1(inputs[0][i], inputs[1][i]);
  },
};

/**
 * θ₁ for each element, with the very bits of the scalar `theta1`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * theta1([0, 1], 0.5)[1]; // 1.330378498179…
 * ```
 */
export function theta1(z: Column, q: Column, out?: Float64Array): Float64Array {
  return runLoop(THETA_1, [z, q], [out])[0];
}

const THETA_2: Signature = {
  name: "theta2",
  inputs: ["z", "q"],
  element({ inputs, outputs }, i) {
    outputs[0][i] = scalar.theta2(inputs[0][i], inputs[1][i]);
  },
};

/**
 * θ₂ for each element, with the very bits of the scalar `theta2`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * theta2([0, 1], 0.5)[1]; // 0.500198138514…
 * ```
 */
export function theta2(z: Column, q: Column, out?: Float64Array): Float64Array {
  return runLoop(THETA_2, [z, q], [out])[0];
}

const THETA_3: Signature = {
  name: "theta3",
  inputs: ["z", "q"],
  element({ inputs, outputs }, i) {
    outputs[0][i] = scalar.theta3(inputs[0][i], inputs[1][i]);
  },
};

/**
 * θ₃ for each element, with the very bits of the scalar `theta3`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * theta3([0, 1], 0.5)[1]; // 0.505893885730…
 * ```
 */
export function theta3(z: Column, q: Column, out?: Float64Array): Float64Array {
  return runLoop(THETA_3, [z, q], [out])[0];
}

const THETA_4: Signature = {
  name: "theta4",
  inputs: ["z", "q"],
  element({ inputs, outputs }, i) {
    outputs[0][i] = scalar.theta4(inputs[0][i], inputs[1][i]);
  },
};

/**
 * θ₄ for each element, with the very bits of the scalar `theta4`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * theta4([0, 1], 0.5)[1]; // 1.330686328485…
 * ```
 */
export function theta4(z: Column, q: Column, out?: Float64Array): Float64Array {
  return runLoop(THETA_4, [z, q], [out])[0];
}

const NOME: Signature = {
  name: "nome",
  inputs: [],
  element(block, i) {
    block.outputs[0][i] = nomeOf(parameterAt(block, i));
  },
};

/**
 * The nome for each element, with the very bits of the scalar `nome`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * nome({ m: [0, 0.5] })[1]; // 0.043213918263…
 * ```
 */
export function nome(modulus: Modulus<Column>, out?: Float64Array): Float64Array {
  return runLoop(NOME, [], [out], modulus)[0];
}

const PARTS = ["m", "mc"] as const;

const INVERSE_NOME: Signature = {
  name: "inverseNome",
  inputs: ["q"],
  outputs: PARTS,
  element({ inputs, outputs }, i) {
    const { m, mc } = scalar.inverseNome(inputs[0][i]);
    outputs[0][i] = m;
    outputs[1][i] = mc;
  },
};

/**
 * m and mc for each nome, with the very bits of the scalar `inverseNome`. An array of `out` may be the input, and one that
 * is left out is allocated.
 *
 * @example
 * ```ts
 * inverseNome([0, 0.1]).m[1]; // 0.802403298217…
 * ```
 */
export function inverseNome(
  q: Column,
  out: { m?: Float64Array; mc?: Float64Array } = {},
): { m: Float64Array; mc: Float64Array } {
  const [m, mc] = runLoop(INVERSE_NOME, [q], namedOutputs("inverseNome", PARTS, out));
  return out.m && out.mc ? (out as { m: Float64Array; mc: Float64Array }) : { m, mc };
}

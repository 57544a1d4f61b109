import * as scalar from "../../index";
import { E_TABLE } from "../../coefficients/e-table";
import type { Column } from "../column";
import type { Signature } from "../job";
import { runKernel, type KernelSignature } from "../kernel";
import { runLoop } from "../loop";

const ELLIPSE_PERIMETER: KernelSignature = {
  name: "ellipsePerimeter",
  inputs: ["a", "b"],
  table: ["E_TABLE", E_TABLE],
  element({ inputs, outputs }, i) {
    outputs[0][i] = scalar.ellipsePerimeter(inputs[0][i], inputs[1][i]);
  },
};

/**
 * The perimeter for each element, with the very bits of the scalar `ellipsePerimeter`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * ellipsePerimeter([1, 3], 5)[1]; // 25.52699886339…
 * ```
 */
export function ellipsePerimeter(a: Column, b: Column, out?: Float64Array): Float64Array {
  return runKernel(ELLIPSE_PERIMETER, [a, b], [out])[0];
}

const ELLIPSE_ARC_LENGTH: Signature = {
  name: "ellipseArcLength",
  inputs: ["a", "b", "t0", "t1"],
  element({ inputs, outputs }, i) {
    outputs[0][i] = scalar.ellipseArcLength(inputs[0][i], inputs[1][i], inputs[2][i], inputs[3][i]);
  },
};

/**
 * The arc length for each element, with the very bits of the scalar `ellipseArcLength`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * ellipseArcLength(5, 3, 0, [0.5, 1])[1]; // 3.623539618642…
 * ```
 */
export function ellipseArcLength(a: Column, b: Column, t0: Column, t1: Column, out?: Float64Array): Float64Array {
  return runLoop(ELLIPSE_ARC_LENGTH, [a, b, t0, t1], [out])[0];
}

const ELLIPSE_ANGLE_AT_LENGTH: Signature = {
  name: "ellipseAngleAtLength",
  inputs: ["a", "b", "s"],
  element({ inputs, outputs }, i) {
    outputs[0][i] = scalar.ellipseAngleAtLength(inputs[0][i], inputs[1][i], inputs[2][i]);
  },
};

/**
 * The angle at a length for each element, with the very bits of the scalar `ellipseAngleAtLength`. `out` may be one of the inputs.
 *
 * @example
 * ```ts
 * ellipseAngleAtLength(5, 3, [0, 4])[1]; // 1.082326285701…
 * ```
 */
export function ellipseAngleAtLength(a: Column, b: Column, s: Column, out?: Float64Array): Float64Array {
  return runLoop(ELLIPSE_ANGLE_AT_LENGTH, [a, b, s], [out])[0];
}

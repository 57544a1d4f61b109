// A batch runs in blocks. Each is copied into arrays of one type and size, which keeps the memory constant, lets `out`
// be one of the inputs, and gives the loops over a block only one kind of array to handle.
import type { Form } from "../modulus";
import { parameterFrom, type Parameter } from "../parameter";
import { copy, type Column } from "./column";

/** A call once checked. */
export interface Job {
  columns: Column[];
  form: Form;
  modulus: Column | undefined;
  outputs: Float64Array[];
}

export interface Block {
  /** The arguments before the modulus. */
  inputs: Float64Array[];
  form: Form;
  modulus: Float64Array;
  outputs: Float64Array[];
}

/** Computes one element of a block by the scalar code. */
export type Element = (block: Block, index: number) => void;

export function parameterAt({ form, modulus }: Block, index: number): Parameter {
  return parameterFrom(form, modulus[index]);
}

/** Fills the block again and again, and has `compute` work on its first `count` elements. */
export function runInBlocks(job: Job, block: Block, compute: (count: number, newModulus: boolean) => void): void {
  const { columns, modulus, outputs } = job;
  const { length } = outputs[0];
  block.form = job.form;
  for (let start = 0; start < length; start += block.modulus.length) {
    const count = Math.min(block.modulus.length, length - start);
    // A number is copied in once.
    for (let j = 0; j < columns.length; j++) {
      if (start === 0 || typeof columns[j] !== "number") copy(columns[j], start, block.inputs[j], 0, count);
    }
    const newModulus = modulus !== undefined && (start === 0 || typeof modulus !== "number");
    if (newModulus) copy(modulus, start, block.modulus, 0, count);
    compute(count, newModulus);
    for (let j = 0; j < outputs.length; j++) copy(block.outputs[j], 0, outputs[j], start, count);
  }
}

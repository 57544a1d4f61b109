// Runs a batch by the scalar code.
import { runInBlocks, type Block, type Element, type Job } from "./block";
import { jobOf, type Call, type Signature } from "./job";

const BLOCK = 512;

/** A block that no batch is using. An array-like's getter may start a second batch, which then makes its own. */
let spare: Block | undefined;

function newBlock(): Block {
  const column = (): Float64Array => new Float64Array(BLOCK);
  const four = (): Float64Array[] => Array.from({ length: 4 }, column);
  return { inputs: four(), form: "m", modulus: column(), outputs: four() };
}

export function loopOver(job: Job, element: Element): Float64Array[] {
  const block = spare ?? newBlock();
  spare = undefined;
  runInBlocks(job, block, (count) => {
    for (let index = 0; index < count; index++) element(block, index);
  });
  spare = block;
  return job.outputs;
}

/** Checks a call of a function that has no kernel, and runs it. */
export function runLoop(signature: Signature, ...call: Call): Float64Array[] {
  return loopOver(jobOf(signature, ...call), signature.element);
}

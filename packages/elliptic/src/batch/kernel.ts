// Runs a batch by its SIMD kernel, and by the scalar code for the elements that the kernel declines.
import type { Table } from "../coefficients/table";
import { runInBlocks } from "./block";
import { jobOf, type Call, type Signature } from "./job";
import { loopOver } from "./loop";
import { loadSimd, type KernelName, type TableName } from "./simd";

export interface KernelSignature extends Signature {
  name: KernelName;
  /** The table that the kernel looks up, under its name in the module. */
  table?: [TableName, Table];
}

/** Whether a batch is using the module's memory. An array-like's getter may start another one. */
let busy = false;

export function runKernel(signature: KernelSignature, ...call: Call): Float64Array[] {
  const job = jobOf(signature, ...call);
  const simd = busy ? null : loadSimd();
  if (!simd) return loopOver(job, signature.element);
  if (signature.table) simd.loadTable(...signature.table);
  busy = true;
  try {
    runInBlocks(job, simd.block, (count, newModulus) => {
      // While the modulus stays, so does all that the kernel has derived from it.
      if (newModulus) simd.readModulus[job.form](8 * count);
      simd.kernels[signature.name](8 * count);
      for (let j = simd.takeDeclined() - 1; j >= 0; j--) {
        // An odd count leaves one stale lane, which is not ours to mend.
        if (simd.declined[j] < count) signature.element(simd.block, simd.declined[j]);
      }
    });
  } finally {
    busy = false;
  }
  return job.outputs;
}

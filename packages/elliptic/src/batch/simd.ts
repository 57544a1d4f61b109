// The WebAssembly module behind the batch functions, instantiated on first use. Its source is in assembly/.
import type { Table } from "../coefficients/table";
import { cutPiece, PIECE } from "../complete/pieces";
import type { Form } from "../modulus";
import type { Block } from "./block";
import { KERNELS } from "./kernels.generated";

export type KernelName =
  | `elliptic${"K" | "E" | "D" | "Pi" | "F" | "EInc" | "DInc" | "PiInc"}`
  | `carlson${"RF" | "RD" | "RJ" | "RC"}`
  | "agm"
  | "cel"
  | "ellipsePerimeter"
  | "inverseSn"
  | "jacobiElliptic";

export type TableName = `${"K" | "E" | "D"}_TABLE`;

/** Works on the first `end` bytes of its columns. */
type Pass = (end: number) => void;

type Address = `${"INPUT" | "OUTPUT"}_${0 | 1 | 2 | 3}` | "MODULUS" | "DECLINED" | TableName;

type Exports = Record<KernelName | `from${Capitalize<Form>}`, Pass> &
  Record<Address | "BLOCK", { value: number }> & { memory: { buffer: ArrayBuffer }; takeDeclined(): number };

// The two globals that we need, declared here because neither the DOM's types nor Node's are in scope.
declare const atob: (base64: string) => string;
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports };
};

/** The module's columns, each one block long, and its passes over them. */
export interface Simd {
  block: Block;
  /** Makes a table known to the module, which then asks for each piece as it first needs it. */
  loadTable(name: TableName, table: Table): void;
  readModulus: Record<Form, Pass>;
  kernels: Record<KernelName, Pass>;
  /** The positions that the last kernel left to the scalar code; `takeDeclined` gives their number. */
  declined: Uint32Array;
  takeDeclined(): number;
}

function instantiate(): Simd {
  const text = atob(KERNELS);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  const module = new WebAssembly.Module(bytes);
  const tables = new Map<number, Table>();
  const loadPiece = (address: number, piece: number): void => {
    const table = tables.get(address) as Table;
    const pieces = cutPiece(table, piece);
    const start = address / 8 + table.small.length + table.large.length;
    for (let i = PIECE * piece; i < PIECE * (piece + 1); i++) heap[start + i] = pieces[i];
  };
  const { exports } = new WebAssembly.Instance(module, { table: { loadPiece } });
  const { buffer } = exports.memory;
  const heap = new Float64Array(buffer);
  const loadTable = (name: TableName, table: Table): void => {
    const address = exports[name].value;
    if (!tables.has(address)) heap.set([...table.small, ...table.large], address / 8);
    tables.set(address, table);
  };

  const column = (name: Address): Float64Array => new Float64Array(buffer, exports[name].value, exports.BLOCK.value);
  const positions = [0, 1, 2, 3] as const;
  return {
    block: {
      inputs: positions.map((j) => column(`INPUT_${j}`)),
      form: "m",
      modulus: column("MODULUS"),
      outputs: positions.map((j) => column(`OUTPUT_${j}`)),
    },
    loadTable,
    readModulus: { k: exports.fromK, m: exports.fromM, kc: exports.fromKc, mc: exports.fromMc },
    kernels: exports,
    declined: new Uint32Array(buffer, exports.DECLINED.value, exports.BLOCK.value),
    takeDeclined: exports.takeDeclined,
  };
}

let loaded: Simd | null | undefined;

/** The module, or null where WebAssembly or its SIMD is missing or forbidden. */
export function loadSimd(): Simd | null {
  if (loaded === undefined) {
    try {
      loaded = instantiate();
    } catch {
      loaded = null;
    }
  }
  return loaded;
}

/**
 * Which code runs the batch functions that have a kernel: WebAssembly SIMD, or the scalar functions where the host lacks
 * it or forbids compiling it. Both give the same bits.
 *
 * @example
 * ```ts
 * backend(); // "simd"
 * ```
 */
export function backend(): "simd" | "scalar" {
  return loadSimd() ? "simd" : "scalar";
}

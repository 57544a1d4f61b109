// A typed expression as plain data. It can hold only numbers, one variable and the listed operations.
import type { OperationName } from "./operations";

export type ModulusName = "k" | "m" | "kc" | "mc";

export interface Application {
  operation: OperationName;
  operands: Tree[];
  /** For an elliptic function, which form of the modulus its last operand is. */
  modulus?: ModulusName;
}

export type Tree = number | { variable: string } | Application;

export function applied(operation: OperationName, ...operands: Tree[]): Application {
  return { operation, operands };
}

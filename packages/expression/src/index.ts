export { ExpressionError } from "./error";
export { toFunction } from "./evaluate";
export { Binds, FACTORIAL_SOURCE, OPERATIONS, type Operation, type OperationName } from "./operations";
export { parseExpression, readConstant, type ReadOptions } from "./parse";
export { ambiguous } from "./readings";
export { toText } from "./text";
export type { Tree } from "./tree";

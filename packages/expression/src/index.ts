export { ExpressionError } from "./error";
export { toFunction } from "./evaluate";
export { parseExpression, readConstant } from "./parse";
export { toText } from "./text";
export type { Tree } from "./tree";

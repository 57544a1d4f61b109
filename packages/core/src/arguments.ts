// Each check takes the public function's name and the argument's, so that its error can name both.

/** A short rendering of any value for an error message. It never runs the value's own code. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Promise) return "a Promise";
  if (isArrayLike(value)) return `an array of length ${value.length}`;
  const keys = Object.keys(value);
  return keys.length ? `an object with ${keys.slice(0, 6).join(", ")}` : "an empty object";
}

/** The error for an argument of the wrong type; `expected` completes "name must be …". */
export function wrongType(caller: string, name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${caller}: ${name} must be ${expected}, but got ${describe(value)}`);
}

/** The error for an argument of the right type but a wrong value; `expected` completes "name must be …". */
export function outOfRange(caller: string, name: string, expected: string, value: unknown): RangeError {
  return new RangeError(`${caller}: ${name} must be ${expected}, but got ${describe(value)}`);
}

export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (typeof value !== "object" || value === null) return false;
  const { length } = value as ArrayLike<unknown>;
  return Number.isSafeInteger(length) && length >= 0;
}

/** Any number, NaN and the infinities included. */
export function requireNumber(caller: string, name: string, value: unknown): asserts value is number {
  if (typeof value !== "number") throw wrongType(caller, name, "a number", value);
}

export function requireFinite(caller: string, name: string, value: unknown): asserts value is number {
  requireNumber(caller, name, value);
  if (!Number.isFinite(value)) throw outOfRange(caller, name, "finite", value);
}

export function requireInteger(
  caller: string,
  name: string,
  value: unknown,
  least: number,
  most: number,
): asserts value is number {
  requireNumber(caller, name, value);
  if (!(Number.isInteger(value) && value >= least && value <= most)) {
    throw outOfRange(caller, name, `an integer from ${least} to ${most}`, value);
  }
}

export function requireFunction(caller: string, name: string, value: unknown): void {
  if (typeof value !== "function") throw wrongType(caller, name, "a function", value);
}

export function requireChoice<T extends string | number>(
  caller: string,
  name: string,
  value: unknown,
  choices: readonly T[],
): asserts value is T {
  if (choices.includes(value as T)) return;
  const fail = typeof value === typeof choices[0] ? outOfRange : wrongType;
  throw fail(caller, name, `one of ${choices.map(describe).join(", ")}`, value);
}

/** An array, typed array or array-like that holds only numbers. Typed arrays are not scanned. */
export function requireNumbers(caller: string, name: string, values: unknown): asserts values is ArrayLike<number> {
  if (!isArrayLike(values)) throw wrongType(caller, name, "an array of numbers", values);
  const scanned = ArrayBuffer.isView(values) ? Math.min(1, values.length) : values.length;
  for (let i = 0; i < scanned; i++) {
    if (typeof values[i] !== "number") throw wrongType(caller, `${name}[${i}]`, "a number", values[i]);
  }
}

export function requireLength(caller: string, name: string, values: ArrayLike<unknown>, length: number): void {
  if (values.length !== length) throw outOfRange(caller, name, `of length ${length}`, values);
}

/** The caller's output array once checked, or a new one. */
export function outputArray(caller: string, name: string, out: unknown, length: number): Float64Array {
  if (out === undefined) return new Float64Array(length);
  // The tag, unlike instanceof, also recognizes arrays from another realm.
  if (!ArrayBuffer.isView(out) || (out as Float64Array)[Symbol.toStringTag] !== "Float64Array") {
    throw wrongType(caller, name, "a Float64Array", out);
  }
  requireLength(caller, name, out as Float64Array, length);
  return out as Float64Array;
}

/** An options object, or undefined, with no key outside `known`. */
export function requireOptions(caller: string, options: unknown, known: readonly string[]): void {
  if (options === undefined) return;
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw wrongType(caller, "options", "an object", options);
  }
  // Unlike Object.keys and includes, these loops neither allocate nor leave compiled code.
  for (const key in options) {
    let i = 0;
    while (i < known.length && known[i] !== key) i++;
    if (i < known.length || !Object.hasOwn(options, key)) continue;
    throw new TypeError(`${caller}: unknown option ${describe(key)}; the options are ${known.join(", ")}`);
  }
}

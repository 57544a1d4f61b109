// Number fields for the first view, which must load quickly. The reader of expressions, with the library functions
// that it can call, is fetched only when some text is more than a plain number.
import { bounded, type Bounds } from "./bounds";
import type { Field } from "./field";

/** Thrown by a field that cannot read its text yet, and should be asked again once `ready` resolves. */
export class NotReady extends Error {
  readonly ready: Promise<void>;

  constructor(ready: Promise<void>) {
    super("Reading…");
    this.ready = ready;
  }
}

let readAnyNumber: typeof readNumberLazily | undefined;

async function loadReader(): Promise<void> {
  try {
    readAnyNumber = (await import("./field")).readNumber;
  } catch {
    readAnyNumber = () => {
      throw new Error("The reader of formulas could not be loaded. Enter a plain number, or reload the page.");
    };
  }
}

export function readNumberLazily(text: string, bounds: Bounds): number {
  // Adding 0 turns −0 into 0, which is how the shown code would write it.
  const x = text.trim() === "" ? NaN : Number(text) + 0;
  if (text.trim() === "" || !Number.isNaN(x)) return bounded(x, text, bounds);
  if (!readAnyNumber) throw new NotReady(loadReader());
  return readAnyNumber(text, bounds);
}

export function lazyNumberField(initial: string, bounds: Bounds): Field<number> {
  return { initial, read: (text) => readNumberLazily(text, bounds) };
}

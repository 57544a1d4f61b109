// Ambiguous text is read once for each way of settling its doubtful places.
import { ExpressionError } from "./error";
import { toText } from "./text";
import type { Tree } from "./tree";

/** Asked at each doubtful place: whether to take the second of its two meanings. */
export type Choose = () => boolean;

const MOST_READINGS = 4;
const MOST_ATTEMPTS = 32;

export function ambiguous(readings: string[]): ExpressionError {
  const list = `${readings.slice(0, -1).join(", ")} or ${readings.at(-1)}`;
  return new ExpressionError(`This could mean ${list}. Which is it?`, readings);
}

/** The one tree that `read` gives whatever is chosen. A choice that leads to nonsense does not count. */
export function onlyReading(read: (choose: Choose) => Tree): Tree {
  const trees = new Map<string, Tree>();
  let failure: ExpressionError | undefined;
  // The choices are counted through like a binary number, starting with every first meaning.
  const choices: boolean[] = [];
  for (let attempt = 0; attempt < MOST_ATTEMPTS && trees.size < MOST_READINGS; attempt++) {
    let place = 0;
    try {
      const tree = read(() => (choices[place++] ??= false));
      trees.set(toText(tree), tree);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      failure ??= error;
    }
    while (choices.at(-1)) choices.pop();
    if (choices.length === 0) break;
    choices[choices.length - 1] = true;
  }
  if (trees.size > 1) throw ambiguous([...trees.keys()]);
  if (trees.size === 0) throw failure;
  if (choices.length > 0) throw new ExpressionError("Too many bars could pair in more than one way. Write abs(…).");
  return [...trees.values()][0];
}

import { COMPLEX } from "./complex";
import type { Entry } from "./entry";
import { REAL } from "./real";

/** Each entry under its export's name, or under its method's where it stands for one method alone. */
function byName(entries: Entry[]): Record<string, Entry> {
  return Object.fromEntries(
    entries.map((entry) => [entry.methods?.length === 1 ? entry.methods[0] : entry.name, entry]),
  );
}

export const MODES = {
  curves: { label: "Curves", entries: byName(REAL) },
  plane: { label: "Complex plane", entries: byName(COMPLEX) },
};

export type Mode = keyof typeof MODES;

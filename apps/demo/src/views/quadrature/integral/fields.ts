import { expressionField } from "../../../expression/fields";
import { readList } from "../../../expression/list";
import { numberField, readReal, readSaved, type Field, type Values } from "../../../state/field";

function limitOrNaN(text: string): number {
  try {
    return readSaved(readReal, text).value;
  } catch {
    return NaN;
  }
}

const points: Field<number[]> = {
  initial: "",
  read(text, { a, b }) {
    const places = readList(text);
    // A bad limit has a message of its own.
    const limits = [a, b].map(limitOrNaN);
    if (places.some((x) => x < Math.min(...limits) || x > Math.max(...limits))) {
      throw new Error("Each spot must lie between “From” and “To”.");
    }
    return places;
  },
};

export const FIELDS = {
  f: expressionField("cos(10x) / sqrt(x)", "x"),
  a: { initial: "0", read: readReal },
  b: { initial: "pi", read: readReal },
  points,
  tolerance: numberField("1e-10", { min: 1e-15, max: 0.1 }),
};

export type Input = Values<typeof FIELDS>;

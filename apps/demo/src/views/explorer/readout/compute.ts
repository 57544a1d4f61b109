import type { Complex } from "@lemniscate/elliptic/complex";
import * as precise from "@lemniscate/elliptic/precise";
import { inFull, rounded } from "../../../format";
import { filled, functionOf } from "../evaluate";
import { complexText } from "../quantity";
import { entryOf, isPrecise, type Assignment, type Query } from "../query";

export interface Reading {
  /** The value to the digits that were asked for, or to those that a double has. */
  text: string;
  /** Its real part as a double, which places the marker on a curve. */
  height: number;
}

function correctlyRounded(query: Query, values: Assignment): string {
  const { name, slots } = entryOf(query);
  const f = precise[name as keyof typeof precise] as (...given: unknown[]) => string | Record<string, string>;
  const given = filled(slots, query.form, (key) => values[key].exact ?? inFull(values[key].re));
  const result = f(...given, { digits: query.digits });
  return typeof result === "string" ? result : result[query.part];
}

function readingOf(query: Query, values: Assignment): Reading {
  const write = (x: number): string => rounded(x, Math.min(query.digits, 17));
  const point = values[query.vary];
  if (query.mode === "plane") {
    const value = functionOf<Complex>(query, values)(point);
    return { text: complexText(value, write), height: value.re };
  }
  const height = functionOf<number>(query, values)(point.re);
  return { text: isPrecise(query) ? correctlyRounded(query, values) : write(height), height };
}

/** The value at the chosen point, on each curve. */
export function compute(query: Query): Reading[] {
  return query.assignments.map((values) => readingOf(query, values));
}

import { inFull } from "../../../format";
import { importing, lines } from "../../../snippet";
import type { Slot } from "../catalogue/entry";
import type { Quantity } from "../quantity";
import { entryOf, isPrecise, type Assignment, type Query } from "../query";

function callOf(query: Query, values: Assignment): string {
  const { name, slots, factory, methods } = entryOf(query);
  const { form, part, digits } = query;
  const literal = ({ re, im, exact }: Quantity): string => {
    if (isPrecise(query)) return `"${exact ?? inFull(re)}"`;
    return im === 0 ? inFull(re) : `{ re: ${inFull(re)}, im: ${inFull(im)} }`;
  };
  const written = (slot: Slot): string =>
    "forms" in slot
      ? `{ ${slot.forms[form].map((one) => `${one.name}: ${written(one)}`).join(", ")} }`
      : literal(values[slot.name]);
  const given = [...slots.map(written), ...(isPrecise(query) ? [`{ digits: ${digits} }`] : [])].join(", ");
  if (methods) return `${name}${factory ? `(${factory.map(written).join(", ")})` : ""}.${part}(${given})`;
  return `${name}(${given})${part && `.${part}`}`;
}

export function code(query: Query): string {
  const { name, library } = entryOf(query);
  return lines(
    importing([name], isPrecise(query) ? "elliptic/precise" : library),
    "",
    ...query.assignments.map((values) => `console.log(${callOf(query, values)});`),
  );
}

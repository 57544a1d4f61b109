import { expressionField } from "../../../expression/fields";
import { choiceField, numberField, type Values } from "../../../state/field";

/** Each key is the name that @lemniscate/series exports. */
export const TRANSFORMATIONS = {
  levin: { label: "Levin" },
  wynnEpsilon: { label: "Wynn" },
  richardson: { label: "Richardson" },
};

export const FIELDS = {
  term: expressionField("4 (-1)^j / (2j + 1)", "j", ["n", "k"]),
  from: numberField("0", { min: 0, max: 1e6, integer: true }),
  terms: numberField("16", { min: 2, max: 100, integer: true }),
  by: choiceField("levin", TRANSFORMATIONS),
};

export type Input = Values<typeof FIELDS>;

import { choiceField } from "../../state/choice-field";
import type { Field, Values } from "../../state/field";
import { lazyNumberField, readNumberLazily } from "../../state/lazy-field";
import { isComplement } from "./modulus";

export const KINDS = { K: { label: "K" }, E: { label: "E" }, Pi: { label: "Π" } };
export const FORMS = { k: { label: "k" }, m: { label: "m" }, kc: { label: "kc" }, mc: { label: "mc" } };

const modulus: Field<number> = {
  initial: "0.9",
  read: (text, { form }) => readNumberLazily(text, isComplement(form) ? { min: 1e-300, max: 1 } : { min: 0, below: 1 }),
};

export const FIELDS = {
  kind: choiceField("K", KINDS),
  form: choiceField("k", FORMS),
  modulus,
  n: lazyNumberField("0.5", { min: -1e6, below: 1 }),
  tolerance: lazyNumberField("1e-12", { min: 1e-15, max: 0.1 }),
  limit: lazyNumberField("10000", { min: 10, max: 1e6, integer: true }),
};

export type Input = Values<typeof FIELDS>;

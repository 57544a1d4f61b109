import { expressionField } from "../../../expression/fields";
import { choiceField, readFinite, type Values } from "../../../state/field";

export const ACCELERATIONS = {
  aitken: { label: "Aitken" },
  anderson: { label: "Anderson" },
  auto: { label: "Automatic" },
};

export const FIELDS = {
  g: expressionField("cos(x)", "x"),
  start: { initial: "0.1", read: readFinite },
  acceleration: choiceField("aitken", ACCELERATIONS),
};

export type Input = Values<typeof FIELDS>;

import { numberField, type Values } from "../../state/field";

export const FIELDS = {
  a: numberField("5", { min: 1e-6, max: 1e6 }),
  b: numberField("2", { min: 1e-6, max: 1e6 }),
  n: numberField("24", { min: 2, max: 360, integer: true }),
};

export type Input = Values<typeof FIELDS>;

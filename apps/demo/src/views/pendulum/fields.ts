import { numberField, type Values } from "../../state/field";

export const FIELDS = {
  amplitude: numberField("120", { min: 0.001, below: 180, inDegrees: true }),
  length: numberField("1", { min: 0.01, max: 1000 }),
  gravity: numberField("9.81", { min: 0.01, max: 1000 }),
};

export type Input = Values<typeof FIELDS>;

import { numberField, type Values } from "../../../state/field";
import { degreeField, orderField } from "../orders";

export const FIELDS = {
  n: degreeField("5"),
  frequency: orderField("3", "n", 2),
  rho: numberField("0.7", { min: 0, max: 1 }),
  angle: numberField("10", { min: -360, max: 360, inDegrees: true }),
};

export type Input = Values<typeof FIELDS>;

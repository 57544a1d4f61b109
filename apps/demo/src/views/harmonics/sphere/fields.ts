import { choiceField, numberField, type Values } from "../../../state/field";
import { degreeField, orderField } from "../orders";

export const PARTS = {
  re: { label: "Real", symbol: "Re Y" },
  im: { label: "Imaginary", symbol: "Im Y" },
  abs: { label: "Size", symbol: "|Y|" },
};

export const FIELDS = {
  l: degreeField("6"),
  m: orderField("3", "l", 1),
  part: choiceField("re", PARTS),
  polar: numberField("50", { min: 0, max: 180, inDegrees: true }),
  azimuth: numberField("10", { min: -360, max: 360, inDegrees: true }),
};

export type Input = Values<typeof FIELDS>;

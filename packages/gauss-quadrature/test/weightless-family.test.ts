import { gegenbauer, generalizedLaguerre, jacobi } from "@lemniscate/orthopoly";
import { expect, test } from "vitest";
import { gaussRule } from "../src";

test.each([
  ["alpha", generalizedLaguerre(-1)],
  ["beta", jacobi(0, -2.5)],
  ["lambda", gegenbauer(-0.5)],
])("gaussRule refuses a family whose %s gives it no weight", (name, family) => {
  const call = () => gaussRule(family, 3, { weights: "normalized" });
  expect(call).toThrow(RangeError);
  expect(call).toThrow(`${name} must be greater than`);
});

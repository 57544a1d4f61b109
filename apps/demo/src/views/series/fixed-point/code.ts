import { importsOf, numberSource, toDefinition } from "../../../expression/source";
import { importing, lines, printing } from "../../../snippet";
import type { Output } from "./compute";
import type { Input } from "./fields";

export function code({ g, start, acceleration }: Input, { plain, accelerated }: Output): string {
  const call = (method: string): string => `fixedPoint(g, ${numberSource(start)}, { acceleration: "${method}" })`;
  return lines(
    importing(["fixedPoint"], "fixed-point"),
    ...importsOf(g),
    "",
    toDefinition("g", "x", g),
    printing(call("none"), plain.outcome),
    printing(call(acceleration), accelerated.outcome),
  );
}

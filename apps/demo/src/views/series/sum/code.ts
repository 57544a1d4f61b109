import { importsOf, toDefinition } from "../../../expression/source";
import { importing, lines, printing } from "../../../snippet";
import type { Output } from "./compute";
import type { Input } from "./fields";

export function code({ term, from, by }: Input, { outcome, partial }: Output): string {
  const sums = [
    "",
    "let sum = 0;",
    `const partial = Array.from({ length: ${partial.length} }, (_, i) => (sum += term(${from === 0 ? "i" : `${from} + i`})));`,
    `console.log(partial, ${by}(partial));`,
  ];
  return lines(
    importing(["sumSeries", by], "series"),
    ...importsOf(term),
    "",
    toDefinition("term", "j", term),
    printing(`sumSeries(term, { start: ${from} })`, outcome),
    ...(partial.length > 0 ? sums : []),
  );
}

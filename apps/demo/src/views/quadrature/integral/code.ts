import { importsOf, numberSource, toDefinition } from "../../../expression/source";
import { importing, lines, optionsArgument, printing } from "../../../snippet";
import type { Output } from "./compute";
import type { Input } from "./fields";

export function code({ f, a, b, points, tolerance }: Input, { outcome }: Output): string {
  const listed = points.length > 0 ? `[${points.map(numberSource).join(", ")}]` : undefined;
  const options = optionsArgument({ tolerance, points: listed });
  return lines(
    importing(["integrate"], "gauss-quadrature"),
    ...importsOf(f),
    "",
    toDefinition("f", "x", f),
    printing(`integrate(f, ${numberSource(a)}, ${numberSource(b)}${options})`, outcome),
  );
}

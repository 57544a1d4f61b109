import { inFull } from "../../format";
import { importing, lines } from "../../snippet";
import type { Input } from "./fields";

export function code({ a, b, n }: Input): string {
  return lines(
    importing(["ellipseAngleAtLength", "ellipsePerimeter"], "elliptic"),
    "",
    `const a = ${inFull(a)}, b = ${inFull(b)}, n = ${n};`,
    "const perimeter = ellipsePerimeter(a, b);",
    "console.log(perimeter, perimeter / n);",
    "",
    "for (let i = 0; i < n; i++) {",
    "  const t = ellipseAngleAtLength(a, b, (i * perimeter) / n);",
    "  console.log(t, a * Math.cos(t), b * Math.sin(t));",
    "}",
  );
}

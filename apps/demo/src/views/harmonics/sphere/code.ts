import { inFull } from "../../../format";
import { importing, lines } from "../../../snippet";
import type { Input } from "./fields";

export function code({ l, m, polar, azimuth }: Input): string {
  return lines(
    importing(["sphericalHarmonic"], "orthopoly"),
    "",
    "const degree = Math.PI / 180;",
    `const { re, im } = sphericalHarmonic(${l}, ${m}, { polar: ${inFull(polar)} * degree, azimuth: ${inFull(azimuth)} * degree });`,
    "console.log(re, im, Math.hypot(re, im));",
  );
}

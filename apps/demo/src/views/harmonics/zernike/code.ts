import { inFull } from "../../../format";
import { importing, lines } from "../../../snippet";
import type { Input } from "./fields";

export function code({ n, frequency, rho, angle }: Input): string {
  return lines(
    importing(["zernike"], "orthopoly"),
    "",
    `const n = ${n}, m = ${frequency}, rho = ${inFull(rho)}, degree = Math.PI / 180;`,
    `console.log(zernike(n, m, rho, ${inFull(angle)} * degree));`,
    "console.log(zernike(n, Math.abs(m), rho, 0)); // the radial factor",
    "console.log(1 / Math.sqrt(m === 0 ? n + 1 : 2 * n + 2)); // the root mean square",
  );
}

// The quick way out for a polynomial of low degree, or a gentle integrand at a loose tolerance.
import { allowedError, type Estimate, RunningSum } from "@lemniscate/core";
import type { Cube } from "./cube";
import { Line, ROUNDING } from "./line";

/**
 * The rules of degree 7 and 5 of Genz and Malik (J. Comput. Appl. Math. 6, 1980) over the whole cube, if they agree
 * within the tolerance. They keep away from the faces, so the integrand must also be smooth along two diagonals, which
 * cross every plane on which it could have a kink or a jump.
 */
export function genzMalik(cube: Cube): Estimate | undefined {
  const d = cube.dimension;
  const t = new Array<number>(d).fill(0.5);
  const [seventh, fifth] = [new RunningSum(), new RunningSum()];
  let magnitude = 0;
  /** Adds all points that have `count` more coordinates, from axis `first` on, at ±λ. */
  const addOrbit = (lambda: number, count: number, weight7: number, weight5: number, first = 0): void => {
    if (count === 0) {
      const value = cube.at(t);
      seventh.add(weight7 * value);
      fifth.add(weight5 * value);
      magnitude += Math.abs(weight7 * value);
      return;
    }
    for (let axis = first; axis + count <= d; axis++) {
      for (const sign of [-1, 1]) {
        t[axis] = (1 + sign * lambda) / 2;
        addOrbit(lambda, count - 1, weight7, weight5, axis + 1);
      }
      t[axis] = 0.5;
    }
  };
  addOrbit(0, 0, (12824 - 9120 * d + 400 * d * d) / 19683, (729 - 950 * d + 50 * d * d) / 729);
  addOrbit(Math.sqrt(9 / 70), 1, 980 / 6561, 245 / 486);
  addOrbit(Math.sqrt(9 / 10), 1, (1820 - 400 * d) / 19683, (265 - 100 * d) / 1458);
  addOrbit(Math.sqrt(9 / 10), 2, 200 / 19683, 25 / 729);
  addOrbit(Math.sqrt(9 / 19), d, 6859 / 19683 / 2 ** d, 0);

  const { value } = seventh;
  const rounding = 2 * ROUNDING * magnitude;
  const goal = Math.max(allowedError(cube.region.settings, value), 2 * rounding);
  let error = Math.abs(value - fifth.value) + rounding;
  if (!(error <= goal && magnitude > 0 && magnitude < Infinity) || cube.unbounded) return undefined;
  for (const from of [t.map(() => 0), t.map((_, i) => i % 2)]) {
    const diagonal = new Line(
      cube,
      from,
      from.map((start) => 1 - start),
    );
    // The two rules may agree by accident, so the coefficients beyond their degree count too. A diagonal is √d long.
    error = Math.max(error, rounding + diagonal.error(4) / d ** 2, 4 * diagonal.error(Infinity));
    if (!(error <= goal) || diagonal.hole !== undefined) return undefined;
  }
  return { value, error, evaluations: cube.region.evaluations };
}

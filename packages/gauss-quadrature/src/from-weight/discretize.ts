// The main loop: find the polynomials of the present pieces, and divide each piece on which their inner products
// differ from those on its two parts.
import { ConvergenceError, outOfRange, ulp } from "@lemniscate/core";
import { requireFadedEdges } from "./edges";
import { layOut } from "./layout";
import type { Atom, Piece } from "./piece";
import { type Coefficients, contributions, largestOf, stieltjes } from "./stieltjes";
import { CALLER, type Weight } from "./weight";

/** The most by which inner products may be in doubt, besides what the rounding of x itself causes. */
const TOLERANCE = 1e-10;

/** These bound the time and the memory. A jump takes about 50 rounds, and a scale of 1e-100 about 150. */
const MAX_ROUNDS = 500;
const MAX_CELLS = 5000;
const maxWork = (degree: number): number => 1e7 + 3e5 * degree;

/** The number of panels that are searched for a place where the weight is not 0. */
const MAX_SEARCH = 5000;

/** How far the first panels close in on an end. The loop goes on from there if need be. */
const OCTAVES = 40;

/** A piece, with the two parts that are used in its place. */
interface Cell {
  whole: Piece;
  parts: Piece[];
}

const cellOf = (whole: Piece): Cell => ({ whole, parts: whole.divide() ?? [whole] });
const atomsOf = (pieces: Piece[]): Atom[] => pieces.flatMap(({ atoms }) => atoms);
const hasMass = ({ atoms, doubts }: Piece): boolean =>
  [atoms, doubts].some((list) => list.some(({ root }) => root > 0));
const isOccupied = ({ whole, parts }: Cell): boolean => hasMass(whole) || parts.some(hasMass);

/** The error of the inner products on a cell, and whether dividing it could help. */
function assess({ whole, parts }: Cell, coefficients: Coefficients): { error: number; divisible: boolean } {
  const coarse = contributions(whole.atoms, coefficients);
  const fine = contributions(atomsOf(parts), coefficients);
  const doubt = largestOf(
    contributions(
      parts.flatMap(({ doubts }) => doubts),
      coefficients,
    ),
  );
  const error = largestOf(coarse.map((sum, i) => sum - fine[i])) + doubt;
  const rounding = Number.EPSILON * (32 + 2 * coefficients.alpha.length) + whole.noise;
  const isSettled = error <= Number.EPSILON + rounding * Math.min(1, largestOf(fine));
  return { error, divisible: !isSettled && parts.length > 1 };
}

/** The first cells. If the weight is 0 at every sample, those of moderate size are divided until it is found. */
function firstCells(weight: Weight, a: number, b: number): Cell[] {
  const [least, most] = b - a < Infinity ? [(b - a) * 1e-6, Infinity] : [1e-4, 1e7];
  const isModerate = ({ atoms }: Piece): boolean => {
    const width = atoms[atoms.length - 1].x - atoms[0].x;
    return width > least && width < most;
  };
  let cells = layOut(weight, a, b, OCTAVES).map(cellOf);
  if (!cells.some(isOccupied)) cells = layOut(weight, a, b, Infinity).map(cellOf);
  for (let searched = 0; !cells.some(isOccupied); searched += cells.length) {
    for (const [x, value] of weight.gaps) {
      if (Math.abs(x) < 1 || b - a < Infinity) throw outOfRange(CALLER, `weight(${x})`, "finite", value);
    }
    if (searched > MAX_SEARCH || cells.length === 0) {
      throw new RangeError(
        `${CALLER}: weight was 0 at every sample from ${a} to ${b}. Narrow the range to where it is not`,
      );
    }
    const moderate = cells.filter(({ whole }) => isModerate(whole));
    cells = moderate.flatMap(({ parts }) => parts.map(cellOf));
  }
  return cells;
}

/** The recurrence of the orthonormal polynomials of a weight, with its convergence verified. */
export function discretize(weight: Weight, a: number, b: number, degree: number): Coefficients {
  let cells = firstCells(weight, a, b);
  // Empty cells are set aside, but still show where the weight has underflowed.
  const empty: Cell[] = [];
  for (let round = 0, work = 0; ; round++) {
    for (const cell of cells) if (!isOccupied(cell)) empty.push(cell);
    cells = cells.filter(isOccupied);
    const atoms = atomsOf(cells.flatMap(({ parts }) => parts)).filter(({ root }) => root > 0);
    // The degree rises with the number of atoms that carry the weight, so that few of them are never asked for much.
    const reached = Math.min(degree, Math.floor(atoms.length / 8), 4 * 2 ** round);
    const coefficients = stieltjes(atoms, reached);
    const verdicts = cells.map((cell) => assess(cell, coefficients));
    if (reached < degree && reached < 4 * 2 ** round) for (const verdict of verdicts) verdict.divisible = true;
    work += atoms.length * reached;
    const isSpent = round === MAX_ROUNDS || cells.length > MAX_CELLS || work > maxWork(degree);
    if (!isSpent && (reached < degree || verdicts.some(({ divisible }) => divisible))) {
      cells = cells.flatMap((cell, i) => (verdicts[i].divisible ? cell.parts.map(cellOf) : [cell]));
      continue;
    }

    const { alpha, beta } = coefficients;
    requireFadedEdges(weight, atomsOf([...cells, ...empty].flatMap(({ parts }) => parts)), coefficients, [a, b]);
    const error = verdicts.reduce((sum, verdict) => sum + verdict.error, 0);
    const coarseness = Math.min(1e-4, (4 * degree ** 2 * ulp(alpha[0])) / beta[1]);
    if (reached === degree && error <= TOLERANCE + coarseness) return coefficients;
    const worst = verdicts.reduce((p, { error }, i) => (error > verdicts[p].error ? i : p), 0);
    throw new ConvergenceError(
      `${CALLER}: the weight cannot be resolved near x = ${cells[worst]?.whole.atoms[0].x}. ` +
        "Check that it is integrable and free of noise there, or shift the variable to put that place at 0.",
      { value: beta[0] ** 2, error: error * beta[0] ** 2, evaluations: weight.evaluations },
    );
  }
}

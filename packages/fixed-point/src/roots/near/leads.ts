// What a row of samples, in order of x, shows of where a root may be.
import { isBetween } from "../../doubles";
import { bisect } from "../bisection";
import type { Samples } from "../samples";

/** A stretch of the row, from position `first` to `last`, that may hold a root. */
export interface Lead {
  first: number;
  last: number;
  /** Where to sample next. It is NaN if the stretch is ready to be confirmed. */
  next: number;
  /** Whether to leave it until the outward search is over. */
  unlikely?: boolean;
}

/** Looks for one kind of lead at a position of the row, which holds indices of samples. */
type Finder = (samples: Samples, row: readonly number[], at: number) => Lead | undefined;

/** A point between two others that splits the exponent where they are decades apart, or NaN if there is none. */
function split(a: number, b: number): number {
  const x = bisect(a, b, Infinity);
  return isBetween(x, a, b) ? x : NaN;
}

/** A change of sign, perhaps across a run of zeros. */
const signChange: Finder = (samples, row, first) => {
  if (samples.y[row[first]] === 0) return undefined;
  let last = first + 1;
  while (samples.y[row[last]] === 0) last++;
  return samples.changesSign(row[first], row[last]) ? { first, last, next: NaN } : undefined;
};

/** A zero with no other beside it. A run of them is underflow or saturation, unless the sign changes across it. */
const zero: Finder = ({ y }, row, at) =>
  y[row[at]] === 0 && y[row[at - 1]] !== 0 && y[row[at + 1]] !== 0 ? { first: at, last: at, next: NaN } : undefined;

/** An edge of the domain. A root before it is unlikely if |f| grows that way. */
const edge: Finder = ({ x, y }, row, at) => {
  const [a, b] = [row[at], row[at + 1]];
  if (b === undefined || Number.isNaN(y[a]) === Number.isNaN(y[b])) return undefined;
  const [inside, before] = Number.isNaN(y[a]) ? [b, row[at + 2]] : [a, row[at - 1]];
  const next = split(x[a], x[b]);
  const unlikely = Math.abs(y[inside]) >= Math.abs(y[before]);
  return Number.isNaN(next) ? undefined : { first: at, last: at + 1, next, unlikely };
};

/** A dip is given up once a convex f could fall by no more than this share of its lowest sample. */
const SHALLOW = 1 / 1024;

/** A local minimum of |f|, which may hide two roots, a double root, or a root beside a pole. */
const dip: Finder = ({ x, y }, row, at) => {
  const lowest = y[row[at]];
  const leftRise = y[row[at - 1]] / lowest - 1;
  if (!(leftRise > 0) || lowest === 0) return undefined;
  let last = at + 1;
  while (y[row[last]] === lowest) last++;
  const rightRise = y[row[last]] / lowest - 1;
  if (!(rightRise > 0)) return undefined;
  const [a, b, c, d] = [x[row[at - 1]], x[row[at]], x[row[last - 1]], x[row[last]]];
  const [left, right] = [b - a, d - c];
  if (Math.max(leftRise * ((d - b) / left), rightRise * ((c - a) / right)) < SHALLOW) return undefined;

  // The vertex of the parabola is tried unless the samples are so lopsided that it would creep.
  const weight = 1 / (1 + (rightRise / leftRise) * (left / (d - b)));
  const vertex = b + (weight * (d - b) - (1 - weight) * left) / 2;
  const balanced = Math.max(left, right) < 16 * Math.min(left, right);
  const gaps = [split(a, b), split(c, d), split(b, c)];
  let next = left > right ? gaps[0] : gaps[1];
  if (Number.isNaN(next)) next = Number.isNaN(gaps[0]) ? gaps[1] : gaps[0];
  if (last === at + 2 && c - b > Math.min(left, right) / 16 && !Number.isNaN(gaps[2])) next = gaps[2];
  else if (balanced && last === at + 1 && vertex !== b && isBetween(vertex, a, d)) next = vertex;
  return { first: at - 1, last, next };
};

/** Every lead in the row. */
export function findLeads(samples: Samples, row: readonly number[]): Lead[] {
  const leads: Lead[] = [];
  for (let at = 0; at < row.length; at++) {
    const lead = signChange(samples, row, at) ?? zero(samples, row, at) ?? dip(samples, row, at);
    const border = edge(samples, row, at);
    if (lead) leads.push(lead);
    if (border) leads.push(border);
  }
  return leads;
}

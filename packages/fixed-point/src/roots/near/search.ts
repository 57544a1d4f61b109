// The main loop of `findRootNear`: follow the nearest lead, and sample further out when there is none.
import { isBetween, midpoint } from "../../doubles";
import { shrinkBracket } from "../bracket";
import { confirm } from "../confirm";
import { NONE, type Root, Samples, SearchFailure } from "../samples";
import { findLeads, type Lead } from "./leads";
import { sampleOutwards } from "./outwards";

/** Where roots may have been skipped, so many gaps around the guess are halved, so many times over. */
const HALVED_GAPS = 64;
const HALVINGS = 3;

/** Confirms a lead from the samples around it alone, since the checks judge rounding by the extent of what they see. */
function settle(samples: Samples, row: readonly number[], { first, last }: Lead): Root {
  const local = new Samples(samples.caller, (x) => samples.y[samples.add(x)], {
    ...samples.settings,
    maxEvaluations: Infinity,
    onStep: ({ value, error }) => samples.report(value, error),
  });
  const copy = (at: number): number => {
    if (!(Math.abs(samples.y[row[at]]) >= 0)) return NONE;
    local.x.push(samples.x[row[at]]);
    return local.y.push(samples.y[row[at]]) - 1;
  };
  const [a, b] = [copy(first), copy(last === first ? last + 1 : last)];
  if (last === first) {
    copy(first - 1);
    return confirm(local, a, NONE);
  }
  if (!local.changesSign(a, b)) return confirm(local, copy(first + 1), NONE);
  const beyond = samples.y[row[first - 1]] / local.y[a] > 1 ? copy(first - 1) : NONE;
  return shrinkBracket(local, a, b, beyond);
}

/** Puts the samples from index `from` onwards into the row, which is in order of x and holds each x once. */
function merge({ x }: Samples, row: number[], from: number): void {
  for (let index = from; index < x.length; index++) {
    let at = row.length;
    while (at > 0 && x[row[at - 1]] > x[index]) at--;
    if (x[row[at - 1]] !== x[index]) row.splice(at, 0, index);
  }
}

/** Halves the gaps within reach of the guess, nearest first. Gaps far narrower than their distance are fine enough. */
function halveGaps(samples: Samples, row: readonly number[], reach: number): void {
  const { x } = samples;
  const gaps = row.slice(1).map((index, at) => {
    const middle = midpoint(x[row[at]], x[index]);
    return { middle, distance: Math.abs(middle - x[0]), half: Math.min(x[index] - middle, middle - x[row[at]]) };
  });
  const wide = gaps.filter(({ distance, half }) => distance < reach && half > distance / 128);
  for (const { middle } of wide.sort((p, q) => p.distance - q.distance).slice(0, HALVED_GAPS)) samples.add(middle);
}

/** Whether f turns more than twice within reach of the guess, so that the samples there may have skipped roots. */
function oscillates({ x, y }: Samples, row: readonly number[], reach: number): boolean {
  const values = row.filter((index) => Math.abs(x[index] - x[0]) < reach).map((index) => y[index]);
  return values.filter((value, i) => Math.sign(value - values[i - 1]) * (values[i + 1] - value) < 0).length > 2;
}

/** The refusal when the leads have run out. The best estimate is the sample with the least residual. */
function noRoot(samples: Samples, objection: string): SearchFailure {
  const { x, y, best } = samples;
  const least = y.reduce((i, value, j) => (Math.abs(value) < Math.abs(y[i]) || Number.isNaN(y[i]) ? j : i), 0);
  const defined = !Number.isNaN(y[least]);
  Object.assign(best, { value: x[defined ? least : 0], error: Infinity });
  let finding = defined ? `the least |f| is ${Math.abs(y[least])}, at ${x[least]}` : "f is NaN at all of them";
  // The checks end with advice about brackets, which does not apply here.
  if (objection) finding = objection.split(". ")[0];
  return new SearchFailure(
    `${x.length} samples around ${x[0]} show no root: ${finding}. Try another guess or a larger maxEvaluations, or give findRoot a bracket`,
  );
}

/** The nearest root to a guess that sampling shows. */
export function searchNear(samples: Samples, guess: number): Root {
  const { x, y } = samples;
  const row = [samples.add(guess)];
  const outwards = sampleOutwards(samples);
  const settled = new Set<string>();
  const nameOf = ({ first, last }: Lead): string => `${x[row[first]]} ${x[row[last]]}`;
  const distanceOf = ({ first, last }: Lead): number => Math.max(x[row[first]] - guess, guess - x[row[last]], 0);
  let root: Root | undefined;
  let objection = "";
  for (let exhausted = false, halvings = 0; ;) {
    const reach = root ? Math.abs(root.value - guess) - root.error : Infinity;
    const [lead] = findLeads(samples, row)
      .filter((found) => (!found.unlikely || exhausted) && distanceOf(found) < reach && !settled.has(nameOf(found)))
      .sort((p, q) => distanceOf(p) - distanceOf(q));
    const count = x.length;
    try {
      if (!lead && !root && !exhausted) exhausted = outwards.next().done === true;
      else if (!lead) {
        if (halvings++ === HALVINGS || (root && !oscillates(samples, row, reach))) break;
        halveGaps(samples, row, reach);
      } else if (Number.isNaN(lead.next)) {
        settled.add(nameOf(lead));
        const found = settle(samples, row, lead);
        // Zeros that go on for as far as they are from the guess are saturation which has met an edge of the domain.
        const extent = Math.max(Math.abs(found.value), Math.abs(found.value - guess)) || Infinity;
        const saturated = y[row[lead.first]] === 0 && found.error > extent / 2;
        if (!saturated && (!root || Math.abs(found.value - guess) < reach)) root = found;
        if (!saturated) continue;
      } else samples.add(lead.next);
    } catch (failure) {
      if (!(failure instanceof SearchFailure)) throw failure;
      if (x.length >= samples.settings.maxEvaluations) {
        // A bracket that was still shrinking holds the best estimate.
        if (!root && !objection && samples.best.error < Infinity) throw failure;
        break;
      }
      if (!failure.message.includes("NaN")) objection ||= failure.message;
      merge(samples, row, count);
      // What is left of the lead, between neighbouring doubles, is the place that has just been refused.
      for (const rest of findLeads(samples, row)) {
        const [a, b] = [x[row[rest.first]], x[row[rest.last]]];
        if (a < b && !isBetween(midpoint(a, b), a, b)) settled.add(nameOf(rest));
      }
      continue;
    }
    merge(samples, row, count);
  }
  if (!root) throw noRoot(samples, objection);
  return root;
}

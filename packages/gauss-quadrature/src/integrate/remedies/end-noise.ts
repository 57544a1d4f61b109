// A formula such as x/(eˣ − 1) is smooth, but cancels its way to wrong values very near an end.
import { ulp } from "@lemniscate/core";
import type { Remedy } from "../adapt";
import { troubledEnd } from "../diagnosis";
import { assess } from "../panel";
import { endOf, Segment } from "../segment";

/** If only a check near an open end disagrees with the nodes, more checks show how far the disagreement reaches. */
export const gradeChecks: Remedy = ({ f }, segment) => {
  const side = troubledEnd(f, segment);
  if (side === 0 || !segment.smooth || !segment.localized || segment.graded !== 0) return undefined;
  const { lo, hi, checks } = segment;
  const end = endOf(segment, side);
  // From inside the outermost node, at about 2⁻⁹ of the width, down to the check at 2⁻⁴⁸.
  for (let k = 0, distance = (hi - lo) / 4096; k < 9 && distance >= ulp(end); k++, distance /= 16) {
    if (Number.isFinite(f.at(end - side * distance))) checks.push(f.last);
  }
  // The partition still counts the segment as it was, so a copy is assessed.
  const graded = Object.assign(new Segment(lo, hi), segment, { graded: side, localized: false, suspect: false });
  assess(f, graded);
  return [graded];
};

import { ulp } from "@lemniscate/core";

/** A side of a segment: −1 for its lower end, 1 for its upper end, and 0 for neither. */
export type Side = -1 | 0 | 1;

/** A part of the range, with what is known of the integral over it. */
export class Segment {
  readonly lo: number = NaN;
  readonly hi: number = NaN;
  /** If this is not NaN, nodes are spread evenly in the logarithm of their distance from it. */
  readonly origin: number = NaN;
  /** The numbers of earlier finite samples in the segment, which its interpolant has to reproduce. */
  readonly checks: number[];

  value = 0;
  error = 0;
  /** The integral of |f|. */
  magnitude = 0;
  /** The part of the error that is due to rounding. */
  rounding = 0;
  /** Nothing can reduce the error. */
  final = false;
  /** The samples hint at something that they do not measure, so it is refined however small its error. */
  suspect = false;

  /** An open end is a limit, a break point or a located singularity. f is not called there. */
  openLo = false;
  openHi = false;
  /** The number of the first of the samples at the rule's nodes, or −1 if the value comes from a remedy. */
  first = -1;
  /** The number of the sample that is most to blame for the error. */
  worst = -1;
  /** Going by the nodes alone, f is resolved. */
  smooth = true;
  /** f is not resolved, and neither noise nor a steep slope accounts for that. */
  irregular = false;
  /** Its highest coefficients are all of a size, as those of noise are. */
  flat = false;
  /** The error comes from one place. */
  localized = false;
  /** The end towards which the checks form a geometric sequence. */
  graded: Side = 0;
  /** The segment that it is a part of, until that one's nodes are listed among the checks. */
  parent: Segment | undefined = undefined;
  /** The way down from its earliest such ancestor, as a leading 1 and two octal digits for each step. */
  path = 1;
  /** It is sure to be halved, so it has not been diagnosed. */
  provisional = false;
  /** How many bisections led to it, and in how many of the latest it received nearly all the error. */
  level = 0;
  streak = 0;
  /** How many of its ancestors were suspect. */
  suspicions = 0;

  /** Set by a remedy that improves its own result. It is given the error allowed in the whole integral. */
  refine: ((goal: number) => Segment[]) | undefined = undefined;
  /** What a remedy found in its way, and where, for messages. */
  fault: { x: number; text: string; hopeless?: boolean } | undefined = undefined;

  constructor(lo: number, hi: number, checks: number[] = [], origin = NaN) {
    this.lo = lo;
    this.hi = hi;
    this.checks = checks;
    // Over a factor of 2 a logarithm gains nothing, and would cost polynomials and waves their simple form.
    if (stretch(lo, hi, origin) > 2.01) this.origin = origin;
  }
}

/** The closed segment between two points in either order, checked by those of the samples that fall in it. */
export function between(f: { x: Float64Array }, a: number, b: number, samples: number[], origin = NaN): Segment {
  const lo = Math.min(a, b);
  const hi = Math.max(a, b);
  const checks: number[] = [];
  const { x } = f;
  for (let k = 0; k < samples.length; k++) if (x[samples[k]] >= lo && x[samples[k]] <= hi) checks.push(samples[k]);
  return new Segment(lo, hi, checks, origin);
}

/** The factor by which the distance from an origin changes between two points; NaN if there is no origin. */
export function stretch(lo: number, hi: number, origin: number): number {
  return lo > origin ? (hi - origin) / (lo - origin) : (lo - origin) / (hi - origin);
}

export function endOf(segment: Segment, side: Side): number {
  return side < 0 ? segment.lo : segment.hi;
}

/** The width of a segment, counted in doubles. */
export function widthInUlps({ lo, hi }: Segment): number {
  return (hi - lo) / ulp(Math.max(-lo, hi));
}

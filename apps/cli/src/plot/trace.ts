// Reduces a curve of any length to the few points that a picture can show, as its rows go by.

/** A point of a curve. Where y is NaN, the line breaks. */
export interface Point {
  x: number;
  y: number;
}

/** A curve is cut into this many strips, each about a pixel wide. */
const STRIPS = 640;

/** A strip is thinned whenever it holds this many points, which bounds the memory. */
const STRIP_CAPACITY = 256;

/** Only a list can be out of order, and a command line has no room for a longer one than this. */
const LONGEST_LIST = 65_536;

/** A pole is judged by this many points on each side. */
const FLANK = 3;

export function isBreak({ y }: Point): boolean {
  return Number.isNaN(y);
}

/**
 * Keeps a strip's first, last, lowest and highest points, which draw the same pixels as all of them would (the M4
 * aggregation of Jugel et al., 2014), and its first and last breaks with their neighbours.
 */
function thinned(strip: Point[]): Point[] {
  let [lowest, highest, firstBreak, lastBreak] = [-1, -1, -1, -1];
  strip.forEach((point, i) => {
    if (isBreak(point)) {
      if (firstBreak < 0) firstBreak = i;
      lastBreak = i;
    } else {
      if (lowest < 0 || point.y < strip[lowest].y) lowest = i;
      if (highest < 0 || point.y > strip[highest].y) highest = i;
    }
  });
  const breaks = firstBreak < 0 ? [] : [firstBreak, lastBreak].flatMap((i) => [i - 1, i, i + 1]);
  const kept = new Set([0, strip.length - 1, lowest, highest, ...breaks]);
  return strip.filter((_, i) => kept.has(i));
}

/** Whether three values run away from 0 ever faster, whereas a wave slows down before it turns. NaN is no objection. */
function runsAway(far: number, middle: number, near: number): boolean {
  const earlier = (middle - far) * Math.sign(near);
  const later = (near - middle) * Math.sign(near);
  return !(Math.sign(middle) === -Math.sign(near) || later <= 0 || earlier <= 0 || later <= earlier);
}

/**
 * Whether a curve runs away and then starts afresh, as Π does at n = 1. It drops further in one step than it rose in
 * two, which a symmetric peak cannot, and its next step is under a tenth of that drop.
 */
function restarts(far: number, middle: number, near: number, next: number, after: number): boolean {
  const dropsBack = (next - far) * Math.sign(near) < 0 && Math.abs(after - next) < Math.abs(near - next) / 10;
  return dropsBack && runsAway(far, middle, near);
}

/** Whether a pole lies in the middle of six values. At the end of a curve, those on one side may be NaN. */
function straddlesPole(y: number[]): boolean {
  if (restarts(y[0], y[1], y[2], y[3], y[4]) || restarts(y[5], y[4], y[3], y[2], y[1])) return true;
  if (Math.sign(y[2]) * Math.sign(y[3]) !== -1) return false;
  const hasWholeSide = !Number.isNaN(y[0] + y[1]) || !Number.isNaN(y[4] + y[5]);
  return hasWholeSide && runsAway(y[0], y[1], y[2]) && runsAway(y[5], y[4], y[3]);
}

export class Trace {
  /** Whether the curve is infinite at a point, or between two. */
  hasPole = false;

  readonly #stripSize: number;
  readonly #unsorted: Point[] | undefined;
  readonly #kept: Point[] = [];
  #strip: Point[] = [];
  #count = 0;
  /** The latest points. The one at FLANK is the next to be kept, once those after it are known. */
  readonly #x = Array<number>(2 * FLANK).fill(NaN);
  readonly #y = Array<number>(2 * FLANK).fill(NaN);

  /** `size` is the number of points to come. */
  constructor(size: number) {
    this.#stripSize = Math.ceil(size / STRIPS);
    if (size <= LONGEST_LIST) this.#unsorted = [];
  }

  add(x: number, y: number): void {
    if (!Number.isFinite(x)) return;
    if (Math.abs(y) === Infinity) this.hasPole = true;
    const finite = Number.isFinite(y) ? y : NaN;
    if (this.#unsorted) this.#unsorted.push({ x, y: finite });
    else this.#advance(x, finite);
  }

  /** Ends the curve, and gives the points to draw. */
  finish(): Point[] {
    for (const { x, y } of this.#unsorted?.sort((p, q) => p.x - q.x) ?? []) this.#advance(x, y);
    for (let i = 1; i < FLANK; i++) this.#advance(NaN, NaN);
    return [...this.#kept, ...thinned(this.#strip)];
  }

  #advance(nextX: number, nextY: number): void {
    const [x, y] = [this.#x, this.#y];
    for (let i = 1; i < 2 * FLANK; i++) {
      x[i - 1] = x[i];
      y[i - 1] = y[i];
    }
    x[2 * FLANK - 1] = nextX;
    y[2 * FLANK - 1] = nextY;
    if (Number.isNaN(x[FLANK])) return;

    if (straddlesPole(y)) {
      this.hasPole = true;
      this.#strip.push({ x: x[FLANK], y: NaN });
    }
    this.#strip.push({ x: x[FLANK], y: y[FLANK] });
    if (++this.#count % this.#stripSize === 0) this.#kept.push(...thinned(this.#strip.splice(0)));
    else if (this.#strip.length >= STRIP_CAPACITY) this.#strip = thinned(this.#strip);
  }
}

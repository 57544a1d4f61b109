/** The stretch of a sequence that leads up to a checkpoint. */
export interface Block {
  /** The checkpoint, a real number; the index ⌈size⌉ of the block's last element; and the number of its elements. */
  size: number;
  end: number;
  length: number;
  /** The largest minus the smallest element, the last one before the block included. */
  range: number;
  /** The sum of the sizes of the steps. */
  variation: number;
  /** The last element. */
  value: number;
}

/** The elements kept at first, and at most (48 MB). Longer sequences go on without extrapolation. */
const FIRST_CAPACITY = 2 ** 11;
const GREATEST_CAPACITY = 2 ** 21;

/** Allocating a buffer costs more than a short sum, so finished calls leave theirs here, up to 3 MB. Nested calls each take one. */
const spareBuffers: Float64Array[] = [];
const SPARE_CAPACITY = 2 ** 17;

/**
 * What is remembered of a sequence s₁, s₂, …. Convergence is judged at checkpoints a factor √2 apart, because every
 * power law is a geometric progression on that scale. They are counted down from the budget to about 4, so that the
 * last one uses every evaluation.
 */
export class History {
  count = 0;
  /** A ring that holds the step to sₙ and its high and low parts, from index 3 (n & mask) on. It starts with s₀ = 0. */
  elements = spareBuffers.pop() ?? new Float64Array(3 * FIRST_CAPACITY);
  mask = FIRST_CAPACITY - 1;

  // What follows is brought up to date by `summarize`, which a short geometric sum never needs.
  readonly blocks: Block[] = [];
  /** The index of the last step that was not zero, that step, and the greatest distance between two such steps. */
  lastMove = 0;
  lastStep = 0;
  longestPause = 0;
  /** The open block is measured from its own start, so that steps far below the rounding of the elements still count. */
  open = { scanned: 0, offset: 0, least: 0, most: 0, variation: 0 };
  private firstSize = 0;

  constructor(
    budget: number,
    private readonly keepAll: boolean,
  ) {
    while (budget >= 8) budget /= 2;
    this.firstSize = budget;
    this.elements[1] = this.elements[2] = 0;
  }

  /** The first checkpoint at or after index n. */
  checkpointFrom(n: number): number {
    let size = this.firstSize;
    while (Math.ceil(Math.SQRT2 * size) < n) size *= 2;
    return Math.ceil(size) < n ? Math.SQRT2 * size : size;
  }

  /** Whether every element so far can be read back. */
  get complete(): boolean {
    return this.keepAll && this.count <= this.mask;
  }

  /** Makes room for the elements up to `end`, and returns how many of them the ring can take at once. */
  reserve(end: number): number {
    if (end > this.mask && this.keepAll && this.mask < GREATEST_CAPACITY - 1) this.mask = 4 * this.mask + 3;
    if (this.elements.length <= 3 * this.mask) {
      const grown = new Float64Array(3 * (this.mask + 1));
      grown.set(this.elements);
      this.elements = grown;
    }
    if (end > this.open.scanned + this.mask) this.summarize();
    return Math.min(end, this.count + this.mask);
  }

  /** Records the next element, high + low, which is `step` more than the one before. */
  push(step: number, high: number, low: number): void {
    const { elements } = this;
    const at = 3 * (++this.count & this.mask);
    elements[at] = step;
    elements[at + 1] = high;
    elements[at + 2] = low;
  }

  /** Takes the new elements into the blocks, and returns the number of the last checkpoint that has been reached. */
  summarize(): number {
    const { blocks, count } = this;
    while (this.open.scanned < count) {
      let { scanned, offset, least, most, variation } = this.open;
      const size = this.checkpointFrom(scanned + 1);
      const end = Math.ceil(size);
      while (scanned < end && scanned < count) {
        const step = this.step(++scanned);
        if (step === 0) continue;
        if (scanned - this.lastMove > this.longestPause) this.longestPause = scanned - this.lastMove;
        this.lastMove = scanned;
        this.lastStep = step;
        variation += Math.abs(step);
        offset += step;
        if (offset < least) least = offset;
        if (offset > most) most = offset;
      }
      if (scanned === end) {
        const length = end - (blocks.at(-1)?.end ?? 0);
        blocks.push({ size, end, length, range: most - least, variation, value: this.high(end) + this.low(end) });
        offset = least = most = variation = 0;
      }
      this.open = { scanned, offset, least, most, variation };
    }
    return blocks.length - 1;
  }

  /** Hands the buffer on to a later call. */
  release(): void {
    if (this.mask < SPARE_CAPACITY) spareBuffers.push(this.elements);
  }

  get value(): number {
    return this.high(this.count) + this.low(this.count);
  }

  step(n: number): number {
    return this.elements[3 * (n & this.mask)];
  }

  high(n: number): number {
    return this.elements[3 * (n & this.mask) + 1];
  }

  low(n: number): number {
    return this.elements[3 * (n & this.mask) + 2];
  }

  /** sₙ − sₘ, with a small relative error however close they are. */
  difference(n: number, m: number): number {
    return this.high(n) - this.high(m) + (this.low(n) - this.low(m));
  }
}

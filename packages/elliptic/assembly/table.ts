// Looks up the scalar code's tables. See src/complete/table.ts and pieces.ts.
import { COLUMN, decline, get, OUTPUT_0, put, STEP } from "./block";
import { logarithmOfRoot, low, overRoot, timesRoot } from "./elementary";
import { add, addMul, both, constant, declineUnless, div, less, mul, splat, squared, sub, times } from "./vector";

// A table is its series for small mc, its series for large mc, and its pieces. The host copies them in.
const SERIES = 8 * 20;
const PIECES: u32 = 256 * 64;
const PIECE = 8 * 10;
export const K_TABLE: usize = memory.data(2 * SERIES + PIECES * PIECE, 16);
export const E_TABLE: usize = memory.data(2 * SERIES + PIECES * PIECE, 16);
export const D_TABLE: usize = memory.data(2 * SERIES + PIECES * PIECE, 16);

export const PERIOD_HIGH: usize = memory.data(COLUMN);
export const PERIOD_LOW: usize = memory.data(COLUMN);

/** Has the host copy one piece into a table. */
declare function loadPiece(table: usize, piece: u32): void;

/** One value's odd and even terms side by side, so that its coefficients load in pairs. */
function oddAndEven(piece: usize, square: v128): v128 {
  return addMul(v128.load(piece, 16), square, addMul(v128.load(piece, 32), square, v128.load(piece, 48)));
}

function firstLanes(a: v128, b: v128): v128 {
  return f64x2.shuffle(a, b, 0, 2);
}

function secondLanes(a: v128, b: v128): v128 {
  return f64x2.shuffle(a, b, 1, 3);
}

/** Which piece holds the mc at this address: its exponent and six bits of its mantissa count them. */
function pieceNumber(address: usize): u32 {
  return (load<u32>(address, 4) >> 14) - 64 * (1023 - 128);
}

function fromPieces(first: usize, second: usize, i: usize, mc: v128, mcLow: v128, emits: bool): void {
  const centre = v128.load64_lane(second, v128.load64_zero(first, 64), 1, 64);
  const t = add(sub(mc, centre), mcLow);
  const square = squared(t);
  const a = oddAndEven(first, firstLanes(square, square));
  const b = oddAndEven(second, secondLanes(square, square));
  const hi = firstLanes(v128.load(first), v128.load(second));
  const lo = addMul(
    addMul(secondLanes(v128.load(first), v128.load(second)), t, firstLanes(a, b)),
    square,
    secondLanes(a, b),
  );
  if (emits) {
    put(OUTPUT_0, i, add(hi, lo));
  } else {
    put(PERIOD_HIGH, i, hi);
    put(PERIOD_LOW, i, lo);
  }
}

function gather(column: usize, i: usize, j: usize): v128 {
  return v128.load64_lane(column + j, v128.load64_zero(column + i), 1);
}

function scatter(column: usize, i: usize, j: usize, value: v128): void {
  v128.store64_lane(column + i, value, 0);
  v128.store64_lane(column + j, value, 1);
}

/** The first term of the series, for the values at i and j, which are both large or both not. */
function fromSeries(table: usize, given: v128, mcLow: v128, large: bool, i: usize, j: usize, emits: bool): void {
  const tabulated = both(less(splat(1e-280), given), less(given, splat(1e280)));
  const mc = declineUnless(tabulated, given);
  const c = large ? table + SERIES : table;
  const inverse = div(splat(1), mc);
  const sign: f64 = large ? 1 : -1;
  const logHigh = times(sign, logarithmOfRoot(mc, 2 * sign));
  const logLow = times(sign, addMul(low(), times(0.5, mcLow), inverse));

  let hi = addMul(constant(c, 0), constant(c, 1), logHigh);
  let lo = mul(constant(c, 1), logLow);
  if (large) {
    hi = table === E_TABLE ? timesRoot(hi, lo, mc, mcLow) : overRoot(hi, lo, mc, mcLow);
    lo = low();
  }
  if (emits) {
    scatter(OUTPUT_0, i, j, add(hi, lo));
    const taken = i64x2.bitmask(tabulated);
    if (!(taken & 1)) decline(i);
    if (!(taken & 2) && j !== i) decline(j);
  } else {
    scatter(PERIOD_HIGH, i, j, hi);
    scatter(PERIOD_LOW, i, j, lo);
  }
}

/** The address of a piece. Any piece will do for a lane that is overwritten later. */
function pieceAt(table: usize, piece: u32): usize {
  return table + 2 * SERIES + PIECE * (piece & (PIECES - 1));
}

/** Whether the leading bits of its centre are there. */
function isLoaded(piece: usize): bool {
  return load<u32>(piece, 68) !== 0;
}

/** Runs up to the first vector that lacks a piece. With nothing else inside, this loop keeps its registers. */
function runOfPieces(table: usize, mc: usize, mcLow: usize, i: usize, end: usize, emits: bool): usize {
  for (; i < end; i += STEP) {
    const first = pieceNumber(mc + i);
    const second = pieceNumber(mc + i + 8);
    if ((first | second) >= PIECES || !isLoaded(pieceAt(table, first)) || !isLoaded(pieceAt(table, second))) break;
    fromPieces(pieceAt(table, first), pieceAt(table, second), i, get(mc, i), get(mcLow, i), emits);
  }
  return i;
}

function isLarge(address: usize): bool {
  return load<f64>(address) > 1;
}

function withoutPiece(table: usize, mc: usize, mcLow: usize, i: usize, emits: bool): void {
  const first = pieceNumber(mc + i);
  const second = pieceNumber(mc + i + 8);
  if (min(first, second) < PIECES) {
    if (first < PIECES && !isLoaded(pieceAt(table, first))) loadPiece(table, first);
    if (second < PIECES && !isLoaded(pieceAt(table, second))) loadPiece(table, second);
    fromPieces(pieceAt(table, first), pieceAt(table, second), i, get(mc, i), get(mcLow, i), emits);
  }
  // Two values that take the same series share a vector. Otherwise each fills both lanes of its own.
  const reach: usize = min(first, second) >= PIECES && isLarge(mc + i) === isLarge(mc + i + 8) ? 8 : 0;
  for (let j = i; j < i + STEP; j += 8 + reach) {
    if (pieceNumber(mc + j) < PIECES) continue;
    fromSeries(table, gather(mc, j, j + reach), gather(mcLow, j, j + reach), isLarge(mc + j), j, j + reach, emits);
  }
}

/** Looks up two columns that hold mc in two parts. It emits the values, or else fills PERIOD_HIGH and PERIOD_LOW. */
export function lookUp(table: usize, mc: usize, mcLow: usize, end: usize, emits: bool): void {
  for (let i: usize = 0; (i = runOfPieces(table, mc, mcLow, i, end, emits)) < end; i += STEP) {
    withoutPiece(table, mc, mcLow, i, emits);
  }
}

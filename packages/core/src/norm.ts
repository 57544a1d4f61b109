/** Above this, squares that underflowed are too small to matter in a sum of squares. */
const SAFE_SUM = 1e-280;

/** ‖a − b‖₂, or ‖a‖₂ without b. No square overflows or underflows. `Math.hypot` is several times slower. */
export function norm(a: ArrayLike<number>, b?: ArrayLike<number>): number {
  let sum = 0;
  if (b) for (let i = 0; i < a.length; i++) sum += (a[i] - b[i]) * (a[i] - b[i]);
  else for (let i = 0; i < a.length; i++) sum += a[i] * a[i];
  return Number.isNaN(sum) || (sum > SAFE_SUM && sum < Infinity) ? Math.sqrt(sum) : rescaledNorm(a, b);
}

function rescaledNorm(a: ArrayLike<number>, b?: ArrayLike<number>): number {
  const entry = (i: number): number => (b ? a[i] - b[i] : a[i]);
  let largest = 0;
  for (let i = 0; i < a.length; i++) largest = Math.max(largest, Math.abs(entry(i)));
  if (largest === 0 || largest === Infinity) return largest;
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (entry(i) / largest) ** 2;
  return largest * Math.sqrt(sum);
}

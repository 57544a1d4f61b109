import { norm, ulp } from "@lemniscate/core";
import { lowestBit } from "../doubles";

/** So many components, evenly spread, stand for the rest. */
const WATCHED = 16;
/** Values count as coarse when their last four bits are always empty. */
const COARSE = 16;
/** Values of under twenty bits are round numbers rather than rounded ones. */
const ROUND = 2 ** -20;

/** What has been seen of one component. "Finest" is the lowest bit that has been set in any of its values. */
interface Component {
  index: number;
  first: number;
  varies: boolean;
  finestArgument: number;
  finestValue: number;
  largestValue: number;
  /** The least number of ulps that the lowest bit of a value has been worth. It is 2²⁹ in single precision. */
  finestUlps: number;
  /** The step in which values near the latest one come. */
  quantum: number;
}

/**
 * Watches for a map whose values come in steps far coarser than an ulp, as in single precision or after cancellation.
 * Such a map has exact fixed points that are only as good as those steps, and its residuals do not show it.
 */
export class Quantization {
  /** The rounding error of one evaluation, in norm; 0 unless it is coarse. */
  level = 0;
  /** The watched components whose values have all been coarse so far. */
  private candidates: Component[];
  /** Scales a norm over the watched components up to one over all of them. */
  private readonly weight: number;

  constructor(dimension: number) {
    const count = Math.min(dimension, WATCHED);
    this.weight = Math.sqrt(dimension / Math.max(count, 1));
    this.candidates = Array.from({ length: count }, (_, i) => ({
      index: Math.floor((i * dimension) / count),
      first: NaN,
      varies: false,
      finestArgument: Infinity,
      finestValue: Infinity,
      largestValue: 0,
      finestUlps: Infinity,
      quantum: 0,
    }));
  }

  /** Takes note of one evaluation of the map. A component that shows a fine value is watched no longer. */
  observe(argument: Float64Array, image: Float64Array): void {
    if (this.candidates.length === 0) return;
    this.candidates = this.candidates.filter((component) => {
      const [x, y] = [argument[component.index], image[component.index]];
      if (y === 0 || !Number.isFinite(y)) return true;
      component.first ||= y;
      component.varies ||= y !== component.first;
      if (x !== 0) component.finestArgument = Math.min(component.finestArgument, lowestBit(x));
      component.finestValue = Math.min(component.finestValue, lowestBit(y));
      component.largestValue = Math.max(component.largestValue, Math.abs(y));
      component.finestUlps = Math.min(component.finestUlps, lowestBit(y) / ulp(y));
      // Cancellation leaves steps of one size, but those of a shorter format grow with the value.
      component.quantum = Math.max(component.finestValue, component.finestUlps * ulp(y));
      return component.finestValue >= COARSE * ulp(y);
    });
    // Exact arithmetic on coarse arguments also gives coarse values, and so does a constant.
    const rounded = this.candidates.filter(
      ({ varies, finestArgument, finestValue, largestValue }) =>
        varies && finestValue > COARSE * finestArgument && finestValue < ROUND * largestValue,
    );
    this.level = this.weight * norm(rounded.map(({ quantum }) => quantum));
  }
}

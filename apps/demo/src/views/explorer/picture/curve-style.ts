import type { Layer, Tone } from "../../../display/chart-spec";

const TONES: Tone[] = ["blue", "orange", "green", "plum", "grey"];

/** The look of the curve with this index. When the colours run out they come again, dashed. */
export function styleOf(index: number): Pick<Layer, "shape" | "tone"> {
  return { shape: index < TONES.length ? "line" : "dashes", tone: TONES[index % TONES.length] };
}

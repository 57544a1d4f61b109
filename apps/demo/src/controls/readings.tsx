import type { VNode } from "preact";

interface Props {
  label: string;
  readings: string[];
  /** Whether the results already use the first reading. */
  taken: boolean;
  onChoose(reading: string): void;
}

/** A button for each thing that ambiguous text may mean. */
export function Readings({ label, readings, taken, onChoose }: Props): VNode {
  return (
    <fieldset
      class="examples"
      aria-label={`Readings of ${label}`}
      style={{ gridColumn: "1 / -1", marginTop: 6, overflowWrap: "anywhere" }}
    >
      {taken && <legend>Read as {readings[0]}</legend>}
      {readings.map((reading, i) => (
        <button key={reading} type="button" aria-pressed={taken && i === 0} onClick={() => onChoose(reading)}>
          {reading}
        </button>
      ))}
    </fieldset>
  );
}

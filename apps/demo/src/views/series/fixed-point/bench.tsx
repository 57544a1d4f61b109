import type { VNode } from "preact";
import { Segmented } from "../../../controls/choice";
import { Examples } from "../../../controls/examples";
import { evenStops } from "../../../controls/stops";
import { NumberField, TextField } from "../../../controls/text-field";
import { Workbench } from "../../../display/workbench";
import { useForm } from "../../../state/use-form";
import { code } from "./code";
import { ACCELERATIONS, FIELDS } from "./fields";
import { Results } from "./results";

const worker = (): Worker => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

const START_STOPS = evenStops(-1, 3, 0.02);
const EXAMPLES = {
  Cosine: { g: FIELDS.g.initial, start: "0.1" },
  "Golden ratio": { g: "1 + 1/x", start: "0.7" },
  "Kepler’s equation": { g: "0.1 + 0.95 sin(x)", start: "0.1" },
  "Slow spiral": { g: "2.95 x * (1 - x)", start: "0.5" },
  Chaos: { g: "3.9 x * (1 - x)", start: "0.6" },
};

export function FixedPointBench(): VNode {
  const form = useForm(FIELDS);
  const { fields } = form;
  const lead = <TextField label="Map g(x)" field={fields.g} />;
  return (
    <Workbench title="Find a fixed point" form={form} worker={worker} results={Results} code={code} lead={lead}>
      <NumberField label="Start" field={fields.start} stops={START_STOPS} />
      <Segmented label="Acceleration" field={fields.acceleration} choices={ACCELERATIONS} />
      <Examples form={form} examples={EXAMPLES} />
    </Workbench>
  );
}

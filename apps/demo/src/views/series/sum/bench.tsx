import type { VNode } from "preact";
import { Segmented } from "../../../controls/choice";
import { Examples } from "../../../controls/examples";
import { evenStops } from "../../../controls/stops";
import { NumberField, TextField } from "../../../controls/text-field";
import { Workbench } from "../../../display/workbench";
import { useForm } from "../../../state/use-form";
import { code } from "./code";
import { FIELDS, TRANSFORMATIONS } from "./fields";
import { Results } from "./results";

const worker = (): Worker => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

const TERM_STOPS = evenStops(2, 60, 1);
const EXAMPLES = {
  "Leibniz’s π": { term: FIELDS.term.initial, from: "0", by: "levin" },
  "Basel problem": { term: "1 / j^2", from: "1", by: "richardson" },
  "Fourier series": { term: "sin(2j) / j", from: "1", by: "wynnEpsilon" },
  Exponential: { term: "(-5)^j / j!", from: "0", by: "levin" },
  Harmonic: { term: "1 / j", from: "1", by: "wynnEpsilon" },
};

export function SumBench(): VNode {
  const form = useForm(FIELDS);
  const { fields } = form;
  const lead = <TextField label="Term a(j)" field={fields.term} />;
  return (
    <Workbench title="Sum a series" form={form} worker={worker} results={Results} code={code} lead={lead}>
      <TextField inline label="First j" field={fields.from} />
      <NumberField label="Terms shown" field={fields.terms} stops={TERM_STOPS} />
      <Segmented label="Transformation" field={fields.by} choices={TRANSFORMATIONS} />
      <Examples form={form} examples={EXAMPLES} />
    </Workbench>
  );
}

import type { VNode } from "preact";
import { Examples } from "../../controls/examples";
import { evenStops } from "../../controls/stops";
import { NumberField } from "../../controls/text-field";
import { Workbench } from "../../display/workbench";
import { useForm } from "../../state/use-form";
import { code } from "./code";
import { FIELDS } from "./fields";
import { Results } from "./results";

export const parameters = Object.keys(FIELDS);

const worker = (): Worker => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

const AXIS_STOPS = evenStops(0.1, 10, 0.1);
const ARC_STOPS = evenStops(2, 96, 1);
const EXAMPLES = {
  "Oval clock": { a: "3", b: "4", n: "12" },
  Needle: { a: "10", b: "1", n: "40" },
  "Earth’s meridian (km)": { a: "6378.137", b: "6356.752314", n: "4" },
  Circle: { a: "1", b: "1", n: "24" },
};

export function View(): VNode {
  const form = useForm(FIELDS);
  const { fields } = form;
  const lead = <NumberField label="Arcs n" field={fields.n} stops={ARC_STOPS} />;
  return (
    <Workbench title="Ellipse" form={form} worker={worker} results={Results} code={code} lead={lead}>
      <NumberField label="Semi-axis a" field={fields.a} stops={AXIS_STOPS} />
      <NumberField label="Semi-axis b" field={fields.b} stops={AXIS_STOPS} />
      <Examples form={form} examples={EXAMPLES} />
    </Workbench>
  );
}

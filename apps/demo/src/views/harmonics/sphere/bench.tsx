import type { VNode } from "preact";
import { Segmented } from "../../../controls/choice";
import { Examples } from "../../../controls/examples";
import { evenStops } from "../../../controls/stops";
import { NumberField } from "../../../controls/text-field";
import { Workbench } from "../../../display/workbench";
import { useForm } from "../../../state/use-form";
import { DEGREE_STOPS, orderFor, ordersOf } from "../orders";
import { code } from "./code";
import { FIELDS, PARTS } from "./fields";
import { Results } from "./results";

const worker = (): Worker => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

const POLAR_STOPS = evenStops(0, 180, 1);
const AZIMUTH_STOPS = evenStops(-180, 180, 2);
const EXAMPLES = {
  Dipole: { l: "1", m: "0", part: "re" },
  Zonal: { l: "8", m: "0", part: "re" },
  Sectoral: { l: "8", m: "8", part: "re" },
  Tesseral: { l: "20", m: "10", part: "re" },
};

export function SphereBench(): VNode {
  const form = useForm(FIELDS);
  const { fields } = form;
  const setDegree = (l: string): void => form.set({ l, m: orderFor(l, fields.m.value, 1) });
  const lead = <NumberField label="Degree ℓ" field={{ ...fields.l, set: setDegree }} stops={DEGREE_STOPS} />;
  return (
    <Workbench title="Spherical harmonic" form={form} worker={worker} results={Results} code={code} lead={lead}>
      <NumberField label="Order m" field={fields.m} stops={ordersOf(fields.l.value, 1)} />
      <Segmented label="Part" field={fields.part} choices={PARTS} />
      <NumberField label="Polar θ (°)" field={fields.polar} stops={POLAR_STOPS} />
      <NumberField label="Azimuth φ (°)" field={fields.azimuth} stops={AZIMUTH_STOPS} />
      <Examples form={form} examples={EXAMPLES} />
    </Workbench>
  );
}

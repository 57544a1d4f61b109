import type { VNode } from "preact";
import { Examples } from "../../../controls/examples";
import { evenStops } from "../../../controls/stops";
import { NumberField } from "../../../controls/text-field";
import { Workbench } from "../../../display/workbench";
import { useForm } from "../../../state/use-form";
import { DEGREE_STOPS, orderFor, ordersOf } from "../orders";
import { code } from "./code";
import { FIELDS } from "./fields";
import { Results } from "./results";

const worker = (): Worker => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

const RADIUS_STOPS = evenStops(0, 1, 0.01);
const ANGLE_STOPS = evenStops(-180, 180, 2);
const EXAMPLES = {
  Defocus: { n: "2", frequency: "0" },
  Astigmatism: { n: "2", frequency: "2" },
  Coma: { n: "3", frequency: "1" },
  Trefoil: { n: "3", frequency: "-3" },
  "Spherical aberration": { n: "4", frequency: "0" },
};

export function ZernikeBench(): VNode {
  const form = useForm(FIELDS);
  const { fields } = form;
  const setDegree = (n: string): void => form.set({ n, frequency: orderFor(n, fields.frequency.value, 2) });
  const lead = <NumberField label="Degree n" field={{ ...fields.n, set: setDegree }} stops={DEGREE_STOPS} />;
  return (
    <Workbench title="Zernike polynomial" form={form} worker={worker} results={Results} code={code} lead={lead}>
      <NumberField label="Frequency m" field={fields.frequency} stops={ordersOf(fields.n.value, 2)} />
      <NumberField label="Radius ρ" field={fields.rho} stops={RADIUS_STOPS} />
      <NumberField label="Angle θ (°)" field={fields.angle} stops={ANGLE_STOPS} />
      <Examples form={form} examples={EXAMPLES} />
    </Workbench>
  );
}

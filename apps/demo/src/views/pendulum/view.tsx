import type { VNode } from "preact";
import { Examples } from "../../controls/examples";
import { evenStops } from "../../controls/stops";
import { NumberField } from "../../controls/text-field";
import { Tex } from "../../display/tex";
import { Workbench } from "../../display/workbench";
import { useForm } from "../../state/use-form";
import { tex } from "../../tex";
import { code } from "./code";
import { FIELDS } from "./fields";
import { Results } from "./results";

export const parameters = Object.keys(FIELDS);

const worker = (): Worker => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

const AMPLITUDE_STOPS = [...evenStops(1, 179, 1), 179.5, 179.8, 179.9, 179.95, 179.99, 179.999, 179.9999, 179.99999];
const LENGTH_STOPS = evenStops(0.1, 5, 0.05);
const GRAVITY_STOPS = evenStops(1, 25, 0.1);
const EXAMPLES = {
  "Long-case clock": { amplitude: "3", length: "0.994", gravity: "9.81" },
  Horizontal: { amplitude: "90", length: "1", gravity: "9.81" },
  "Nearly upright": { amplitude: "179.9", length: "1", gravity: "9.81" },
  "On the Moon": { amplitude: "120", length: "1", gravity: "1.62" },
};

export function View(): VNode {
  const form = useForm(FIELDS);
  const { fields } = form;
  const lead = <NumberField label="Amplitude (°)" field={fields.amplitude} stops={AMPLITUDE_STOPS} />;
  return (
    <Workbench title="Pendulum" form={form} worker={worker} results={Results} code={code} lead={lead}>
      <NumberField label="Length (m)" field={fields.length} stops={LENGTH_STOPS} />
      <NumberField label="Gravity (m/s²)" field={fields.gravity} stops={GRAVITY_STOPS} />
      <Examples form={form} examples={EXAMPLES} />
      <div class="aside">
        <Tex block>{tex`\sin\frac{\theta}{2} = k \operatorname{sn}(K - \omega t,\, k)`}</Tex>
        <Tex block>{tex`k = \sin\frac{\theta_0}{2}, \quad \omega = \sqrt{g / L}`}</Tex>
      </div>
    </Workbench>
  );
}

import type { VNode } from "preact";
import { Examples } from "../../../controls/examples";
import { TOLERANCE_STOPS } from "../../../controls/stops";
import { NumberField, TextField } from "../../../controls/text-field";
import { Workbench } from "../../../display/workbench";
import { useForm } from "../../../state/use-form";
import { code } from "./code";
import { FIELDS } from "./fields";
import { Results } from "./results";

const worker = (): Worker => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

const EXAMPLES = {
  "Singular end": { f: FIELDS.f.initial, a: "0", b: "pi", points: "" },
  "Bell curve": { f: "exp(-x^2)", a: "-inf", b: "inf", points: "" },
  "Narrow peak": { f: "1 / (1 + (100(x - 0.3))^2)", a: "0", b: "1", points: "" },
  Cusp: { f: "sqrt(abs(x - 1/3))", a: "0", b: "1", points: "" },
  "Endless waves": { f: "sin(x) / x", a: "0", b: "inf", points: "" },
  Divergent: { f: "1 / x", a: "0", b: "1", points: "" },
};

export function IntegralBench(): VNode {
  const form = useForm(FIELDS);
  const { fields } = form;
  const lead = (
    <>
      <TextField label="Integrand f(x)" field={fields.f} />
      <div class="pair">
        <TextField label="From" field={fields.a} />
        <TextField label="To" field={fields.b} />
      </div>
    </>
  );
  return (
    <Workbench title="Integrate" form={form} worker={worker} results={Results} code={code} lead={lead}>
      <TextField label="Known trouble spots" field={fields.points} placeholder="optional, as in 1/3, pi/2" />
      <NumberField label="Tolerance" field={fields.tolerance} stops={TOLERANCE_STOPS} />
      <Examples form={form} examples={EXAMPLES} />
    </Workbench>
  );
}

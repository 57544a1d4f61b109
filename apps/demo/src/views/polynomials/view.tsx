import type { VNode } from "preact";
import { Segmented, Select } from "../../controls/choice";
import { Examples } from "../../controls/examples";
import { evenStops, EXPONENT_STOPS } from "../../controls/stops";
import { NumberField } from "../../controls/text-field";
import { Workbench } from "../../display/workbench";
import { useForm } from "../../state/use-form";
import { code } from "./code";
import { FAMILIES, parametersOf, type Parameter } from "./families";
import { FIELDS, SCALINGS } from "./fields";
import { Results } from "./results";

export const parameters = Object.keys(FIELDS);

const worker = (): Worker => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

const PARAMETERS = {
  alpha: { label: "Exponent α", stops: EXPONENT_STOPS },
  beta: { label: "Exponent β", stops: EXPONENT_STOPS },
  lambda: { label: "Parameter λ", stops: evenStops(-0.4, 8, 0.1).filter((lambda) => lambda !== 0) },
};
const DEGREE_STOPS = evenStops(0, 60, 1);
const X_STOPS = { finite: evenStops(-1, 1, 0.01), laguerre: evenStops(0, 40, 0.1), hermite: evenStops(-10, 10, 0.05) };

const EXAMPLES = {
  "Equal ripple": { family: "chebyshevT", n: "12", scaling: "evaluate" },
  "Quantum oscillator": { family: "hermite", n: "30", scaling: "weighted" },
  Lopsided: { family: "jacobi", alpha: "4", beta: "0", n: "9", scaling: "weighted" },
  "Degree 200": { family: "hermiteE", n: "200", scaling: "weighted" },
};

export function View(): VNode {
  const form = useForm(
    FIELDS,
    (key, { family }) => !(key in PARAMETERS) || parametersOf(family).includes(key as Parameter),
  );
  const { fields } = form;
  const family = fields.family.value;
  const range = /laguerre/i.test(family) ? "laguerre" : /hermite/.test(family) ? "hermite" : "finite";
  const lead = <Select label="Family" field={fields.family} choices={FAMILIES} />;
  return (
    <Workbench title="Polynomial" form={form} worker={worker} results={Results} code={code} lead={lead}>
      {parametersOf(family).map((name) => (
        <NumberField key={name} field={fields[name]} {...PARAMETERS[name]} />
      ))}
      <NumberField label="Degree n" field={fields.n} stops={DEGREE_STOPS} />
      <NumberField label="Point x" field={fields.x} stops={X_STOPS[range]} />
      <Segmented label="Scaling" field={fields.scaling} choices={SCALINGS} />
      <Examples form={form} examples={EXAMPLES} />
    </Workbench>
  );
}

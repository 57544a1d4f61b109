import type { VNode } from "preact";
import { Segmented } from "../../controls/choice";
import { decadeStops, evenStops, TOLERANCE_STOPS } from "../../controls/stops";
import { NumberField } from "../../controls/text-field";
import { Tex } from "../../display/tex";
import { Value } from "../../display/value";
import { Workbench } from "../../display/workbench";
import { inFull } from "../../format";
import { useForm } from "../../state/use-form";
import { tex } from "../../tex";
import { code } from "./code";
import { FIELDS, FORMS, KINDS } from "./fields";
import { allForms, converted, stopsFor, type ModulusForm } from "./modulus";
import { Results } from "./results";

export const parameters = Object.keys(FIELDS);

const worker = (): Worker => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

const MEANINGS = { k: "k", m: "m = k^2", kc: tex`k_c = \sqrt{1 - k^2}`, mc: "m_c = 1 - m" };
const N_STOPS = evenStops(-3, 0.99, 0.01);
const LIMIT_STOPS = decadeStops(1, 6);

export function View(): VNode {
  const form = useForm(FIELDS, (key, { kind }) => key !== "n" || kind === "Pi");
  const { fields, values } = form;
  const forms = allForms(values.form, values.modulus);
  const changeForm = (to: string): void =>
    form.set({ form: to, modulus: inFull(converted(values.form, values.modulus, to as ModulusForm)) });

  const lead = (
    <NumberField label={`Modulus ${fields.form.value}`} field={fields.modulus} stops={stopsFor(fields.form.value)} />
  );
  return (
    <Workbench title="Integral" form={form} worker={worker} results={Results} code={code} lead={lead}>
      <Segmented label="Give the modulus as" field={{ ...fields.form, set: changeForm }} choices={FORMS} />
      <dl class="aside equivalents">
        {Object.entries(MEANINGS).map(([name, meaning]) => (
          <>
            <dt>
              <Tex>{meaning}</Tex>
            </dt>
            <dd>
              <Value of={forms[name as ModulusForm]} digits={name === values.form ? undefined : 15} />
            </dd>
          </>
        ))}
      </dl>
      <Segmented label="Kind" field={fields.kind} choices={KINDS} />
      {fields.kind.value === "Pi" && <NumberField label="Characteristic n" field={fields.n} stops={N_STOPS} />}
      <NumberField label="Tolerance" field={fields.tolerance} stops={TOLERANCE_STOPS} />
      <NumberField label="Work limit" field={fields.limit} stops={LIMIT_STOPS} />
    </Workbench>
  );
}

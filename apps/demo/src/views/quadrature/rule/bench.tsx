import type { VNode } from "preact";
import { Segmented, Select } from "../../../controls/choice";
import { decadeStops, evenStops, EXPONENT_STOPS } from "../../../controls/stops";
import { NumberField } from "../../../controls/text-field";
import { Workbench } from "../../../display/workbench";
import { useForm } from "../../../state/use-form";
import { code } from "./code";
import { AXES, FIELDS, WEIGHTINGS } from "./fields";
import { Results } from "./results";
import { ruleNamed, RULES, type Exponent } from "./rules";

const worker = (): Worker => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

const EXPONENTS = { alpha: "Exponent α", beta: "Exponent β" };
const ORDER_STOPS = [...evenStops(1, 64, 1), 80, ...decadeStops(2, 5, [1, 1.5, 2, 3, 5, 7])];

export function RuleBench(): VNode {
  const form = useForm(
    FIELDS,
    (key, { rule }) => !(key in EXPONENTS) || ruleNamed(rule).exponents.includes(key as Exponent),
  );
  const { fields } = form;
  const { exponents, least, most } = RULES[fields.rule.value];
  const lead = <Select label="Rule" field={fields.rule} choices={RULES} />;
  return (
    <Workbench title="Make a rule" form={form} worker={worker} results={Results} code={code} lead={lead}>
      <NumberField label="Order n" field={fields.n} stops={ORDER_STOPS.filter((n) => n >= least && n <= most)} />
      {exponents.map((name) => (
        <NumberField key={name} label={EXPONENTS[name]} field={fields[name]} stops={EXPONENT_STOPS} />
      ))}
      <Segmented label="Weights" field={fields.weights} choices={WEIGHTINGS} />
      <Segmented label="Weight axis" field={fields.axis} choices={AXES} />
      <p class="note">Normalized weights are divided by their sum μ₀, and scaled ones by the weight function.</p>
    </Workbench>
  );
}

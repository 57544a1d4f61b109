import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import { Segmented, Select } from "../../controls/choice";
import { Examples } from "../../controls/examples";
import { TextField } from "../../controls/text-field";
import { Workbench } from "../../display/workbench";
import { useForm, type Binding, type Texts } from "../../state/use-form";
import { RouterContext } from "../../state/use-route";
import { MODES, type Mode } from "./catalogue";
import { argumentsOf, namedOf, symbolOf } from "./catalogue/entry";
import "./explorer.css";
import { ARGUMENT_NAMES, EDGES, fieldsOf, formsOf, partsOf, queryOf, selectionOf, type ExplorerFields } from "./fields";
import { entryOf, variableOf, type Selection } from "./query";
import { code } from "./readout/code";
import { Results, SceneContext } from "./results";
import { sceneOf } from "./scene";

/** The settings that mean nothing once another function is chosen. */
const OF_FUNCTION = ["part", "form", "vary", ...EDGES, ...ARGUMENT_NAMES];

export const parameters = ["mode", "fn", "digits", ...OF_FUNCTION];

const worker = (): Worker => new Worker(new URL("./readout/worker.ts", import.meta.url), { type: "module" });

const EXAMPLES: Record<string, Texts<ExplorerFields>> = {
  "K to 1,000 digits": { mode: "curves", fn: "ellipticK", digits: "1000" },
  "The pole of Π": { mode: "curves", fn: "ellipticPi" },
  "Weierstrass ℘": { mode: "plane", fn: "p" },
  "Klein’s j": { mode: "plane", fn: "jInvariant" },
  "θ₃ in the disc": { mode: "plane", fn: "theta3", vary: "q", z: "0", q: "0.3" },
};

function labelled(keys: string[]): Record<string, { label: string }> {
  return Object.fromEntries(keys.map((key) => [key, { label: key }]));
}

export function View(): VNode {
  const { route, update } = useContext(RouterContext);
  const selection = selectionOf(route.params);
  const form = useForm(fieldsOf(selection));
  const { fields } = form;
  const query = queryOf(form.values);

  const entry = entryOf(selection);
  const all = argumentsOf(entry, selection.form);
  const variable = variableOf(selection);
  const [parts, forms] = [partsOf(entry), formsOf(entry)];
  const plane = selection.mode === "plane";

  const clear = (keys: readonly string[], texts: Texts<ExplorerFields> = {}): void =>
    update({ ...Object.fromEntries(keys.map((key) => [key, undefined])), ...texts });
  /** A choice that also clears the settings that depend on it. */
  const clearing = (key: keyof Selection, changes: (text: string) => void): Binding<string> => ({
    ...fields[key],
    value: selection[key],
    set: changes,
  });

  const mode = clearing("mode", (mode) => {
    const shared = Object.hasOwn(MODES[mode as Mode].entries, selection.fn);
    clear(OF_FUNCTION, { mode, fn: shared ? selection.fn : undefined });
  });
  const fn = clearing("fn", (fn) => clear(OF_FUNCTION, { fn }));
  const formChoice = clearing("form", (form) => {
    // If the modulus was on the axis, it stays there under its new name.
    const next = argumentsOf(entry, form).map(({ name }) => name);
    const gone = all.map(({ name }) => name).filter((name) => !next.includes(name));
    clear(gone.includes(variable.name) ? [...gone, ...EDGES] : gone, { form, vary: next[all.indexOf(variable)] });
  });
  const vary = clearing("vary", (vary) => {
    // The variable's field holds the one point that is read out, so a list there is cut to its first value.
    clear(EDGES, { vary, [vary]: route.params[vary]?.split(";")[0] });
  });

  const lead = (
    <>
      <Segmented label="Picture" field={mode} choices={MODES} />
      <Select label="Function" field={fn} choices={MODES[selection.mode].entries} />
    </>
  );
  const [across, up] = plane ? [`Re ${symbolOf(variable)}`, `Im ${symbolOf(variable)}`] : [symbolOf(variable), "Value"];
  return (
    <SceneContext.Provider value={sceneOf(query, form, update)}>
      <Workbench
        title="Explore"
        form={{ values: query, invalid: form.invalid }}
        worker={worker}
        results={Results}
        code={code}
        lead={lead}
      >
        {(parts.length > 1 || fields.part.error) && (
          <Select
            label={entry.methods ? "Method" : "Part"}
            field={{ ...fields.part, value: selection.part }}
            choices={labelled(parts)}
          />
        )}
        {(forms.length > 1 || fields.form.error) && (
          <Segmented label={namedOf(entry)?.label ?? "Form"} field={formChoice} choices={labelled(forms)} />
        )}
        {(all.length > 1 || fields.vary.error) && (
          <Segmented
            label="Variable"
            field={vary}
            choices={Object.fromEntries(all.map((one) => [one.name, { label: symbolOf(one) }]))}
          />
        )}
        {all
          .filter((one) => one !== variable)
          .map((one) => (
            <TextField inline key={one.name} label={symbolOf(one)} field={fields[one.name]} />
          ))}
        {all.length > 1 && (
          <p class="note">
            {plane ? "A value may be complex: 1 + 0.5i." : "For several curves, list values: 1; 2; 3."}
          </p>
        )}
        <TextField inline label={`Read at ${symbolOf(variable)}`} field={fields[variable.name]} />
        <TextField inline label="Digits" field={fields.digits} />
        <div class="pair">
          <TextField label={`${across} from`} field={fields.from} />
          <TextField label={`${across} to`} field={fields.to} />
          <TextField label={`${up} from`} field={fields.bottom} placeholder={plane ? undefined : "fitted"} />
          <TextField label={`${up} to`} field={fields.top} placeholder={plane ? undefined : "fitted"} />
        </div>
        <Examples form={{ ...form, set: (texts) => clear(parameters, texts) }} examples={EXAMPLES} />
      </Workbench>
    </SceneContext.Provider>
  );
}

import type { ComponentChildren, VNode } from "preact";
import { useId } from "preact/hooks";
import { inFull } from "../format";
import type { Binding } from "../state/use-form";
import { Message } from "./message";
import { Readings } from "./readings";
import { Slider } from "./slider";

interface Props<T> {
  label: string;
  field: Binding<T>;
  /** Puts the label beside the box, not above it. */
  inline?: boolean;
  placeholder?: string;
  children?: ComponentChildren;
}

export function TextField({ label, field, inline, placeholder, children }: Props<unknown>): VNode {
  const id = useId();
  return (
    <div class={inline ? "field inline" : "field"}>
      <label for={id}>{label}</label>
      <input
        id={id}
        type="text"
        value={field.text}
        placeholder={placeholder}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        aria-invalid={field.error !== undefined}
        aria-describedby={`${id}-message`}
        onInput={(event) => field.set(event.currentTarget.value)}
      />
      <Message id={`${id}-message`} error={field.error} />
      {field.readings && (
        <Readings
          label={label}
          readings={field.readings}
          taken={field.error === undefined}
          onChoose={(text) => {
            field.set(text);
            document.getElementById(id)?.focus();
          }}
        />
      )}
      {children}
    </div>
  );
}

/** A box for any value, and a slider for the usual ones. */
export function NumberField({ stops, ...props }: Props<number> & { stops: readonly number[] }): VNode {
  const { label, field } = props;
  return (
    <TextField inline {...props}>
      <Slider label={`${label}, slider`} stops={stops} value={field.value} onChange={(x) => field.set(inFull(x))} />
    </TextField>
  );
}

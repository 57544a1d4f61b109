import type { Field } from "./field";

/** One of the keys of `choices`. */
export function choiceField<K extends string>(initial: NoInfer<K>, choices: Record<K, unknown>): Field<K> {
  return {
    initial,
    read(text) {
      if (Object.hasOwn(choices, text)) return text as K;
      throw new Error(`The link asks for “${text.slice(0, 40)}”, which is not one of the choices.`);
    },
  };
}

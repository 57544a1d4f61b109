import { useContext, useRef, useState } from "preact/hooks";
import { messageOf } from "../format";
import type { Fields, Values } from "./field";
import { NotReady } from "./lazy-field";
import { readingsOf, readSaved } from "./readings";
import { RouterContext } from "./use-route";

/** What a control needs of its field. While the text is bad, `value` is the last good one. */
export interface Binding<T> {
  text: string;
  value: T;
  error: string | undefined;
  /** What ambiguous text may mean. Without an error, the text came from the address and `value` is the first of them. */
  readings?: string[];
  set(text: string): void;
}

export type Texts<F extends Fields> = Partial<Record<keyof F, string>>;

export interface Form<F extends Fields> {
  fields: { [K in keyof F]: Binding<Values<F>[K]> };
  /** The last values that were all good at once, or else the defaults. */
  values: Values<F>;
  invalid: boolean;
  set(texts: Texts<F>): void;
}

function defaultsOf<F extends Fields>(fields: F): Values<F> {
  const texts = Object.fromEntries(Object.entries(fields).map(([key, { initial }]) => [key, initial]));
  return Object.fromEntries(Object.keys(fields).map((key) => [key, fields[key].read(texts[key], texts)])) as Values<F>;
}

/** Binds fields to the URL. `inUse` says which of them count now, so that a hidden field cannot be in error. */
export function useForm<F extends Fields>(
  fields: F,
  inUse: (key: keyof F, texts: Record<keyof F, string>) => boolean = () => true,
): Form<F> {
  const { route, update } = useContext(RouterContext);
  const lastGood = useRef<Values<F> | undefined>(undefined);
  const fallback = (lastGood.current ??= defaultsOf(fields));
  const typed = useRef(new Map<string, string | undefined>()).current;
  const [, readAgain] = useState({});
  const keys = Object.keys(fields);
  const texts = Object.fromEntries(keys.map((key) => [key, route.params[key] ?? fields[key].initial]));

  const set = (changes: Texts<F>): void => {
    const entries = Object.entries(changes);
    for (const [key, text] of entries) typed.set(key, text);
    update(Object.fromEntries(entries.map(([key, text]) => [key, text === fields[key].initial ? undefined : text])));
  };
  const bind = (key: string): Binding<unknown> => {
    const binding = { text: texts[key], set: (text: string) => set({ [key]: text } as Texts<F>) };
    const read = (text: string): unknown => fields[key].read(text, texts);
    try {
      const result = typed.get(key) === texts[key] ? { value: read(texts[key]) } : readSaved(read, texts[key]);
      return { ...binding, ...result, error: undefined };
    } catch (error) {
      if (error instanceof NotReady) void error.ready.then(() => readAgain({}));
      const counts = inUse(key, texts as Record<keyof F, string>);
      return {
        ...binding,
        value: fallback[key],
        error: counts ? messageOf(error) : undefined,
        readings: readingsOf(error),
      };
    }
  };

  const bindings = keys.map((key) => [key, bind(key)] as const);
  const invalid = bindings.some(([, { error }]) => error !== undefined);
  if (!invalid) lastGood.current = Object.fromEntries(bindings.map(([key, { value }]) => [key, value])) as Values<F>;
  return { fields: Object.fromEntries(bindings) as Form<F>["fields"], values: lastGood.current, invalid, set };
}

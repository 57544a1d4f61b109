import { UsageError } from "../usage-error";
import { flagList } from "./options";

/** An argument that can be given in several forms, such as the modulus. */
export interface Choice {
  /** What stands for it in the help. */
  placeholder: string;
  /** What messages call it. */
  noun: string;
  /** The options of each form. */
  forms: string[][];
  /** The forms in words, for messages. */
  ways: string;
  meanings: Record<string, string>;
  example: string;
  /** The options that only the complex form of a function takes. */
  complexOnly?: string[];
}

/** The options of the one form that is among the `given` names. */
export function givenForm(caller: string, { noun, forms, ways }: Choice, given: string[]): string[] {
  const present = forms.flat().filter((name) => given.includes(name));
  const [form, ...others] = forms.filter((names) => names.some((name) => present.includes(name)));
  if (others.length > 0) {
    throw new UsageError(`${caller} takes ${noun} in one form only, but got ${flagList(present, "and")}`);
  }
  if (form?.length !== present.length) throw new UsageError(`${caller} needs ${noun}: ${ways}`);
  return form;
}

import type { Modulus } from "@lemniscate/elliptic";
import type { Command } from "commander";
import { givenForm, type Choice } from "./choice";
import { axisOption } from "./options";
import type { Axis } from "./range";

const FORMS = {
  k: "<mod> as k, like Boost, GSL and the DLMF",
  m: "<mod> as m = k², like SciPy, MATLAB and Mathematica",
  kc: "<mod> as kc = √(1 − k²), precise near k = 1",
  mc: "<mod> as mc = 1 − m, precise near m = 1",
};

export const MODULUS: Choice = {
  placeholder: "<mod>",
  noun: "the modulus",
  forms: Object.keys(FORMS).map((form) => [form]),
  ways: "--k, --m (which is k²), --kc or --mc",
  meanings: FORMS,
  example: "--k 0.5",
};

export type Form = keyof typeof FORMS;

export function addModulusOptions(command: Command): void {
  for (const [form, description] of Object.entries(FORMS)) command.addOption(axisOption(form, description));
}

/** The one form in which the modulus is given, and its values. */
export function givenModulus(caller: string, options: Partial<Record<Form, Axis>>): { form: Form; axis: Axis } {
  const [form] = givenForm(caller, MODULUS, Object.keys(options)) as Form[];
  return { form, axis: options[form] as Axis };
}

export function modulusOf(form: Form, value: number): Modulus {
  return { [form]: value } as unknown as Modulus;
}

// The order of a harmonic is one of −degree, −degree + step, …, degree. The step is 1 on the sphere and 2 on the disc.
import { evenStops, nearestStop } from "../../controls/stops";
import { numberField, readNumber, type Field } from "../../state/field";

/** At higher degrees the waves are finer than the pixels of the picture. */
const DEGREES = { min: 0, max: 60, integer: true };

export const DEGREE_STOPS = evenStops(0, 30, 1);

export function ordersOf(degree: number, step: number): number[] {
  return evenStops(-degree, degree, step);
}

/** The degree that a text gives, or undefined if the text is bad, which the degree's own field reports. */
function degreeIn(text: string): number | undefined {
  try {
    return readNumber(text, DEGREES);
  } catch {
    return undefined;
  }
}

export function degreeField(initial: string): Field<number> {
  return numberField(initial, DEGREES);
}

/** An order that suits the degree in the field named `degreeKey`. */
export function orderField(initial: string, degreeKey: string, step: number): Field<number> {
  return {
    initial,
    read(text, others) {
      const degree = degreeIn(others[degreeKey]);
      const most = degree ?? DEGREES.max;
      const order = readNumber(text, { min: 0 - most, max: most, integer: true });
      if (degree === undefined || (degree - order) % step === 0) return order;
      throw new Error(`Enter an ${degree % 2 ? "odd" : "even"} number, as the degree is.`);
    },
  };
}

/** The text of the order nearest to `order` that suits a new degree, so that moving the degree leaves no error behind. */
export function orderFor(degreeText: string, order: number, step: number): string {
  const degree = degreeIn(degreeText);
  if (degree === undefined) return String(order);
  // Of two that are as near, the one nearer 0 is taken, or else the positive one.
  const orders = ordersOf(degree, step).sort((a, b) => Math.abs(a) - Math.abs(b) || b - a);
  return String(orders[nearestStop(orders, order)]);
}

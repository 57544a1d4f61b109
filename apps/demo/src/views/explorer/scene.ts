// Joins the picture to the form, so that every gesture ends up in the address.
import type { Interval } from "../../points";
import type { Form } from "../../state/use-form";
import type { Router } from "../../state/use-route";
import { EDGES, type ExplorerFields } from "./fields";
import type { Scene } from "./picture/stage";
import { textWithin } from "./picture/viewport";
import { complexText } from "./quantity";
import { variableOf, type Query, type Subject } from "./query";

/** The shares of an axis to which its ends, and a point picked on it, are rounded. */
const STEP = { end: 1e-4, point: 2e-3 };

/** The query without the point and the digits, on which the picture does not depend. */
export function subjectOf({ mode, fn, part, form, vary, assignments }: Query): Subject {
  const others = assignments.map((values) =>
    Object.fromEntries(Object.entries(values).filter(([name]) => name !== vary)),
  );
  return { mode, fn, part, form, vary, assignments: others };
}

export function sceneOf(query: Query, { values, set }: Form<ExplorerFields>, update: Router["update"]): Scene {
  const { re, im } = query.assignments[0][query.vary];
  const ends = (interval: Interval): string[] => interval.map((end) => textWithin(end, interval, STEP.end));
  return {
    subject: subjectOf(query),
    x: [values.from, values.to] as Interval,
    y: [values.bottom, values.top],
    point: [re, im],
    setViewport({ x, y }) {
      const [[from, to], [bottom, top]] = [ends(x), ends(y)];
      set({ from, to, bottom, top });
    },
    setPoint([x, y], viewport) {
      const re = variableOf(query).integer ? Math.round(x) : Number(textWithin(x, viewport.x, STEP.point));
      const im = query.mode === "plane" ? Number(textWithin(y, viewport.y, STEP.point)) : 0;
      update({ [query.vary]: complexText({ re, im }) });
    },
    reset: () => update(Object.fromEntries(EDGES.map((key) => [key, undefined]))),
  };
}

// The libraries advise a programmer, by the names of their options. On the page, advice names a control or is left out.

/** The label of the control that sets each option, where the view has one. */
export type Labels = Partial<Record<"start" | "points" | "tolerance" | "maxEvaluations", string>>;

/** Each option, and how the libraries' advice speaks of it. */
const MENTIONS: [keyof Labels, RegExp][] = [
  ["start", /the option start/],
  ["points", /(?<= in )points\b/],
  ["tolerance", /(?<=[Ll]oosen )(the )?tolerance/],
  ["maxEvaluations", /maxEvaluations/],
];

/** Advice that can be followed only in code. */
const FOR_CODE = /absoluteTolerance|tail bound|use (acceleration|sumSeries|elliptic)|which has no such limit/;

function forPage(clause: string, labels: Labels): string {
  const isOutOfReach = (advice: string): boolean =>
    FOR_CODE.test(advice) || MENTIONS.some(([option, mention]) => !labels[option] && mention.test(advice));
  let kept = clause;
  if (isOutOfReach(clause)) {
    const [condition = ""] = /^if [^,]*, /i.exec(clause) ?? [];
    const rest = clause
      .slice(condition.length)
      .split(/, or |, (?:since )?| or /)
      .filter((advice) => !isOutOfReach(advice));
    kept = rest.length > 0 ? condition + rest.join(", or ") : "";
  }
  return MENTIONS.reduce((text, [option, mention]) => text.replace(mention, `“${labels[option]}”`), kept);
}

/** A library's reason for giving up, in the words of the page. */
export function reworded(message: string, labels: Labels): string {
  return message
    .replace(/^\w+: |\.$/g, "")
    .replace(/\bterm\(/g, "a(")
    .replace("if a part of it overflows, carry a ratio instead", "a part of it may overflow")
    .replace(/\bis NaN\b/g, "is not a real number")
    .replace(/\bis -?Infinity\b/g, "is infinite")
    .split(/[.;] /)
    .map((clause) => forPage(clause, labels))
    .filter((clause) => clause !== "")
    .map((clause) => `${clause.replace(/^[a-z](?=[a-z])|^a(?= )/, (first) => first.toUpperCase())}.`)
    .join(" ");
}

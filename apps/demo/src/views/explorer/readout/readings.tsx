import type { VNode } from "preact";
import { CopyButton } from "../../../controls/copy-button";
import { Swatch } from "../../../display/chart";
import { counted } from "../../../format";
import type { Result } from "../../../jobs/use-job";
import { argumentsOf, symbolOf } from "../catalogue/entry";
import { styleOf } from "../picture/curve-style";
import { complexText } from "../quantity";
import { curveNames, entryOf, isPrecise, titleOf, variableOf, type Query } from "../query";
import type { Reading } from "./compute";

/** Says how far the digits can be trusted. */
function accuracyOf(query: Query): string {
  if (!isPrecise(query)) {
    const lacking = query.mode === "plane" ? "takes only real arguments" : "does not have this function";
    return `Computed in doubles, so to 17 digits at most, of which the last few may be off: elliptic/precise ${lacking}.`;
  }
  const inexact = argumentsOf(entryOf(query), query.form)
    .filter(({ name }) => query.assignments.some((values) => values[name].exact === undefined))
    .map(symbolOf);
  const claim = `Correctly rounded to ${counted(query.digits, "digit")} by elliptic/precise`;
  return inexact.length === 0
    ? `${claim}.`
    : `${claim}, but with ${inexact.join(" and ")} first rounded to the 17 digits or fewer in the code below. Only decimals and fractions are taken exactly.`;
}

export function Readings({ input, output }: Result<Query, Reading[]>): VNode {
  const names = curveNames(input);
  const point = input.assignments[0][input.vary];
  const title = `${titleOf(input)} at ${symbolOf(variableOf(input))} = ${point.exact ?? complexText(point)}`;
  return (
    <div class="readings">
      <div class="card-head">
        <h4>{title}</h4>
        <CopyButton label="Copy digits" text={output.map(({ text }) => text).join("\n")} />
      </div>
      <dl>
        {output.map(({ text }, i) => (
          <div key={i}>
            <dt class={names[i] ? undefined : "unseen"}>
              <Swatch {...styleOf(i)} />
              {names[i] || "Value"}
            </dt>
            {/* Long digits scroll, and the keyboard must be able to scroll them. */}
            <dd tabIndex={text.length > 100 ? 0 : undefined}>
              <data value={text}>{text}</data>
            </dd>
          </div>
        ))}
      </dl>
      <p class="note">{accuracyOf(input)}</p>
    </div>
  );
}

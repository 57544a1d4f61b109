import type { ComponentChildren, FunctionComponent, VNode } from "preact";
import { useId, useMemo } from "preact/hooks";
import { useJob, type Result } from "../jobs/use-job";
import { Code } from "./code";

interface Props<Input, Output> {
  title: string;
  form: { values: Input; invalid: boolean };
  /** Starts the worker that computes an Output from an Input. */
  worker: () => Worker;
  results: FunctionComponent<Result<Input, Output>>;
  code(input: Input, output: Output): string;
  /** The main control. On a phone it stands above the first picture, and the other controls below it. */
  lead?: ComponentChildren;
  /** The other controls. */
  children: ComponentChildren;
}

/** One experiment: controls at the side, and what a worker makes of them, with the code that does the same. */
export function Workbench<Input, Output>(props: Props<Input, Output>): VNode {
  const { title, form, worker, results: Results, code, lead, children } = props;
  const { result, failure, running } = useJob<Input, Output>(worker, form.values);
  const id = useId();
  // Redrawn only for a new result, not at each keystroke.
  const figures = useMemo(
    () =>
      result && (
        <>
          <Results {...result} />
          <Code source={code(result.input, result.output)} />
        </>
      ),
    [result],
  );
  const failed = failure !== undefined && !running;

  return (
    <section class="workbench" aria-labelledby={id}>
      <div class="card controls">
        <div class="lead">
          <div class="card-head">
            <h2 id={id}>{title}</h2>
            <span role="status">{running && <span class="running">Computing</span>}</span>
          </div>
          {lead}
        </div>
        <div class="rest">{children}</div>
      </div>
      <div class="output">
        {form.invalid && <p class="notice afloat">Out of date until the marked field is mended</p>}
        {failed && (
          <p class="notice" role="alert">
            {failure}
          </p>
        )}
        <div class={form.invalid || failed ? "results stale" : "results"} aria-busy={running}>
          {figures ?? (running && <div class="card placeholder" />)}
        </div>
      </div>
    </section>
  );
}

import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Runner } from "../../../jobs/runner";

const spawn = (): Worker => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

export interface Progress {
  running: boolean;
  failure?: string;
}

/**
 * Runs the passes of a picture in a worker, one after another, and hands each output to `show`. A new list drops what
 * is left of the old one. The pass in hand is still shown if it ends in time, so that the picture keeps up with a drag.
 */
export function usePasses<Pass, Output>(passes: Pass[], show: (pass: Pass, output: Output) => void): Progress {
  const [ended, setEnded] = useState<{ passes?: Pass[]; failure?: string }>({});
  const latest = useRef({ passes, show });
  latest.current = { passes, show };

  const runner = useMemo(() => {
    const runner: Runner<Pass, Output> = new Runner(spawn, (pass, answer) => {
      const { passes, show } = latest.current;
      if ("output" in answer) show(pass, answer.output);
      const index = passes.indexOf(pass);
      if (index < 0) return;
      if ("failure" in answer) setEnded({ passes, failure: answer.failure });
      else if (index + 1 < passes.length) runner.run(passes[index + 1]);
      else setEnded({ passes });
    });
    return runner;
  }, []);
  useLayoutEffect(() => void (passes.length > 0 && runner.run(passes[0])), [runner, passes]);
  useLayoutEffect(() => () => runner.stop(), [runner]);
  return ended.passes === passes ? { running: false, failure: ended.failure } : { running: true };
}

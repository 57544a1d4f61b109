import type { VNode } from "preact";
import { Card } from "../../display/card";
import { Chart } from "../../display/chart";
import { Readout, Readouts } from "../../display/readouts";
import { Table } from "../../display/table";
import { Value } from "../../display/value";
import type { Result } from "../../jobs/use-job";
import type { Point } from "../../points";
import { tex } from "../../tex";
import type { Division, Output } from "./compute";
import { Drawing } from "./drawing";
import type { Input } from "./fields";

function numbered({ lengths }: Division): Point[] {
  return lengths.map((length, i) => [i + 1, length]);
}

export function Results({ input, output }: Result<Input, Output>): VNode {
  const { a, b, n } = input;
  const { perimeter, equalArcs, equalSteps } = output;
  return (
    <>
      <Readouts formula={tex`s(t) = \int_0^t \sqrt{a^2\, \sin^2 u + b^2\, \cos^2 u}\, du`}>
        <Readout main label="Perimeter">
          <Value of={perimeter} />
        </Readout>
        <Readout label="Each arc">
          <Value of={perimeter / n} digits={12} />
        </Readout>
      </Readouts>
      <Card title={`Two ways to cut it into ${n}`}>
        <div class="abreast">
          <Drawing input={input} division={equalArcs} tone="blue" name="Equal arcs" />
          <Drawing input={input} division={equalSteps} tone="orange" name="Equal steps of t" />
        </div>
      </Card>
      <Card half title="The length of each arc">
        <Chart
          description="The length of each arc, for equal arcs and for equal steps of t"
          height={260}
          x={{ label: "arc, anticlockwise from (a, 0)", integers: true }}
          y={{ label: "length", domain: [0, 1.1 * Math.max(...equalSteps.lengths)] }}
          layers={[
            { shape: "trace", tone: "orange", name: "Equal steps of t", points: numbered(equalSteps) },
            { shape: "trace", tone: "blue", name: "Equal arcs", points: numbered(equalArcs) },
          ]}
        />
      </Card>
      <Card half title="Length against t">
        <Chart
          description="The length along the ellipse against t, with the cuts at equal steps of length"
          height={260}
          x={{ label: "t" }}
          y={{ label: "s(t)" }}
          layers={[
            { shape: "thread", tone: "grey", name: "s(t)", points: output.lengthCurve },
            {
              shape: "dots",
              tone: "blue",
              name: "Cuts, at equal steps of s",
              points: equalArcs.cuts.map((t, i) => [t, (i * perimeter) / n]),
            },
          ]}
        />
      </Card>
      <Card title="The evenly spaced points">
        <Table
          label="The evenly spaced points"
          columns={["i", "t", "x", "y"]}
          rows={equalArcs.cuts.slice(0, n).map((t, i) => ({
            cells: [i, ...[t, a * Math.cos(t), b * Math.sin(t)].map((x) => <Value of={x} digits={10} />)],
          }))}
        />
      </Card>
    </>
  );
}

import type { VNode } from "preact";
import { Card } from "../../../display/card";
import { Chart } from "../../../display/chart";
import { Readout, Readouts } from "../../../display/readouts";
import { Value } from "../../../display/value";
import { texNumber } from "../../../format";
import type { Result } from "../../../jobs/use-job";
import { extent } from "../../../points";
import { tex } from "../../../tex";
import { Disc } from "../disc";
import type { Output } from "./compute";
import { PARTS, type Input } from "./fields";

export function Results({ input, output: { parts, globe, meridian, visibleMeridian } }: Result<Input, Output>): VNode {
  const { l, m, part, polar, azimuth } = input;
  const { symbol } = PARTS[part];
  const others = (Object.keys(PARTS) as Input["part"][]).filter((name) => name !== part);
  // On a meridian where the harmonic vanishes, an axis that fitted the curve would magnify rounding errors.
  const height = 1.1 * extent([globe.peak, ...meridian.map(([, y]) => Math.abs(y))])[1];
  return (
    <>
      <Readouts
        formula={tex`Y_{${l}}^{${m}}(\theta = ${texNumber(polar, 6)}^\circ,\, \varphi = ${texNumber(azimuth, 6)}^\circ)`}
      >
        <Readout main label={symbol}>
          <Value of={parts[part]} />
        </Readout>
        {others.map((name) => (
          <Readout key={name} label={PARTS[name].symbol}>
            <Value of={parts[name]} digits={10} />
          </Readout>
        ))}
      </Readouts>
      <Card half title={`${symbol} on the sphere`} note="The sphere turns to face your point, with north upwards.">
        <Disc
          description={`${symbol} of degree ${l} and order ${m}, in colour on a sphere`}
          raster={globe}
          marker={[0, 0]}
          section={visibleMeridian}
        />
      </Card>
      <Card half title="Along the dashed meridian" note="Y is orthonormal, and has the Condon-Shortley sign.">
        <Chart
          description={`${symbol} against the polar angle, from pole to pole`}
          x={{ label: "polar angle θ (°)", domain: [0, 180] }}
          y={{ label: symbol, domain: [part === "abs" ? 0 : -height, height] }}
          layers={[
            { shape: "line", tone: "blue", name: symbol, points: meridian },
            { shape: "marker", tone: "grey", name: "Your point", points: [[polar, parts[part]]] },
          ]}
        />
      </Card>
    </>
  );
}

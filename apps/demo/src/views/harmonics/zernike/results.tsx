import type { VNode } from "preact";
import { Card } from "../../../display/card";
import { Chart } from "../../../display/chart";
import { Readout, Readouts } from "../../../display/readouts";
import { Value } from "../../../display/value";
import type { Result } from "../../../jobs/use-job";
import { tex } from "../../../tex";
import { Disc } from "../disc";
import type { Output } from "./compute";
import type { Input } from "./fields";

function formulaOf({ n, frequency }: Input): string {
  const size = Math.abs(frequency);
  const wave = tex`${frequency < 0 ? tex`\sin` : tex`\cos`} ${size === 1 ? "" : size}\theta`;
  return tex`Z_{${n}}^{${frequency}} = R_{${n}}^{${size}}(\rho) ${size === 0 ? "" : wave}`;
}

export function Results({ input, output }: Result<Input, Output>): VNode {
  const { n, frequency, rho } = input;
  const { value, rim } = output;
  return (
    <>
      <Readouts formula={formulaOf(input)}>
        <Readout main label="Z">
          <Value of={value} />
        </Readout>
        <Readout label="Radial factor R">
          <Value of={output.radial} digits={10} />
        </Readout>
        <Readout label="RMS over the disc">
          <Value of={output.rms} digits={10} />
        </Readout>
      </Readouts>
      <Card half title="Z on the unit disc" note="The angle runs anticlockwise from the right.">
        <Disc
          description={`The Zernike polynomial of degree ${n} and frequency ${frequency}, in colour on a disc`}
          raster={output.disc}
          marker={[rho * rim[0], rho * rim[1]]}
          section={[[0, 0], rim]}
        />
      </Card>
      <Card half title="Along the dashed radius" note="R is 1 on the rim. Divide Z by its RMS for a mean square of 1.">
        <Chart
          description="The Zernike polynomial and its radial factor, from the centre to the rim"
          x={{ label: "radius ρ", domain: [0, 1] }}
          y={{ label: "Z", domain: [-1.1, 1.1] }}
          layers={[
            { shape: "thread", tone: "green", name: "R", points: output.radialCurve },
            { shape: "line", tone: "blue", name: "Z", points: output.section },
            { shape: "marker", tone: "grey", name: "Your point", points: [[rho, value]] },
          ]}
        />
      </Card>
    </>
  );
}

import type { VNode } from "preact";
import { Card } from "../../display/card";
import { Chart } from "../../display/chart";
import type { Layer } from "../../display/chart-spec";
import { Readout, Readouts } from "../../display/readouts";
import { Table } from "../../display/table";
import { Tex } from "../../display/tex";
import { Value } from "../../display/value";
import { inFull, subscript } from "../../format";
import type { Result } from "../../jobs/use-job";
import { tex } from "../../tex";
import type { Output } from "./compute";
import { FAMILIES } from "./families";
import type { Input } from "./fields";
import { intervalTex, linearTex } from "./formulas";

/** What each scaling does to a polynomial's name. */
const SCALED = { evaluate: "", orthonormal: " / norm", weighted: " √w / norm" };

function Recurrence({ input, output: { start, steps } }: Result<Input, Output>): VNode {
  const y = (degree: number | string): string => tex`\mathit{${FAMILIES[input.family].letter}}_{${degree}}`;
  const { degree, A, B, C } = steps[0];
  const factor = linearTex([
    [A, "x"],
    [B, ""],
  ]);
  const step = linearTex([
    [1, `${B === 0 ? factor : `(${factor})`}\\,${y(degree - 1)}`],
    [-C, y(degree - 2)],
  ]);
  return (
    <Card title="The recurrence in use">
      <div class="formulas">
        <Tex block>{tex`${y("n")} = (A_n x + B_n)\,${y("n-1")} - C_n ${y("n-2")}`}</Tex>
        <Tex block>{tex`${y(0)} = ${start.c0}, \quad ${y(1)} = ${linearTex([
          [start.c1, "x"],
          [start.c2, ""],
        ])}`}</Tex>
        <Tex block>{`${y(degree)} = ${step}`}</Tex>
      </div>
      <Table
        label="Recurrence coefficients"
        columns={["n", "A", "B", "C"]}
        rows={steps.map(({ degree, A, B, C }) => ({
          cells: [degree, ...[A, B, C].map((c) => <Value of={c} digits={10} />)],
        }))}
      />
    </Card>
  );
}

export function Results({ input, output }: Result<Input, Output>): VNode {
  const { n, x, scaling } = input;
  const { label, letter, weight } = FAMILIES[input.family];
  const { value, roots, curves, window } = output;
  const name = (degree: number): string => letter + subscript(degree);
  const logarithmic = window.y.linearWithin !== undefined;
  const at = `(${inFull(x)})`;
  const curveLayers = curves.map(({ degree, points }, i): Layer => {
    return {
      shape: i === 0 && n <= 60 ? "line" : "thread",
      tone: (["blue", "green", "plum"] as const)[i],
      points,
      name: name(degree),
    };
  });

  return (
    <>
      <Readouts formula={tex`w(x) = ${weight} \;\text{ on }\; ${intervalTex(output.domain)}`}>
        <Readout main label={name(n) + at + SCALED[scaling]}>
          <Value of={value} />
        </Readout>
        <Readout label={`${name(n)}′${at}`}>
          <Value of={output.derivative} digits={10} />
        </Readout>
        <Readout label="Norm">
          <Value of={output.norm} digits={10} />
        </Readout>
      </Readouts>
      <Card
        title={`${label}, degree ${n}`}
        note={
          logarithmic &&
          `The tallest waves dwarf the others, so the vertical axis is logarithmic on both sides of 0.${scaling === "weighted" ? "" : " The weighted scaling evens them out."}`
        }
      >
        <Chart
          description={`The ${label} polynomial of degree ${n}, with its roots`}
          height={340}
          x={{ label: "x", domain: window.x }}
          y={{ label: `${letter}ₙ(x)${SCALED[scaling]}`, ...window.y }}
          layers={[
            ...curveLayers.reverse(),
            { shape: "dots", tone: "orange", points: roots.map((root) => [root, 0]), name: "Roots" },
            { shape: "marker", tone: "blue", points: [[x, value]], name: `x = ${inFull(x)}` },
          ]}
        />
      </Card>
      {n > 0 && (
        <>
          <Card half title="Roots">
            <Table
              label="Roots"
              columns={["i", "Root"]}
              rows={roots.map((root, i) => ({ cells: [i + 1, <Value of={root} />] }))}
            />
          </Card>
          <Card half title="Roots interlace" note="Between any two roots lies one of the degree below.">
            <Chart
              description="The roots of each degree, in rows"
              height={270}
              x={{ label: "x", domain: window.x }}
              y={{ label: "degree", integers: true, domain: [(output.interlacing.at(-1)?.[1] ?? 1) - 0.5, n + 0.5] }}
              layers={[
                { shape: "dots", tone: "grey", points: output.interlacing.slice(n) },
                { shape: "dots", tone: "orange", points: output.interlacing.slice(0, n) },
              ]}
            />
          </Card>
        </>
      )}
      <Recurrence input={input} output={output} />
    </>
  );
}

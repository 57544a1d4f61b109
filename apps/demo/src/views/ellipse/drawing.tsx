import type { VNode } from "preact";
import type { Tone } from "../../display/chart-spec";
import { rounded } from "../../format";
import { extent } from "../../points";
import type { Division } from "./compute";
import type { Input } from "./fields";

interface Props {
  input: Input;
  division: Division;
  tone: Tone;
  name: string;
}

/** The longer semi-axis and the margin, in the units of the drawing, which are about a pixel. */
const RADIUS = 170;
const MARGIN = 8;

/** The ellipse to scale, with a dot at each cut and its arcs in two alternating shades. */
export function Drawing({ input: { a, b }, division: { cuts, lengths }, tone, name }: Props): VNode {
  const [rx, ry] = [a, b].map((axis) => (RADIUS * axis) / Math.max(a, b));
  const ends = cuts.map((t) => [rx * Math.cos(t), -ry * Math.sin(t)].map((x) => x.toFixed(3)));
  const points = ends.slice(1);
  const arcs = points.map((end, i) => `M${ends[i]}A${rx.toFixed(3)} ${ry.toFixed(3)} 0 0 0 ${end}`);
  const [shortest, longest] = extent(lengths).map((length) => rounded(length, 6));
  return (
    <figure>
      <svg
        class="ellipse"
        viewBox={`${-RADIUS - MARGIN} ${-ry - MARGIN} ${2 * (RADIUS + MARGIN)} ${2 * (ry + MARGIN)}`}
        role="img"
        aria-label={`${name}: the ellipse in ${arcs.length} parts`}
        style={{ color: `var(--${tone})` }}
      >
        <path class="spokes" d={points.map((point) => `M0 0L${point}`).join("")} />
        <path class="arcs" d={arcs.filter((_, i) => i % 2 === 0).join("")} />
        <path class="arcs alternate" d={arcs.filter((_, i) => i % 2 === 1).join("")} />
        {points.map(([x, y]) => (
          <circle cx={x} cy={y} r={points.length > 60 ? 2 : 4.5} />
        ))}
      </svg>
      <figcaption class="note">
        <strong>{name}:</strong>{" "}
        {shortest === longest ? `each is ${longest} long` : `from ${shortest} to ${longest} long`}
      </figcaption>
    </figure>
  );
}

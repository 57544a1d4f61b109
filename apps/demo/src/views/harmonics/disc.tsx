import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Value } from "../../display/value";
import type { Point } from "../../points";
import { SIZE, type Raster } from "./raster";

interface Props {
  description: string;
  raster: Raster;
  /** The chosen point, and the line along which the chart beside the picture runs, on the unit disc. */
  marker: Point;
  section: readonly Point[];
}

/** The red, green and blue of a colour of the theme, which writes them as #rrggbb. */
function channelsOf(element: Element, tone: string): number[] {
  const hex = getComputedStyle(element).getPropertyValue(`--${tone}`).trim();
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
}

/** The sign of a value is its colour and the size its opacity, so that 0 is the colour of the card in either theme. */
function paint(canvas: HTMLCanvasElement, { values, peak }: Raster): void {
  const [positive, negative] = [channelsOf(canvas, "blue"), channelsOf(canvas, "orange")];
  const image = new ImageData(SIZE, SIZE);
  values.forEach((value, i) => {
    const colour = value < 0 ? negative : positive;
    for (let channel = 0; channel < 3; channel++) image.data[4 * i + channel] = colour[channel];
    image.data[4 * i + 3] = (255 * Math.abs(value)) / (peak || 1);
  });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

/** A function on a disc in colour, with its key. */
export function Disc({ description, raster, marker, section }: Props): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const repaint = (): void => paint(canvas.current as HTMLCanvasElement, raster);
    const theme = matchMedia("(prefers-color-scheme: dark)");
    repaint();
    theme.addEventListener("change", repaint);
    return () => theme.removeEventListener("change", repaint);
  }, [raster]);

  return (
    <>
      <div class="disc">
        <canvas ref={canvas} width={SIZE} height={SIZE} role="img" aria-label={description} />
        <svg viewBox="-1 -1 2 2" aria-hidden="true">
          <polyline points={section.map(([x, y]) => `${x},${-y}`).join(" ")} />
          <circle cx={marker[0]} cy={-marker[1]} r={0.036} />
        </svg>
      </div>
      <p class="colour-key">
        <Value of={-raster.peak} digits={3} />
        <span role="img" aria-label="in orange, through 0, to blue at" />
        <Value of={raster.peak} digits={3} />
      </p>
    </>
  );
}

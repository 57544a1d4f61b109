// Turns the mouse, fingers and keys on a picture into moves. Points are shares of the frame from its bottom left corner.
import { useRef } from "preact/hooks";
import type { Point } from "../../../points";

export interface Moves {
  /** Magnifies by `zoom`, and carries what was at `from` to `to`. */
  move(from: Point, to: Point, zoom: number): void;
  pick(at: Point): void;
  reset(): void;
}

export const CENTRE: Point = [0.5, 0.5];
export const ZOOM_STEP = 1.5;

/** A press that strays no further than this, in pixels, is a click. */
const CLICK_SLACK = 5;

/** The turn of the wheel that doubles the scale, in pixels, and the pixels in a line where it counts lines. */
const WHEEL = { doubling: 300, line: 30 };

/** Where each arrow key carries the centre. The view goes the way of the arrow, so the picture goes the other way. */
const ARROWS: Record<string, Point> = {
  ArrowLeft: [0.6, 0.5],
  ArrowRight: [0.4, 0.5],
  ArrowUp: [0.5, 0.4],
  ArrowDown: [0.5, 0.6],
};

function pixelOf({ clientX, clientY }: MouseEvent): Point {
  return [clientX, clientY];
}

function shareAt([x, y]: Point, { currentTarget }: Event): Point {
  const { left, bottom, width, height } = (currentTarget as Element).getBoundingClientRect();
  return [(x - left) / width, (bottom - y) / height];
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

function midpoint(a: Point, b: Point): Point {
  return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
}

type Handlers = Record<`onPointer${"Down" | "Move" | "Up" | "Cancel"}`, (event: PointerEvent) => void> & {
  onWheel(event: WheelEvent): void;
  onKeyDown(event: KeyboardEvent): void;
};

export function useGestures({ move, pick, reset }: Moves): Handlers {
  const press = useRef({ pointers: new Map<number, Point>(), dragged: false }).current;
  const { pointers } = press;
  return {
    onPointerDown(event) {
      if (event.button !== 0) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, pixelOf(event));
      press.dragged = pointers.size > 1;
    },
    onPointerMove(event) {
      const [before, now] = [pointers.get(event.pointerId), pixelOf(event)];
      if (!before || (!press.dragged && distance(before, now) <= CLICK_SLACK)) return;
      press.dragged = true;
      pointers.set(event.pointerId, now);
      const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
      const [from, to] = [before, now].map((at) => shareAt(other ? midpoint(at, other) : at, event));
      move(from, to, other ? distance(now, other) / distance(before, other) : 1);
    },
    onPointerUp(event) {
      if (pointers.delete(event.pointerId) && !press.dragged) pick(shareAt(pixelOf(event), event));
    },
    onPointerCancel: (event) => void pointers.delete(event.pointerId),
    onWheel(event) {
      event.preventDefault();
      const at = shareAt(pixelOf(event), event);
      move(at, at, 2 ** ((-event.deltaY * (event.deltaMode === 0 ? 1 : WHEEL.line)) / WHEEL.doubling));
    },
    onKeyDown(event) {
      const { key } = event;
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (Object.hasOwn(ARROWS, key)) move(CENTRE, ARROWS[key], 1);
      else if (key === "+" || key === "=") move(CENTRE, CENTRE, ZOOM_STEP);
      else if (key === "-") move(CENTRE, CENTRE, 1 / ZOOM_STEP);
      else if (key === "Enter") pick(CENTRE);
      else if (key === "0") reset();
      else return;
      event.preventDefault();
    },
  };
}

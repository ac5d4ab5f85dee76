import { listen } from "../../shared/listen.js";
import { clamp } from "../../shared/numbers.js";
import type { LivePicture } from "../../svg/dom/vectorView.js";
import { pointOf } from "../interaction/hitTest.js";
import type { Point } from "../layout/rects.js";
import { followPointers, inBox, type ZoomActions } from "./pointers.js";

const KEY_FACTOR = 1.25;
const KEY_STEP = 0.1;
const NO_OFFSET = { x: 0, y: 0 };
const MIDDLE = { x: 0.5, y: 0.5 };

const ZOOM_KEYS: Record<string, number> = { "+": KEY_FACTOR, "=": KEY_FACTOR, "-": 1 / KEY_FACTOR };
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: KEY_STEP, y: 0 },
  ArrowRight: { x: -KEY_STEP, y: 0 },
  ArrowUp: { x: 0, y: KEY_STEP },
  ArrowDown: { x: 0, y: -KEY_STEP },
};

/** A pinch on a trackpad sends a few pixels at a time; a notch of a wheel is one step of a key. */
function wheelFactor({ deltaY, deltaMode }: WheelEvent): number {
  const pixels = deltaMode === 0 ? deltaY : deltaY * 100;
  return clamp(Math.exp(-pixels / 100), 1 / KEY_FACTOR, KEY_FACTOR);
}

/** Turns pointers, the wheel and keys into pans and zooms. Returns the function that stops it. */
export function followGestures(picture: LivePicture, actions: ZoomActions): () => void {
  const { container } = picture;
  let pointer: Point | undefined;

  function onWheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    actions.move(wheelFactor(event), inBox(picture, pointOf(event)), NO_OFFSET);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const path = event.composedPath();
    // An anchored control keeps its own keys.
    const isOurs = path[0] === container || path.includes(picture.box.host);
    if (!isOurs || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const [factor, by] = [ZOOM_KEYS[event.key], ARROWS[event.key]];
    if (factor) actions.move(factor, pointer ? inBox(picture, pointer) : MIDDLE, NO_OFFSET);
    else if (event.key === "0") actions.fit();
    // With nowhere to pan to, an arrow scrolls the page as usual.
    else if (!by || !actions.move(1, MIDDLE, by)) return;
    event.preventDefault();
  }

  const stops = [
    ...followPointers(picture, actions),
    listen(container, ["wheel"], onWheel, { passive: false }),
    listen(container, ["keydown"], onKeyDown),
    listen(container, ["pointermove", "pointerleave"], (event: PointerEvent) => {
      pointer = event.type === "pointermove" ? pointOf(event) : undefined;
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    container.removeAttribute("data-dragging");
  };
}

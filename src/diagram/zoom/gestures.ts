import { clamp } from "../../shared/numbers.js";
import { listen } from "../../shared/listen.js";
import { boundingRect, centerOf, type Point } from "../layout/rects.js";

/** Points and distances are in fractions of the box. */
export interface ZoomActions {
  /** Zooms by `factor` about a point, and then pans. Says whether that changed the view. */
  move(factor: number, about: Point, by: Point): boolean;
  fit(): void;
}

/** How far a pointer moves, in pixels, before it drags. */
const DRAG_THRESHOLD = { mouse: 4, touch: 8 };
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

const pointOf = (event: MouseEvent): Point => ({ x: event.clientX, y: event.clientY });

function inBox(box: Element, { x, y }: Point): Point {
  const { left, top, width, height } = box.getBoundingClientRect();
  return { x: (x - left) / width, y: (y - top) / height };
}

/** A pinch on a trackpad sends a few pixels at a time; a notch of a wheel is one step of a key. */
function wheelFactor({ deltaY, deltaMode }: WheelEvent): number {
  const pixels = deltaMode === 0 ? deltaY : deltaY * 100;
  return clamp(Math.exp(-pixels / 100), 1 / KEY_FACTOR, KEY_FACTOR);
}

/** One pointer pans, and two pinch. */
function followPointers(container: HTMLElement, box: HTMLElement, actions: ZoomActions) {
  const pointers = new Map<number, Point>();
  let isDragging = false;
  let endedDrag = false;

  function measurePointers() {
    const bounds = boundingRect([...pointers.values()]) ?? { ...NO_OFFSET, width: 0, height: 0 };
    return {
      center: inBox(box, centerOf(bounds)),
      spread: Math.hypot(bounds.width, bounds.height),
    };
  }

  function onDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    if (event.isPrimary) pointers.clear();
    pointers.set(event.pointerId, pointOf(event));
    endedDrag = false;
  }

  function onUp(event: PointerEvent): void {
    if (!pointers.delete(event.pointerId) || pointers.size > 0) return;
    endedDrag = isDragging;
    isDragging = false;
    container.removeAttribute("data-dragging");
  }

  function onMove(event: PointerEvent): void {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    // It was let go outside the box, before it was captured.
    if (event.buttons === 0) return onUp(event);
    const threshold = DRAG_THRESHOLD[event.pointerType === "mouse" ? "mouse" : "touch"];
    if (!isDragging && Math.hypot(event.clientX - last.x, event.clientY - last.y) < threshold) {
      return;
    }
    isDragging = true;
    container.toggleAttribute("data-dragging", true);
    // Only now: a captured pointer would send a plain click to the box, not to the drawing.
    if (event.isTrusted) box.setPointerCapture(event.pointerId);

    const before = measurePointers();
    pointers.set(event.pointerId, pointOf(event));
    const { center, spread } = measurePointers();
    const by = { x: center.x - before.center.x, y: center.y - before.center.y };
    actions.move(before.spread > 0 && spread > 0 ? spread / before.spread : 1, before.center, by);
  }

  function onClick(event: MouseEvent): void {
    if (endedDrag && event.detail > 0) event.stopImmediatePropagation();
    endedDrag = false;
  }

  /** One finger may scroll the page, but two are a pinch even if they also move together. */
  function onTouchMove(event: TouchEvent): void {
    if (pointers.size > 1 && event.cancelable) event.preventDefault();
  }

  return [
    listen(box, ["pointerdown"], onDown),
    listen(box, ["pointermove"], onMove),
    listen(box, ["pointerup", "pointercancel"], onUp),
    listen(box, ["click"], onClick, true),
    listen(box, ["touchmove"], onTouchMove, { passive: false }),
    listen(box, ["dragstart"], (event) => event.preventDefault()),
  ];
}

/** Turns pointers, the wheel and keys into moves. Returns the function that stops it. */
export function followGestures(
  container: HTMLElement,
  box: HTMLElement,
  actions: ZoomActions,
): () => void {
  let pointer: Point | undefined;

  function onWheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    actions.move(wheelFactor(event), inBox(box, pointOf(event)), NO_OFFSET);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const path = event.composedPath();
    // An anchored control keeps its own keys.
    const isOurs = path[0] === container || path.includes(box);
    if (!isOurs || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const [factor, by] = [ZOOM_KEYS[event.key], ARROWS[event.key]];
    if (factor) actions.move(factor, pointer ? inBox(box, pointer) : MIDDLE, NO_OFFSET);
    else if (event.key === "0") actions.fit();
    // With nowhere to pan to, an arrow scrolls the page as usual.
    else if (!by || !actions.move(1, MIDDLE, by)) return;
    event.preventDefault();
  }

  const stops = [
    ...followPointers(container, box, actions),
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

// One pointer pans, and two pinch. They may start on an anchor too.
import { listen } from "../../shared/listen.js";
import type { LivePicture } from "../../svg/dom/vectorView.js";
import { pointOf } from "../interaction/hitTest.js";
import { measureBox } from "../layout/measure.js";
import { boundingRect, centerOf, distance, EMPTY_RECT, type Point } from "../layout/rects.js";

/** Points and distances are in fractions of the box. */
export interface ZoomActions {
  /** Zooms by `factor` about a point, and then pans. Returns whether that changed the view. */
  move(factor: number, about: Point, by: Point): boolean;
  fit(): void;
  /** Called when a drag or a pinch has changed the view. */
  onDrag(): void;
}

/** How far a pointer moves, in pixels, before it drags. */
const DRAG_THRESHOLD = { mouse: 4, touch: 8 };

const CONTROL = `a[href], button, input, select, textarea, label, summary, [contenteditable],
  [draggable=true], [tabindex]:not([tabindex="-1"], [role=meter]), [role=slider], [role=spinbutton]`;

interface Pointer {
  point: Point;
  down: PointerEvent;
  /** The element that it went down on. */
  target: EventTarget;
  isOnAnchor: boolean;
  isOnControl: boolean;
}

/** A client point in fractions of the picture's box. */
export function inBox(picture: LivePicture, point: Point): Point {
  const { whole, fromClient } = measureBox(picture);
  const { x, y } = fromClient(point);
  return { x: x / whole.width, y: y / whole.height };
}

/** A control in an anchor owns its drag. One that is not known by its role cancels `pointerdown`. */
const belongsToControl = ({ down, isOnAnchor, isOnControl }: Pointer) =>
  isOnControl || (isOnAnchor && down.defaultPrevented);

export function followPointers(picture: LivePicture, actions: ZoomActions): (() => void)[] {
  const { container } = picture;
  const box = picture.box.host;
  const pointers = new Map<number, Pointer>();
  let isDragging = false;
  let endedDrag = false;
  let ownCancel: Event | undefined;

  function measurePointers() {
    const bounds = boundingRect([...pointers.values()].map(({ point }) => point)) ?? EMPTY_RECT;
    return {
      center: inBox(picture, centerOf(bounds)),
      spread: Math.hypot(bounds.width, bounds.height),
    };
  }

  /** A `pointercancel` makes a control undo its drag, so a pinch leaves its value as it was. */
  function takeOver(pointer: Pointer): void {
    if (!belongsToControl(pointer)) return;
    const { pointerId, pointerType } = pointer.down;
    pointer.isOnAnchor = pointer.isOnControl = false;
    ownCancel = new PointerEvent("pointercancel", {
      pointerId,
      pointerType,
      bubbles: true,
      composed: true,
    });
    pointer.target.dispatchEvent(ownCancel);
  }

  function onDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    if (event.isPrimary) pointers.clear();
    endedDrag = false;
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(container));
    const isOnAnchor = inside.length > 0 && !inside.includes(box);
    const isOnControl = isOnAnchor && inside.some((node) => (node as Element).matches?.(CONTROL));
    const others = [...pointers.values()];
    const pointer = {
      point: pointOf(event),
      down: event,
      target: path[0] ?? box,
      isOnAnchor,
      isOnControl,
    };
    pointers.set(event.pointerId, pointer);
    // Two fingers that are both on controls are operating them.
    if (others.length === 0 || (isOnAnchor && others.every(belongsToControl))) return;
    others.forEach(takeOver);
    if (isOnAnchor) event.stopPropagation();
    pointer.isOnAnchor = pointer.isOnControl = false;
  }

  function onUp(event: PointerEvent): void {
    if (event === ownCancel || !pointers.delete(event.pointerId) || pointers.size > 0) return;
    endedDrag = isDragging;
    isDragging = false;
    container.removeAttribute("data-dragging");
  }

  function onMove(event: PointerEvent): void {
    const pointer = pointers.get(event.pointerId);
    if (!pointer) return;
    // It was let go outside the box, before it was captured.
    if (event.buttons === 0) return onUp(event);
    if (belongsToControl(pointer)) return void (pointer.point = pointOf(event));
    if (!isDragging) {
      const threshold = DRAG_THRESHOLD[event.pointerType === "mouse" ? "mouse" : "touch"];
      if (distance(pointOf(event), pointer.point) < threshold) return;
      isDragging = true;
      container.toggleAttribute("data-dragging", true);
      // Two fingers on different controls, of which this one turned out to be none, are a pinch.
      pointers.forEach(takeOver);
    }
    // Only now: a captured pointer would send a plain click to the box, not to the drawing.
    if (event.isTrusted) box.setPointerCapture(event.pointerId);

    const before = measurePointers();
    pointer.point = pointOf(event);
    const { center, spread } = measurePointers();
    const by = { x: center.x - before.center.x, y: center.y - before.center.y };
    const factor = before.spread > 0 && spread > 0 ? spread / before.spread : 1;
    if (actions.move(factor, before.center, by)) actions.onDrag();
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
    listen(container, ["pointerdown"], onDown, true),
    listen(container, ["pointermove"], onMove, true),
    listen(container, ["pointerup", "pointercancel"], onUp, true),
    listen(container, ["click"], onClick, true),
    listen(container, ["touchmove"], onTouchMove, { passive: false }),
    listen(box, ["dragstart"], (event) => event.preventDefault()),
  ];
}

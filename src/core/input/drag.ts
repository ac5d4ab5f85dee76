import { claimEscape } from "../../shared/escape.js";
import { listen } from "../../shared/listen.js";
import { surfaceOf, type Surface, type SurfacePoint } from "./surface.js";

/** What a drag needs of a `pointerdown` event. */
export interface PressEvent {
  currentTarget: Element;
  pointerId: number;
  pointerType?: string;
  button: number;
  clientX: number;
  clientY: number;
  shiftKey: boolean;
  nativeEvent?: Partial<PointerEvent>;
  preventDefault(): void;
}

/** A pointer, as fractions of the pressed element's box. Outside the box they leave 0..1. */
export interface DragPoint {
  x: number;
  y: number;
  shiftKey: boolean;
}

export interface PointerPoint extends DragPoint, SurfacePoint {
  /** How far the pointer itself has gone since the press, in the surface's px. A scroll adds nothing. */
  right: number;
  down: number;
}

export interface PointerOptions {
  /** What points are measured against. By default, the pressed element. */
  surface?: Surface;
  /**
   * The axis along which the control is dragged, if it has one. A finger may be scrolling, so it starts
   * nothing until it moves along this axis, or comes up as a tap.
   */
  axis?: "x" | "y" | "none";
  /** After this many ms, a finger that has not moved starts too. */
  holdDelay?: number;
  /** A press that does not move is a click on what was pressed, and starts nothing. */
  isClickable?: boolean;
}

export interface PointerHandlers extends PointerOptions {
  onStart(): void;
  /** Called for the press, and for each move of the pointer or of the page under it. */
  onPoint(point: PointerPoint): void;
  /** Called exactly once after `onStart`. */
  onEnd(isCancelled: boolean): void;
}

/** A pointer that has moved less than this many px counts as not having moved. */
const MOUSE_SLOP = 4;
const FINGER_SLOP = 8;

/** Whether a pointer has left the place where it went down. */
export const hasLeftPress = ({ right, down }: PointerPoint): boolean =>
  Math.hypot(right, down) >= MOUSE_SLOP;

const MAIN_BUTTON = 1;

/** While another button is down, the release of the main one arrives as a move. */
function isRelease({ type, buttons, isTrusted }: PointerEvent): boolean {
  // A synthetic move seldom says which buttons are down.
  const knowsButtons = isTrusted || buttons > 0;
  return type !== "pointermove" || (knowsButtons && (buttons & MAIN_BUTTON) === 0);
}

/**
 * Follows one mouse, finger or pen. While it lasts, `cleanups` holds a function that ends it as a
 * release would.
 */
export function followPointer(
  press: PressEvent,
  cleanups: Set<() => void>,
  handlers: PointerHandlers,
): void {
  const { currentTarget: pressed, pointerId, clientX, clientY } = press;
  const surface = handlers.surface ?? surfaceOf(pressed);
  const isFinger = press.pointerType === "touch" || press.pointerType === "pen";
  const axis = isFinger ? handlers.axis : undefined;
  let phase: "pressed" | "scrolling" | "dragging" | "ended" = "pressed";
  let pointer: Pick<PressEvent, "clientX" | "clientY" | "shiftKey"> = press;

  function measure(): PointerPoint {
    const [right, down] = surface.toOwnAxes(pointer.clientX - clientX, pointer.clientY - clientY);
    return { ...surface.pointAt(pointer), right, down, shiftKey: pointer.shiftKey };
  }
  const firstPoint = measure();

  function start() {
    phase = "dragging";
    stops.push(claimEscape(pressed, cancelByKey));
    try {
      pressed.setPointerCapture(pointerId);
    } catch {
      // A synthetic event has no pointer to capture. The document's listeners still follow it.
    }
    handlers.onStart();
    if (phase === "dragging") handlers.onPoint(firstPoint);
  }

  function startIfUnmoved() {
    if (phase === "pressed") start();
  }

  function end(isCancelled = false) {
    const wasDragging = phase === "dragging";
    phase = "ended";
    cleanups.delete(end);
    for (const stop of stops) stop();
    if (wasDragging) handlers.onEnd(isCancelled);
  }

  function cancelByKey(event: KeyboardEvent) {
    // This Escape must not also close a dialog around the control.
    event.preventDefault();
    event.stopImmediatePropagation();
    end(true);
  }

  function onMove(event: PointerEvent) {
    pointer = event;
    const point = measure();
    if (phase !== "dragging") {
      const moved = Math.hypot(event.clientX - clientX, event.clientY - clientY);
      if (moved < (isFinger ? FINGER_SLOP : MOUSE_SLOP)) return;
      const direction = Math.abs(point.right) >= Math.abs(point.down) ? "x" : "y";
      if (axis === undefined || axis === direction) start();
      else phase = "scrolling";
    }
    if (phase === "dragging") handlers.onPoint(point);
  }

  function onPointer(event: PointerEvent) {
    if (event.pointerId !== pointerId) return;
    if (event.type === "lostpointercapture") {
      // A finger's own capture, on what it touched, is lost when the drag takes it over.
      if (phase === "dragging" && !pressed.hasPointerCapture?.(pointerId)) end();
    } else if (event.type === "pointercancel") {
      end(true);
    } else if (isRelease(event)) {
      if (!handlers.isClickable) startIfUnmoved();
      end();
    } else {
      onMove(event);
    }
  }

  function onScroll() {
    if (phase === "dragging") handlers.onPoint(measure());
  }

  /** A menu would swallow the release, and a scroll would cancel the drag. */
  function keepGesture(event: Event) {
    const mayScroll = phase !== "dragging" || axis === "none";
    if (event.cancelable && (event.type === "contextmenu" || !mayScroll)) event.preventDefault();
  }

  const page = pressed.ownerDocument;
  const holdTimer =
    axis && handlers.holdDelay ? setTimeout(startIfUnmoved, handlers.holdDelay) : undefined;
  const stops = [
    listen(
      page,
      ["pointermove", "pointerup", "pointercancel", "lostpointercapture"],
      onPointer,
      true,
    ),
    // A scroll does not leave its shadow root.
    ...[page, pressed.getRootNode()].map((root) => listen(root, ["scroll"], onScroll, true)),
    listen(page, ["contextmenu"], keepGesture, true),
    // `touch-action` cannot do it alone: Chromium does not turn it with the element.
    listen(pressed, ["touchmove"], keepGesture, { passive: false }),
    () => clearTimeout(holdTimer),
  ];

  cleanups.add(end);
  // Keeps the browser from selecting text, and from moving the focus.
  press.preventDefault();
  if (axis === undefined && !handlers.isClickable) start();
}

import { listen } from "../shared/listen.js";

/** What a drag needs of a `pointerdown` event. */
export interface PressEvent {
  currentTarget: Element;
  pointerId: number;
  button: number;
  clientX: number;
  clientY: number;
  shiftKey: boolean;
  preventDefault(): void;
}

/** A pointer, as fractions of the pressed element's box. Outside the box they leave 0..1. */
export interface DragPoint {
  x: number;
  y: number;
  shiftKey: boolean;
}

export const pointInBox = (event: PressEvent | PointerEvent, box: DOMRect): DragPoint => ({
  x: (event.clientX - box.x) / box.width,
  y: (event.clientY - box.y) / box.height,
  shiftKey: event.shiftKey,
});

/**
 * Follows one mouse, finger or pen, calling `onPoint` for the press and each move, and then `onEnd`
 * exactly once. While it lasts, `cleanups` holds a function that ends it as a release would.
 */
export function followPointer(
  press: PressEvent,
  cleanups: Set<() => void>,
  onPoint: (point: DragPoint) => void,
  onEnd: (cancelled?: boolean) => void,
): void {
  const surface = press.currentTarget;
  // Measured once, so that a move forces no layout. Fractions make a scaled parent harmless.
  const box = surface.getBoundingClientRect();

  function end(cancelled?: boolean) {
    cleanups.delete(end);
    stopListening();
    onEnd(cancelled);
  }

  const stopListening = listen(
    surface.ownerDocument,
    ["pointermove", "pointerup", "lostpointercapture", "pointercancel", "keydown"],
    (event: PointerEvent & KeyboardEvent) => {
      if (event.key === "Escape") {
        // This Escape is spent: it must not also close a dialog around the control.
        event.preventDefault();
        event.stopPropagation();
        end(true);
      } else if (event.pointerId === press.pointerId) {
        if (event.type === "pointermove") onPoint(pointInBox(event, box));
        else end(event.type === "pointercancel");
      }
    },
    true,
  );

  cleanups.add(end);
  // Keeps the browser from selecting text, and from moving the focus.
  press.preventDefault();
  try {
    surface.setPointerCapture(press.pointerId);
  } catch {
    // A synthetic event has no pointer to capture. The document's listeners still follow it.
  }
  onPoint(pointInBox(press, box));
}

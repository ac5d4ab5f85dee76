import { listen } from "../shared/listen.js";

/** What a drag needs of a `pointerdown` event, React's or the DOM's. */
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

export interface DragListeners {
  /** Called for the press itself, and then for each move. */
  onPoint(point: DragPoint): void;
  onEnd(cancelled: boolean): void;
}

export const pointInBox = (
  { clientX, clientY, shiftKey }: PressEvent | PointerEvent,
  box: DOMRect,
): DragPoint => ({
  x: (clientX - box.left) / box.width,
  y: (clientY - box.top) / box.height,
  shiftKey,
});

/**
 * Follows one mouse, finger or pen from a press until it lets go, and calls `onEnd` exactly once.
 * The returned function ends the drag early, as a release would.
 */
export function followPointer(press: PressEvent, { onPoint, onEnd }: DragListeners): () => void {
  const { currentTarget: surface, pointerId } = press;
  // Measured once, so that a move forces no layout. Fractions make a scaled parent harmless.
  const box = surface.getBoundingClientRect();
  let ended = false;

  const report = (event: PressEvent | PointerEvent) => onPoint(pointInBox(event, box));

  function end(cancelled: boolean) {
    if (ended) return;
    ended = true;
    stopListening();
    onEnd(cancelled);
  }

  const ifOurs = (listener: (event: PointerEvent) => void) => (event: PointerEvent) => {
    if (event.pointerId === pointerId) listener(event);
  };
  const release = ifOurs(() => end(false));

  const stopListening = listen(
    surface.ownerDocument,
    {
      pointermove: ifOurs(report),
      pointerup: release,
      lostpointercapture: release,
      pointercancel: ifOurs(() => end(true)),
      keydown(event) {
        if (event.key !== "Escape") return;
        // This Escape is spent: it must not also close a dialog around the control.
        event.preventDefault();
        event.stopPropagation();
        end(true);
      },
    },
    { capture: true },
  );

  try {
    surface.setPointerCapture(pointerId);
  } catch {
    // A synthetic event has no pointer to capture. The document's listeners still follow it.
  }
  report(press);
  return () => end(false);
}

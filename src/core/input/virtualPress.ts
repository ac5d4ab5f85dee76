import type { PressEvent } from "./drag.js";

/** The elements whose last press was virtual, so that the click after it can be recognised. */
const virtuallyPressed = /* @__PURE__ */ new WeakSet<Element>();

/**
 * Whether a press is one that a touch screen reader makes up for its "activate". It lands on the
 * middle of the element, and says nothing of a value.
 */
export function isVirtualPress({ nativeEvent: event }: PressEvent): boolean {
  if (!event?.isTrusted) return false;
  // TalkBack's is a mouse with no pressure, as Safari's real mouse is. VoiceOver's has no size.
  return /Android/.test(navigator.userAgent)
    ? event.pointerType === "mouse" && event.pressure === 0
    : event.width === 0 && event.height === 0;
}

/** Call it for each press on an element whose clicks go to `isVirtualClick`. */
export function trackVirtualPress(press: PressEvent): void {
  if (isVirtualPress(press)) virtuallyPressed.add(press.currentTarget);
  else virtuallyPressed.delete(press.currentTarget);
}

/** Whether a click is a screen reader's, which has either a virtual press or none before it. */
export function isVirtualClick(event: {
  currentTarget: Element;
  nativeEvent: MouseEvent;
}): boolean {
  const { detail, pointerType } = event.nativeEvent as PointerEvent;
  // In some browsers a real tap has no click count either, but it has a pointer type.
  return virtuallyPressed.has(event.currentTarget) || (detail === 0 && !pointerType);
}

/**
 * Whether a press is one that a touch screen reader makes up for its "activate". It lands on the
 * middle of the element, and says nothing of a value.
 */
export function isVirtualPress(event: Partial<PointerEvent>): boolean {
  if (!event.isTrusted) return false;
  // TalkBack's is a mouse with no pressure; Safari's real mouse has none either. VoiceOver's has no size.
  return /Android/.test(navigator.userAgent)
    ? event.pointerType === "mouse" && event.pressure === 0
    : event.width === 0 && event.height === 0;
}

/** Whether a click has no press before it, as a screen reader's. In some browsers a tap has no count either. */
export function isVirtualClick(event: MouseEvent): boolean {
  return event.detail === 0 && !(event as PointerEvent).pointerType;
}

/** One blink lasts this many ms, which is well under the three flashes a second that WCAG allows. */
export const BLINK_PERIOD = 1000;

/**
 * Starts blinking an element: lit for the first half of each period, and dim for the second. Every
 * blink starts at the origin of the document's timeline, so all of them stay in step. jsdom has no
 * animations, so there it returns `undefined`.
 */
export function startBlink(element: Element, dimOpacity: number): Animation | undefined {
  const animation = element.animate?.(
    [
      { offset: 0.5, opacity: dimOpacity },
      { offset: 1, opacity: dimOpacity },
    ],
    { duration: BLINK_PERIOD, iterations: Infinity, easing: "steps(2)" },
  );
  if (animation) animation.startTime = 0;
  return animation;
}

import { listen } from "../shared/listen.js";

/** A notch is 100 pixels, 3 lines or 1 page. Counting in 300ths keeps all three exact. */
const NOTCH = 300;
const WEIGHT_BY_DELTA_MODE = [3, 100, 300];

/** A wheel never says that it has stopped, so this much quiet, in ms, ends its gesture. */
const REST = 200;

/** Reports whole notches, positive away from the user. Returns the function that stops it. */
export function followWheel(
  element: Element,
  turn: (notches: number) => void,
  rest: () => void,
  isLocked: () => boolean,
): () => void {
  let travel = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function wheel(event: WheelEvent) {
    // Ctrl with the wheel, which is also how a pinch arrives, zooms the page.
    if (event.ctrlKey || !event.deltaY || isLocked()) return;
    event.preventDefault();
    const delta = -event.deltaY * (WEIGHT_BY_DELTA_MODE[event.deltaMode] ?? 0);
    travel = delta * travel < 0 ? delta : travel + delta;
    const notches = Math.trunc(travel / NOTCH);
    travel %= NOTCH;
    if (notches) turn(notches);
    clearTimeout(timer);
    timer = setTimeout(rest, REST);
  }

  // React's own wheel listener is passive, and so could not keep the page from scrolling.
  const stopListening = listen(element, { wheel }, { passive: false });
  return () => {
    stopListening();
    clearTimeout(timer);
  };
}

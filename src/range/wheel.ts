import { listen } from "../shared/listen.js";

/** A notch is 100 pixels, 3 lines or 1 page. Counting in 300ths keeps all three exact. */
const NOTCH = 300;

/** A wheel never says that it has stopped, so this much quiet, in ms, ends its gesture. */
const REST = 200;

/** Reports whole notches, positive away from the user. Returns the function that stops it. */
export function followWheel(
  element: Element,
  isLocked: () => boolean,
  onTurn: (notches: number) => void,
  onRest: () => void,
): () => void {
  let travel = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  // React's own wheel listener is passive, and so could not keep the page from scrolling.
  const stopListening = listen(element, ["wheel"], (event: WheelEvent) => {
    const delta = -event.deltaY * ([3, 100][event.deltaMode] ?? NOTCH);
    // Ctrl with the wheel, which is also how a pinch arrives, zooms the page.
    if (event.ctrlKey || !delta || isLocked()) return;
    event.preventDefault();
    travel = delta * travel < 0 ? delta : travel + delta;
    const notches = Math.trunc(travel / NOTCH);
    travel %= NOTCH;
    if (notches) onTurn(notches);
    clearTimeout(timer);
    timer = setTimeout(onRest, REST);
  });

  return () => {
    stopListening();
    clearTimeout(timer);
  };
}

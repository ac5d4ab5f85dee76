import { listen } from "../../shared/listen.js";

/** A notch is 100 pixels, 3 lines or 1 page. Counting in 300ths keeps all three exact. */
const NOTCH = 300;

/** A wheel never says that it has stopped, so this much quiet, in ms, ends its gesture. */
const REST = 200;

/** How far an event turns the wheel away from the user, in 300ths of a notch. */
function turnOf(event: WheelEvent): number {
  if (event.deltaMode === event.DOM_DELTA_LINE) return -event.deltaY * (NOTCH / 3);
  if (event.deltaMode === event.DOM_DELTA_PAGE) return -event.deltaY * NOTCH;
  return -event.deltaY * (NOTCH / 100);
}

/** Reports whole notches, positive away from the user. Returns the function that stops it. */
export function followWheel(
  element: Element,
  isIgnored: () => boolean,
  onTurn: (notches: number) => void,
  onRest: () => void,
): () => void {
  let travel = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  // React's own wheel listener is passive, and so could not keep the page from scrolling.
  const stopListening = listen(element, ["wheel"], (event: WheelEvent) => {
    const turn = turnOf(event);
    // Ctrl with the wheel, which is also how a pinch arrives, zooms the page.
    if (event.ctrlKey || turn === 0 || isIgnored()) return;
    event.preventDefault();
    if (Math.sign(turn) !== Math.sign(travel)) travel = 0;
    travel += turn;
    const notches = Math.trunc(travel / NOTCH);
    travel -= notches * NOTCH;
    if (notches !== 0) onTurn(notches);
    clearTimeout(timer);
    timer = setTimeout(onRest, REST);
  });

  return () => {
    stopListening();
    clearTimeout(timer);
  };
}

import { listen } from "../shared/listen.js";

/** From about this many controls, the listener saves more than it costs. */
const CROWD = 200;

let controls = 0;
let stopListening: () => void;

/**
 * Counts a control until its `cleanups` run.
 *
 * For each frame that it paints, Chromium merges all areas that have a `touch-action`, in time that
 * grows with the square of their number. A listener that might cancel a touch anywhere makes the
 * page one such area. This one cancels nothing.
 */
export function joinCrowd(element: Element, cleanups: Set<() => void>): void {
  if (++controls === CROWD)
    stopListening = listen(element.ownerDocument, ["touchmove"], () => {}, { passive: false });
  cleanups.add(() => controls-- === CROWD && stopListening());
}

// To a dialog underneath, a press on a modal looks like a press outside, and it would close.

import type { SyntheticEvent } from "react";
import { listen } from "../../../shared/listen.js";
import { isOverOtherLayer } from "../behaviour/layers.js";

/** What dialogs close on, trap or lock. Not moves and releases, which a drag in a modal needs. */
const EVENTS = ["pointerdown", "mousedown", "touchstart", "click", "focusin", "wheel", "touchmove"];

function keepInside(event: Event | SyntheticEvent) {
  if (isOverOtherLayer(event.currentTarget as Element)) event.stopPropagation();
}

/** Stops events at a portal's container, which is where React hears them, so its handlers still run. */
export const shield = (carrier: Element): (() => void) =>
  listen(carrier, EVENTS, keepInside, { passive: true });

/** The same in React's tree, for a modal or a host that is written inside a dialog. */
export const SHIELD_PROPS = { onMouseDown: keepInside, onClick: keepInside };

// A dialog underneath would treat a press on a modal as a press outside itself, and would close.

import type { SyntheticEvent } from "react";
import { listen } from "../../../shared/listen.js";
import { isOverOtherLayer } from "../behaviour/layers.js";

/**
 * The events that dialogs close on, trap or lock. Moves and releases pass, because a drag needs
 * them.
 */
const EVENTS = ["pointerdown", "mousedown", "touchstart", "click", "focusin", "wheel", "touchmove"];

function stopOverOtherLayer(event: Event | SyntheticEvent) {
  if (isOverOtherLayer(event.currentTarget as Element)) event.stopPropagation();
}

/** Stops events at the portal container. React listens there, so its handlers still run. */
export const stopEventsAt = (portalContainer: Element): (() => void) =>
  listen(portalContainer, EVENTS, stopOverOtherLayer, { passive: true });

/** The same in React's tree, for a modal or a host that is written inside a dialog. */
export const STOP_PROPAGATION_PROPS = {
  onMouseDown: stopOverOtherLayer,
  onClick: stopOverOtherLayer,
};

import { listen } from "../../shared/listen.js";

/** A wheel never says that it has stopped, so this much quiet, in ms, ends its gesture. */
const REST = 200;

/** Distances are counted in 300ths of a notch, which keeps sums of pixels and of lines exact. */
const NOTCH = 300;
const PIXELS_PER_NOTCH = 100;
const LINES_PER_NOTCH = 3;

/** A notch in px: on Windows, on Linux, and on Linux in older versions of Chromium. */
const KNOWN_NOTCHES = [100, 120, 53];
/** On macOS, a slow notch of a mouse is this many px, and a faster one is a multiple of it. */
const MAC_NOTCH = 4.000244140625;
/** The legacy `wheelDeltaY` counts this much for a notch, whatever distance the notch scrolls. */
const LEGACY_NOTCH = 120;

function isMacNotch(pixels: number): boolean {
  const multiple = pixels / MAC_NOTCH;
  return multiple > 0.5 && Math.abs(multiple / Math.round(multiple) - 1) < 1e-6;
}

/**
 * The size of a notch in px, judged by the first event of a gesture. A wheel starts with a whole
 * notch. A trackpad starts with a small delta, and has no notches.
 */
function notchSizeOf(event: WheelEvent & { wheelDeltaY?: number }): number | undefined {
  const pixels = Math.abs(event.deltaY);
  const known = KNOWN_NOTCHES.find((size) => pixels % size === 0);
  if (known) return known;
  // Zoom and system settings give other sizes. For a trackpad, the legacy delta is three times the px.
  const legacy = Math.abs(event.wheelDeltaY ?? 0);
  const isWheel = legacy > 0 && legacy % LEGACY_NOTCH === 0 && legacy !== 3 * pixels;
  if (isWheel && pixels > 50) return pixels / (legacy / LEGACY_NOTCH);
  return pixels >= 80 ? pixels / Math.max(1, Math.floor(pixels / PIXELS_PER_NOTCH)) : undefined;
}

/** How far an event turns the wheel, in 300ths of a notch. */
function distanceOf(event: WheelEvent, notchSize: number): number {
  const size = Math.abs(event.deltaY);
  if (event.deltaMode === event.DOM_DELTA_PAGE) return size * NOTCH;
  if (event.deltaMode === event.DOM_DELTA_LINE) {
    // A notch is a whole number of lines: usually three, but one on macOS.
    const notches = size / LINES_PER_NOTCH;
    return Number.isInteger(size) ? Math.max(1, Math.floor(notches)) * NOTCH : notches * NOTCH;
  }
  if (isMacNotch(size)) return NOTCH;
  const notches = size / notchSize;
  const isWhole = notches > 0.5 && Math.abs(notches - Math.round(notches)) < 0.001;
  return isWhole ? Math.round(notches) * NOTCH : size * (NOTCH / notchSize);
}

/** Reports whole notches, positive away from the user. Returns the function that stops it. */
export function followWheel(
  element: Element,
  isIgnored: () => boolean,
  onTurn: (notches: number) => void,
  onRest: () => void,
): () => void {
  let travel = 0;
  /** In px, for the gesture that is under way. */
  let notchSize: number | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function rest() {
    notchSize = undefined;
    onRest();
  }

  // React's own wheel listener is passive, and so could not keep the page from scrolling.
  const stopListening = listen(element, ["wheel"], (event: WheelEvent) => {
    // Firefox reports lines only to a listener that reads the mode before the delta.
    const isInPixels = event.deltaMode === event.DOM_DELTA_PIXEL;
    const direction = -Math.sign(event.deltaY);
    // Ctrl with the wheel, which is also how a pinch arrives, zooms the page.
    if (event.ctrlKey || !direction || isIgnored()) return;
    event.preventDefault();
    if (isInPixels) notchSize ??= notchSizeOf(event) ?? PIXELS_PER_NOTCH;
    if (direction !== Math.sign(travel)) travel = 0;
    travel += direction * distanceOf(event, notchSize ?? PIXELS_PER_NOTCH);
    const notches = Math.trunc(travel / NOTCH);
    travel -= notches * NOTCH;
    if (notches !== 0) onTurn(notches);
    clearTimeout(timer);
    timer = setTimeout(rest, REST);
  });

  return () => {
    stopListening();
    clearTimeout(timer);
  };
}

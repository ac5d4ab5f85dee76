import { checkLimit } from "../limits.js";
import type { Timing } from "../reader/timing.js";
import type { SvgLimits } from "../types.js";
import { forceStyle } from "./build.js";
import { withOffscreenLayout } from "./shadow.js";
import type { Styles } from "./styles.js";

/** Reads a computed list by index. One that is too short repeats. */
function itemsOf(list: string): (index: number) => string {
  const items = list.split(", ");
  return (index) => items[index % items.length] ?? "";
}

function animationsOf(element: Element) {
  const style = getComputedStyle(element);
  if (style.animationName === "none") return [];
  const delayAt = itemsOf(style.animationDelay);
  const durationAt = itemsOf(style.animationDuration);
  const countAt = itemsOf(style.animationIterationCount);
  const directionAt = itemsOf(style.animationDirection);
  const playStateAt = itemsOf(style.animationPlayState);
  return style.animationName.split(",").map((_, index) => {
    const delay = parseFloat(delayAt(index)) * 1000;
    const once = parseFloat(durationAt(index)) * 1000 || 0;
    const endless = countAt(index) === "infinite";
    const round = directionAt(index).startsWith("alternate") ? 2 * once : once;
    const duration = endless ? Math.max(delay, 0) + round : delay + once * Number(countAt(index));
    return { delay, duration, endless, isPaused: playStateAt(index) === "paused" };
  });
}

const withDescendants = (svg: SVGSVGElement) => [svg, ...svg.querySelectorAll<SVGElement>("*")];

/** Each element that has CSS animations, with their delays and timings in milliseconds. */
export function cssAnimations(svg: SVGSVGElement) {
  // Not `getAnimations()`, which misses whatever is drawn only through `use`.
  return withDescendants(svg)
    .map((element) => ({ element, animations: animationsOf(element) }))
    .filter(({ animations }) => animations.length > 0);
}

/** Times a file's CSS animations, without starting any. */
export function cssTimings(
  template: SVGSVGElement,
  styles: Styles,
  limits: SvgLimits,
  fileLength: number,
): Timing[] {
  const copy = template.cloneNode(true) as SVGSVGElement;
  forceStyle(copy, { display: "none" });
  return withOffscreenLayout(copy, styles, () => {
    let total = 0;
    return withDescendants(copy).flatMap((element) => {
      const animations = animationsOf(element);
      total += animations.length;
      // One short rule can copy a list to every element.
      checkLimit(limits, "maxCopies", total - fileLength);
      return animations;
    });
  });
}

/** Makes the animations that `cssAnimations` found start `time` milliseconds in. */
export function advance(found: ReturnType<typeof cssAnimations>, time: number): void {
  for (const { element, animations } of found) {
    const delays = animations.map(({ delay, isPaused }) => `${isPaused ? delay : delay - time}ms`);
    element.style.setProperty("animation-delay", delays.join(), "important");
  }
}

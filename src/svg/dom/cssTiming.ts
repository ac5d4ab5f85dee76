/** Each element that has CSS animations, with their delays and timings in milliseconds. */
export function cssAnimations(svg: SVGSVGElement) {
  // Not `getAnimations()`, which misses whatever is drawn only through `use`.
  return [svg, ...svg.querySelectorAll<SVGElement>("*")].flatMap((element) => {
    const style = getComputedStyle(element);
    if (style.animationName === "none") return [];
    const animations = style.animationName.split(",").map((_, index) => {
      // A list that is too short repeats.
      const item = (list: string) => list.split(", ")[index % list.split(", ").length] ?? "";
      const delay = parseFloat(item(style.animationDelay)) * 1000;
      const once = parseFloat(item(style.animationDuration)) * 1000 || 0;
      const count = item(style.animationIterationCount);
      const endless = count === "infinite";
      const round = item(style.animationDirection).startsWith("alternate") ? 2 * once : once;
      const duration = endless ? Math.max(delay, 0) + round : delay + once * Number(count);
      const isPaused = item(style.animationPlayState) === "paused";
      return { delay, duration, endless, isPaused };
    });
    return { element, animations };
  });
}

/** Makes the animations that `cssAnimations` found start `time` milliseconds in. */
export function advance(found: ReturnType<typeof cssAnimations>, time: number): void {
  for (const { element, animations } of found) {
    const delays = animations.map(({ delay, isPaused }) => `${isPaused ? delay : delay - time}ms`);
    element.style.setProperty("animation-delay", delays.join(), "important");
  }
}

// React listens for `animationiteration` on every page, so each swing of a CSS animation wakes the
// main thread. A Web Animation fires no such event. CSS still starts the swing, so that it runs in
// server HTML, and this replaces it with an identical Web Animation once it is running.

import { listen } from "../../shared/listen.js";

/** Replaces the swing's CSS animations while they run. Returns the function that restores them. */
export function silenceSwing(swing: HTMLElement): () => void {
  const rotor = swing.parentElement as HTMLElement;
  let copies: Animation[] = [];

  function replace() {
    if (copies.length > 0) return;
    const running = swing
      .getAnimations({ subtree: true })
      .filter(
        (one) =>
          (one as CSSAnimation).animationName === "knurl-bounce" && one.playState === "running",
      );
    copies = running.map(({ effect, currentTime }) => {
      const source = effect as KeyframeEffect;
      const copy = (source.target as Element).animate(
        source.getKeyframes(),
        source.getTiming() as KeyframeAnimationOptions,
      );
      return Object.assign(copy, { currentTime });
    });
    swing.toggleAttribute("data-scripted", copies.length > 0);
  }

  function restore() {
    const currentTime = copies[0]?.currentTime;
    if (currentTime === undefined) return;
    for (const copy of copies.splice(0)) copy.cancel();
    swing.removeAttribute("data-scripted");
    for (const animation of swing.getAnimations({ subtree: true })) {
      animation.currentTime = currentTime;
    }
  }

  const stops = [
    // A swing that started before hydration, or that was paused, is replaced when it next ends.
    listen(swing, ["animationstart", "animationiteration"], replace),
    // CSS stops the rotor under `display: none` and under reduced motion, and the swing must follow.
    listen(rotor, ["animationcancel"], ({ target }) => target === rotor && restore()),
    restore,
  ];
  return () => stops.forEach((stop) => stop());
}

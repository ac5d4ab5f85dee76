/** At a playback rate of 1, a cycle takes one second. So the rate is the speed in cycles a second. */
const CYCLE = 1000;

/** How far through its cycle each element's loop was when it was last cancelled, from 0 to 1. */
export type Phases = Map<Element, number>;

/** An endless animation of one property. The browser runs it, and its speed can change smoothly. */
export function createLoop(element: Element, property: string, phases: Phases) {
  let animation: Animation | undefined;
  let keyframes = "";
  let isReversed = false;

  function currentPhase(): number {
    if (!animation) return phases.get(element) ?? 0;
    const progress = (Number(animation.currentTime) / CYCLE) % 1;
    return isReversed ? (1 - progress) % 1 : progress;
  }

  return {
    /** `speed` is in cycles a second. At 0, the loop holds its phase. */
    run(from: string, to: string, speed: number): void {
      const phase = currentPhase();
      const isNew = !animation;
      // jsdom has no animations.
      animation ??= element.animate?.(null, { duration: CYCLE, iterations: Infinity });
      if (!animation) return;
      const effect = animation.effect as KeyframeEffect;
      if (keyframes !== from + to) effect.setKeyframes({ [property]: [from, to] });
      keyframes = from + to;

      // A negative playback rate would end the animation when it got back to time 0.
      const turnsAround = speed !== 0 && speed < 0 !== isReversed;
      if (turnsAround) {
        isReversed = speed < 0;
        effect.updateTiming({ direction: isReversed ? "reverse" : "normal" });
      }
      const rate = Math.abs(speed);
      if (rate > 0 && rate !== animation.playbackRate) animation.playbackRate = rate;
      if (rate === 0) animation.pause();
      else if (animation.playState === "paused") animation.play();
      if (isNew || turnsAround || rate === 0) {
        animation.currentTime = (isReversed ? (1 - phase) % 1 : phase) * CYCLE;
      }
    },
    cancel(): void {
      if (!animation) return;
      phases.set(element, currentPhase());
      animation.cancel();
      [animation, keyframes, isReversed] = [undefined, "", false];
    },
  };
}

import { useRef, type CSSProperties } from "react";
import { flag, type Flag } from "../../shared/flag.js";
import { numberProp } from "../../shared/numbers.js";
import { useClientLayoutEffect } from "../../shared/useClientLayoutEffect.js";
import { TURN, TURNS_PER_BOUNCE, wrap, type SpinnerAnimation } from "./clock.js";
import { useCspSafeStyle } from "./useCspSafeStyle.js";

export interface SpinnerClockOptions {
  /**
   * "bounce" swings the arc's length; "smooth" keeps it at 90 degrees.
   * @default "bounce"
   */
  animationType?: SpinnerAnimation;
  /**
   * The way it turns.
   * @default "clockwise"
   */
  direction?: "clockwise" | "counterclockwise";
  /**
   * A multiple of the normal speed, which is one turn in 1.2 s.
   * @default 1
   */
  speed?: number;
  /**
   * False holds the arc where it is.
   * @default true
   */
  playing?: boolean;
}

export interface RotorProps {
  ref: (element: Element | null) => void;
  className: string;
  style: CSSProperties;
  "data-paused"?: Flag;
  "data-reversed"?: Flag;
}

/** The part of `useSpinnerClock` that is animated by CSS. */
export function useRotor({ direction, speed, playing = true }: SpinnerClockOptions) {
  const rate = numberProp("speed", speed, 1, 0);
  const velocity = direction === "counterclockwise" ? -rate : rate;
  const rotor = useRef<Element | null>(null);
  const lastVelocity = useRef(velocity);

  // CSS keeps an animation's time when its duration or direction changes, so the angle would jump.
  useClientLayoutEffect(() => {
    const ratio = lastVelocity.current / velocity;
    lastVelocity.current = velocity;
    if (ratio === 1) return;
    rotor.current?.getAnimations?.({ subtree: true }).forEach((animation) => {
      const time = Number(animation.currentTime) * ratio;
      animation.currentTime = wrap(time, (TURN * TURNS_PER_BOUNCE) / rate);
    });
  }, [rate, velocity]);

  const style = {
    "--knurl-turn": `${TURN / rate}ms`,
    animationDirection: velocity < 0 ? "reverse" : "normal",
    animationPlayState: playing ? "running" : "paused",
  };
  useCspSafeStyle(rotor, style);

  const rotorProps: RotorProps = {
    ref(element) {
      rotor.current = element;
    },
    className: "knurl-rotor",
    style,
    // These repeat the style, because a strict CSP blocks the `style` attribute in server HTML.
    "data-paused": flag(!playing),
    "data-reversed": flag(velocity < 0),
  };
  return { rotorProps, velocity: playing ? velocity : 0 };
}

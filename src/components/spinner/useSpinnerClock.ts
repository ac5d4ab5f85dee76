"use client";

import { useMemo, useState } from "react";
import { checkProps } from "../../shared/propTypes.js";
import { useClientLayoutEffect } from "../../shared/useClientLayoutEffect.js";
import { createClock, frameAt, type SpinnerFrame } from "./clock.js";
import { CLOCK_TYPES } from "./propTypes.js";
import { useRotor, type RotorProps, type SpinnerClockOptions } from "./useRotor.js";

export interface SpinnerClock {
  /** Returns the arc's current angle and length. */
  read: () => SpinnerFrame;
  /** Calls the listener at once, then on each frame while playing. Returns a function to stop. */
  subscribe: (listener: (frame: SpinnerFrame) => void) => () => void;
  /** Turns an HTML element or an outer `svg` on the compositor, with no script. */
  rotorProps: RotorProps;
}

/** A spinner's timing, for drawings of your own. It does not render on each frame. */
export function useSpinnerClock(givenOptions: SpinnerClockOptions = {}): SpinnerClock {
  const options = checkProps(givenOptions, CLOCK_TYPES);
  const { animationType = "bounce" } = options;
  const { rotorProps, velocity } = useRotor(options);
  const [clock] = useState(createClock);

  useClientLayoutEffect(() => {
    clock.setVelocity(velocity);
    return () => clock.setVelocity(0);
  }, [clock, velocity]);

  const frames = useMemo<Omit<SpinnerClock, "rotorProps">>(() => {
    const read = () => frameAt(clock.turns(), animationType);
    return { read, subscribe: (listener) => clock.subscribe(() => listener(read())) };
  }, [clock, animationType]);

  return { ...frames, rotorProps };
}

export { Spinner, type SpinnerProps } from "./Spinner.js";
export { useSpinnerClock, type SpinnerClock } from "./useSpinnerClock.js";
export type { SpinnerClockOptions } from "./useRotor.js";
export type { SpinnerFrame } from "./clock.js";

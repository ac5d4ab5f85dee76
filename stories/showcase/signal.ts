export const SHAPES = {
  Sine: (turns: number) => Math.sin(2 * Math.PI * turns),
  Triangle: (turns: number) => (2 / Math.PI) * Math.asin(Math.sin(2 * Math.PI * turns)),
  Square: (turns: number) => (turns % 1 < 0.5 ? 1 : -1),
};

export interface Signal {
  shape: keyof typeof SHAPES;
  /** In Hz. */
  frequency: number;
  /** The peak, in volts. */
  amplitude: number;
  /** In degrees. */
  phase: number;
}

export const DEFAULT_SIGNAL: Signal = { shape: "Sine", frequency: 440, amplitude: 4.4, phase: 45 };

/** The output cannot swing further than this, in volts. */
export const RAIL = 4;
export const FULL_SCALE = 5;
export const DIVISIONS = 10;

export function voltsAt({ shape, frequency, amplitude, phase }: Signal, seconds: number): number {
  const volts = amplitude * SHAPES[shape](frequency * seconds + phase / 360);
  return Math.max(-RAIL, Math.min(RAIL, volts));
}

/** Seconds a division: the 1, 2 or 5 that shows at least three cycles, as a scope would choose. */
export function timebase(frequency: number): number {
  const least = 3 / frequency / DIVISIONS;
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((multiple) => multiple * decade >= least) ?? 10);
}

export const hertz = (value: number) =>
  value < 1000 ? `${Math.round(value)} Hz` : `${+(value / 1000).toPrecision(3)} kHz`;
export const duration = (seconds: number) =>
  seconds < 1e-3 ? `${Math.round(seconds * 1e6)} µs` : `${Math.round(seconds * 1e3)} ms`;

export const WAVEFORMS = [
  { name: "Sine", at: (turns: number) => Math.sin(2 * Math.PI * turns) },
  { name: "Square", at: (turns: number) => (turns % 1 < 0.5 ? 1 : -1) },
  {
    name: "Triangle",
    at: (turns: number) => (2 / Math.PI) * Math.asin(Math.sin(2 * Math.PI * turns)),
  },
  { name: "Ramp", at: (turns: number) => 2 * ((turns + 0.5) % 1) - 1 },
];

export interface Signal {
  /** An index in WAVEFORMS. */
  waveform: number;
  /** In Hz. */
  frequency: number;
  /** The peak, in volts. */
  amplitude: number;
  isOn: boolean;
}

export const DEFAULT_SIGNAL: Signal = { waveform: 0, frequency: 10e6, amplitude: 3.2, isOn: true };

/** The output cannot swing further than this, in volts. */
export const RAIL = 4;
export const FULL_SCALE = 5;
export const DIVISIONS = 10;

export function voltsAt({ waveform, frequency, amplitude, isOn }: Signal, seconds: number): number {
  const volts = isOn ? amplitude * (WAVEFORMS[waveform]?.at(frequency * seconds) ?? 0) : 0;
  return Math.max(-RAIL, Math.min(RAIL, volts));
}

/** Seconds a division: the 1, 2 or 5 that shows at least three cycles, as a scope would choose. */
export function timebase(frequency: number): number {
  const least = 3 / frequency / DIVISIONS;
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((multiple) => multiple * decade >= least) ?? 10);
}

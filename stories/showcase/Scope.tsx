import {
  DIVISIONS,
  FULL_SCALE,
  RAIL,
  timebase,
  voltsAt,
  WAVEFORMS,
  type Signal,
} from "./signal.js";

const WIDTH = 800;
const HEIGHT = 160;

const y = (volts: number) => +((HEIGHT / 2) * (1 - volts / FULL_SCALE)).toFixed(1);
const across = (volts: number) => `M0 ${y(volts)}h${WIDTH}`;
const times = (count: number, part: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => part(index)).join("");

const GRID =
  times(DIVISIONS - 1, (index) => `M${((index + 1) * WIDTH) / DIVISIONS} 0v${HEIGHT}`) +
  [-2, 0, 2].map(across).join("");

/** The waveform. The same component draws the screen and the exported file. */
export function Scope({ signal }: { signal: Signal }) {
  const secondsAcross = timebase(signal.frequency) * DIVISIONS;
  const trace = times(
    WIDTH + 1,
    (x) => `${x ? "L" : "M"}${x} ${y(voltsAt(signal, (x / WIDTH) * secondsAcross))}`,
  );
  const isClipping = signal.isOn && signal.amplitude > RAIL;
  return (
    <svg
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      fill="none"
      role="img"
      aria-label={signal.isOn ? `${WAVEFORMS[signal.waveform]?.name} wave` : "No signal"}
    >
      <path d={GRID} stroke="var(--knurl-track)" />
      <path
        d={across(RAIL) + across(-RAIL)}
        stroke={isClipping ? "var(--knurl-danger)" : "var(--knurl-tick)"}
        strokeDasharray="4 4"
      />
      <path d={`${trace}V${y(0)}H0z`} fill="var(--knurl-accent)" opacity={0.08} />
      <path d={trace} stroke="var(--knurl-accent)" strokeWidth={2} strokeLinejoin="round" />
    </svg>
  );
}

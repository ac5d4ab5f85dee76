import type { Measurement } from "./types.js";

type Bands = Measurement["bands"];

/** The index of the normal band, or -1 if that is the stretch below the first zone. */
function normalIndex(bands: Bands): number {
  if ((bands[0]?.from ?? 1) > 0) return -1;
  const last = bands.length - 1;
  // Ends of one colour are the low and the high alarm.
  const hasTwoAlarms = last > 1 && bands[0]?.zone.color === bands[last]?.zone.color;
  const scores = bands.map(({ from, to, zone }, index) => {
    if (hasTwoAlarms && (index === 0 || index === last)) return -1;
    // A band with no label comes first, then the widest, then the one nearest to the middle.
    return (zone.label ? 0 : 2) + (to - from) - Math.abs(index - last / 2) * 1e-6;
  });
  return scores.indexOf(Math.max(...scores));
}

/**
 * How far each band lies from the normal one, from 0 to 1 at the outermost band on either side. A band
 * is drawn thicker for that, so zones differ by more than colour, and a low alarm matches a high one.
 */
export function severities(bands: Bands): number[] {
  const normal = normalIndex(bands);
  const last = bands.length - 1;
  if (last === 0) return [1];
  return bands.map(
    (_, index) => (index - normal) / (index < normal ? -normal : last - normal || 1),
  );
}

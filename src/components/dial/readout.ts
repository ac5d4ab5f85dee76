import { FONT_SIZE } from "../../core/scale/size.js";
import { readoutWidth } from "../../core/scale/textWidth.js";
import type { DialLayout, DialShapeOptions } from "./types.js";

/** The least font size of a readout in the centre, at the default size of text. */
const MIN_READOUT = 10;
/** The radius, as a share of the knob's, of the circle that a readout in the centre may fill. */
const CENTRE = 0.72;
/** The same for a readout that has to be in the centre. */
const MAX_CENTRE = 0.9;

/** The font size of the readout if it is in the centre, and where the pointer starts to stay clear of it. */
export function fitReadout(
  texts: string[],
  { size, knobRadius }: Pick<DialLayout, "size" | "knobRadius">,
  position: DialShapeOptions["valuePosition"],
  fontSize = FONT_SIZE,
): Pick<DialLayout, "readoutSize" | "pointerRadius"> {
  const below = { readoutSize: undefined, pointerRadius: knobRadius * 0.3 };
  if (texts.length === 0 || position === "below") return below;
  const min = MIN_READOUT * Math.max(1, fontSize / FONT_SIZE);
  const diagonal = Math.hypot(Math.max(...texts.map(readoutWidth)), 0.8);
  const centre = knobRadius * CENTRE;

  if (position === "inside") {
    // The wanted size depends only on the dial's, so that a row of dials shares it.
    const wanted = Math.max(min, Math.round(size / 8));
    const fitting = Math.floor((4 * knobRadius * MAX_CENTRE) / diagonal) / 2;
    const readoutSize = Math.max(1, Math.min(wanted, fitting));
    return { readoutSize, pointerRadius: Math.max(centre, (readoutSize * diagonal) / 2) };
  }
  const radius = centre - 2;
  const fitting = Math.floor((2 * radius) / diagonal);
  if (fitting < min) return below;
  const wanted = Math.max(min, Math.round(radius * 0.55));
  return { readoutSize: Math.min(fitting, wanted), pointerRadius: centre };
}

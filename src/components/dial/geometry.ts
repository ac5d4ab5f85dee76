import {
  axisOf,
  orient,
  readoutSamples,
  stepsFromMin,
  toFraction,
  type Range,
} from "../../core/range/range.js";
import { unlabelledTicks } from "../../core/scale/axis.js";
import { RADIANS } from "../../core/scale/ring.js";
import { linear } from "../../core/scale/scales.js";
import { FONT_SIZE, type ElementSize } from "../../core/scale/size.js";
import { readoutWidth } from "../../core/scale/textWidth.js";
import { numberProp, roundFloat } from "../../shared/numbers.js";
import { dialScale } from "./dialScale.js";
import type { DialLayout, DialShapeOptions } from "./types.js";

/** The least font size of a readout in the centre, at the default size of text. */
const MIN_READOUT = 10;
/** The least distance between the major notches of an uneven scale. */
const MAJOR_SPACING = 40;

export const defaultSize = (options: DialShapeOptions): number =>
  numberProp("size", options.size, 96, 16);

/** Whether a dial has text or lines that depend on its real size. Any other just scales. */
export const hasDetail = ({ showValue, notchesVisible, ticks, marks }: DialShapeOptions): boolean =>
  !!(showValue || notchesVisible || ticks || marks);

function sweepOf(range: Range & DialShapeOptions) {
  const sweep = Math.min(360, numberProp("sweep", range.sweep, range.wrapping ? 360 : 300, 0));
  // Around a full circle, the ends of a wrapping range lie a step apart, like any two neighbours.
  const seam = range.wrapping && sweep === 360 ? 360 / (stepsFromMin(range, range.max) + 1) : 0;
  const startAngle =
    numberProp("startAngle", range.startAngle, 360 - sweep / 2) +
    (range.invertedAppearance ? seam : 0);
  return { sweep, travel: sweep - seam, startAngle };
}

function notchesOf(range: Range, notchSteps: number, length: number) {
  if (range.scale !== linear) return unlabelledTicks(axisOf(range), length, MAJOR_SPACING);
  const steps = stepsFromMin(range, range.max);
  return Array.from({ length: steps / notchSteps + 1 }, (_, index) => ({
    fraction: orient(range, steps === 0 ? 0 : (index * notchSteps) / steps),
    major: (index * notchSteps) % range.pageSteps === 0,
  }));
}

/** The largest font size at which every text stays inside a circle, unless that is too small to read. */
function fitReadout(texts: string[], radius: number, fontSize: number): number | undefined {
  const diagonal = Math.hypot(Math.max(...texts.map(readoutWidth)), 0.8);
  const min = MIN_READOUT * Math.max(1, fontSize / FONT_SIZE);
  const fitting = Math.floor((2 * radius) / diagonal);
  return fitting < min ? undefined : Math.min(fitting, Math.max(min, Math.round(radius * 0.55)));
}

/** The radius, as a share of the knob's, of the circle that a readout in the centre may fill. */
const CENTRE = 0.72;

/** The size of the readout, and where the pointer must start to stay clear of it. */
function fitCentre(texts: string[], knobRadius: number, fontSize = FONT_SIZE) {
  const centre = knobRadius * CENTRE;
  const readoutSize = texts.length > 0 ? fitReadout(texts, centre - 2, fontSize) : undefined;
  return { readoutSize, pointerRadius: readoutSize === undefined ? knobRadius * 0.3 : centre };
}

/** The part of the layout that depends on the range and the size, and not on the value. */
export function dialLayout(
  range: Range & DialShapeOptions,
  elementSize?: ElementSize,
): Omit<DialLayout, "angle"> {
  const size = elementSize
    ? Math.max(16, Math.min(elementSize.width, elementSize.height))
    : defaultSize(range);
  const fontSize = elementSize?.fontSize ?? FONT_SIZE;
  const { sweep, travel, startAngle } = sweepOf(range);
  const angleAt = (place: number) => startAngle + place * travel;

  const steps = stepsFromMin(range, range.max);
  const target = numberProp("notchTarget", range.notchTarget, 3.7, 0.5);
  const length = (size / 2) * travel * RADIANS;
  const notchSteps = Math.max(1, Math.round((target * steps) / length));
  const scale = dialScale(range, { size, fontSize, travel, angleAt });
  const hasNotches = range.notchesVisible && range.ticks !== "auto";
  const lines = [...(hasNotches ? notchesOf(range, notchSteps, length) : []), ...scale.lines];

  // 4 px at the default size. Every other measure follows from it.
  const trackWidth = Math.round(Math.sqrt(scale.rim / 3));
  const radius = scale.rim - trackWidth * (lines.length > 0 ? 2.5 : 0.5);
  const knobRadius = Math.max(2, radius - trackWidth * 1.5);
  const samples = range.showValue ? readoutSamples(range) : [];

  return {
    size,
    startAngle,
    sweep,
    travel,
    originAngle: angleAt(toFraction(range, numberProp("origin", range.origin, range.min))),
    notchSize: roundFloat(notchSteps * range.step),
    notches: lines.map(({ fraction, major }) => ({ angle: angleAt(fraction), major })),
    labels: scale.labels,
    endsUnder: scale.endsUnder,
    labelSize: scale.labelSize,
    radius,
    trackWidth,
    knobRadius,
    readoutSamples: samples,
    ...fitCentre(samples, knobRadius, fontSize),
  };
}

/** The part of the layout that depends on the value. An unusually wide text shrinks the readout. */
export function handleLayout(
  layout: Omit<DialLayout, "angle">,
  { fraction, text }: { fraction: number; text: string },
  fontSize?: number,
): Pick<DialLayout, "angle" | "readoutSize" | "pointerRadius"> {
  const { startAngle, travel, readoutSize, readoutSamples: samples, knobRadius } = layout;
  const texts = readoutSize === undefined ? [] : [text, ...samples];
  return { angle: startAngle + fraction * travel, ...fitCentre(texts, knobRadius, fontSize) };
}

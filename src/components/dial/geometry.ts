import type { Range } from "../../core/range/range.js";
import {
  axisOf,
  initialValue,
  orient,
  readoutSamples,
  stepsFromMin,
  toFraction,
} from "../../core/range/stops.js";
import { unlabelledTicks } from "../../core/scale/axis.js";
import { RADIANS } from "../../core/scale/ring.js";
import { linear } from "../../core/scale/scales.js";
import { FONT_SIZE, type ElementSize } from "../../core/scale/size.js";
import { numberProp, roundFloat } from "../../shared/numbers.js";
import { dialScale, type DialScale } from "./dialScale.js";
import { fitReadout } from "./readout.js";
import { selectorScale } from "./selectorScale.js";
import type { DialLayout, DialShapeOptions } from "./types.js";

/** The least distance between the major notches of an uneven scale. */
const MAJOR_SPACING = 40;

export const defaultSize = (options: DialShapeOptions): number =>
  numberProp("size", options.size, 96, 16);

/** Whether a dial has text or lines that depend on its real size. Any other just scales. */
export const hasDetail = (options: DialShapeOptions): boolean =>
  !!(
    options.showValue ||
    options.notchesVisible ||
    options.ticks ||
    options.marks ||
    options.turns
  );

/** The number of turns of a multi-turn pot. */
export const turnsOf = ({ turns, stepsPerTurn }: DialShapeOptions): number | undefined =>
  stepsPerTurn ? undefined : numberProp("turns", turns, undefined, 0);

function sweepOf(range: Range & DialShapeOptions) {
  if (range.stepsPerTurn) {
    return { sweep: 360, travel: 360, startAngle: numberProp("startAngle", range.startAngle, 0) };
  }
  const stops = range.choices?.length ?? stepsFromMin(range, range.max) + 1;
  const sweep = Math.min(360, numberProp("sweep", range.sweep, range.wrapping ? 360 : 300, 0));
  // Around a full circle, the ends of a wrapping range lie a step apart, like any two neighbours.
  const seam = range.wrapping && sweep === 360 ? 360 / stops : 0;
  const startAngle =
    numberProp("startAngle", range.startAngle, 360 - sweep / 2) +
    (range.invertedAppearance ? seam : 0);
  return { sweep, travel: sweep - seam, startAngle };
}

/** The least distance between the notches of an encoder or a multi-turn pot. */
const MIN_SPACING = 3;

/** An encoder has a notch for each step of a turn, and a multi-turn pot has one for each turn. */
function ownNotches(range: Range & DialShapeOptions, length: number) {
  const count = range.stepsPerTurn ?? (range.ticks || range.marks ? undefined : turnsOf(range));
  if (count === undefined || length / count < MIN_SPACING) return [];
  const total = range.stepsPerTurn ? Math.ceil(count) : Math.floor(count) + 1;
  return Array.from({ length: total }, (_, index) => ({
    fraction: index / count,
    major: !range.stepsPerTurn,
  }));
}

function notchesOf(range: Range, notchSteps: number, length: number) {
  if (range.scale !== linear) return unlabelledTicks(axisOf(range), length, MAJOR_SPACING);
  const steps = stepsFromMin(range, range.max);
  return Array.from({ length: steps / notchSteps + 1 }, (_, index) => ({
    fraction: orient(range, steps === 0 ? 0 : (index * notchSteps) / steps),
    major: (index * notchSteps) % range.pageSteps === 0,
  }));
}

export type StaticDialLayout = Omit<DialLayout, "angle"> & {
  picture: ReturnType<typeof pictureOf>;
};

/** The size that the picture asks for, and the height of its viewBox when that is `size` wide. */
function pictureOf(
  options: DialShapeOptions,
  { wantedSize = 0, minHeight = 0 }: DialScale,
  size: number,
) {
  const side = defaultSize(options);
  const width = Math.max(side, wantedSize);
  const viewHeight = Math.min(size, Math.ceil(Math.max(minHeight, (size * side) / width)));
  return { width, height: Math.round((width * viewHeight) / size), viewHeight };
}

/** The part of the layout that depends on the range and the size, and not on the value. */
export function dialLayout(
  range: Range & DialShapeOptions,
  elementSize?: ElementSize,
): StaticDialLayout {
  // A selector's height follows from its width.
  const measured = range.choices
    ? elementSize?.width
    : elementSize && Math.min(elementSize.width, elementSize.height);
  const given = Math.max(16, measured ?? defaultSize(range));
  const fontSize = elementSize?.fontSize ?? FONT_SIZE;
  const { sweep, travel, startAngle } = sweepOf(range);
  const angleAt = (place: number) => startAngle + place * travel;

  const square = { size: given, fontSize, travel, angleAt };
  const scale =
    range.choices && !range.stepsPerTurn
      ? selectorScale(range, square, (measured ?? range.size) !== undefined)
      : dialScale(range, square);
  const size = Math.max(given, scale.minSize);

  const steps = range.stepsPerTurn ?? stepsFromMin(range, range.max);
  const target = numberProp("notchTarget", range.notchTarget, 3.7, 0.5);
  const length = (size / 2) * travel * RADIANS;
  const notchSteps = Math.max(1, Math.round((target * steps) / length));
  const hasNotches = range.notchesVisible && range.ticks !== "auto" && !range.stepsPerTurn;
  const notches = hasNotches ? notchesOf(range, notchSteps, length) : ownNotches(range, length);
  const lines = [...notches, ...scale.lines];

  // 4 px at the default size. Every other measure follows from it.
  const trackWidth = Math.round(Math.sqrt(scale.rim / 3));
  const radius = scale.rim - trackWidth * (lines.length > 0 ? 2.5 : 0.5);
  const knobRadius = Math.max(2, radius - trackWidth * 1.5);
  const samples = range.showValue ? readoutSamples(range) : [];

  return {
    size,
    picture: pictureOf(range, scale, size),
    startAngle,
    sweep,
    travel,
    originAngle: angleAt(
      toFraction(range, numberProp("origin", range.origin, initialValue(range))),
    ),
    notchSize: roundFloat(notchSteps * range.step),
    notches: lines.map(({ fraction, major }) => ({ angle: angleAt(fraction), major })),
    labels: scale.labels,
    endsUnder: scale.endsUnder,
    labelSize: scale.labelSize,
    radius,
    trackWidth,
    knobRadius,
    readoutSamples: samples,
    ...fitReadout(samples, { size, knobRadius }, range.valuePosition, fontSize),
  };
}

function currentTurn(range: Range, count: number, turnsMade: number, arcAngle: number) {
  const current = Math.min(count, Math.floor(turnsMade) + 1);
  const text = `${range.formatNumber(current)}/${range.formatNumber(count)}`;
  return { current, count, text, arcAngle };
}

/** The part of the layout that depends on the value. An unusually wide text shrinks the readout. */
export function handleLayout(
  range: Range & DialShapeOptions,
  layout: Omit<DialLayout, "angle">,
  { fraction, text }: { fraction: number; text: string },
  fontSize?: number,
): Pick<DialLayout, "angle" | "originAngle" | "turn" | "readoutSize" | "pointerRadius"> {
  const { startAngle, travel, readoutSize, readoutSamples: samples } = layout;
  const arcAngle = startAngle + fraction * travel;
  const count = turnsOf(range);
  const turnsMade = roundFloat(orient(range, fraction) * (count ?? 0));
  // An encoder's or a selector's value is not an amount, so its arc is only a dot.
  const hasArc = range.origin !== undefined || !(range.stepsPerTurn ?? range.choices);
  const texts = readoutSize === undefined ? [] : [text, ...samples];
  return {
    angle: count ? fraction * count * 360 : arcAngle,
    originAngle: hasArc ? layout.originAngle : arcAngle,
    turn: count ? currentTurn(range, Math.ceil(count), turnsMade, arcAngle) : undefined,
    ...fitReadout(texts, layout, range.valuePosition, fontSize),
  };
}

import { meterAxis, readoutSamples, type MeterAxis } from "../../core/meter/meterAxis.js";
import type { Measurement } from "../../core/meter/types.js";
import type { FormatNumber } from "../../core/numbers/formatQuantity.js";
import { autoTicks, endLabels, markLabels, tickLabels } from "../../core/scale/axis.js";
import { equalTicks, resolveDivisions } from "../../core/scale/equalTicks.js";
import { fitLabels, LABEL_SCALE, type LabelBox } from "../../core/scale/labels.js";
import { pointOnRing, RADIANS, ringBox } from "../../core/scale/ring.js";
import type { ScaleTick, ScaleTrack } from "../../core/scale/roundScale.js";
import { FONT_SIZE, type ElementSize } from "../../core/scale/size.js";
import { readoutWidth, textWidth } from "../../core/scale/textWidth.js";
import { clamp, numberProp } from "../../shared/numbers.js";
import { fitReadout } from "./readout.js";
import type { GaugeLayout, GaugeOptions } from "./types.js";

export const OUTER_RADIUS = 100;
/** The width that a gauge has until it is measured, and as a static picture, in px. */
export const DEFAULT_WIDTH = 160;
/** The ring outside the track, which holds the zones and the target. */
const MARGIN = 8;
export const TICK_LENGTH = { gap: 2.5, minor: 3, major: 6 };
/** Past a flat side of the box, for the hub and half a label. */
const PADDING = 9;
/** The least font size inside the gauge, in px, at the default size of text. */
const MIN_FONT_SIZE = 10;

function viewBoxOf(startAngle: number, sweep: number): GaugeLayout["viewBox"] {
  const firstQuarter = Math.ceil(startAngle / 90) * 90;
  const quarters = [0, 90, 180, 270]
    .map((turn) => firstQuarter + turn)
    .filter((angle) => angle <= startAngle + sweep);
  const ends = [startAngle, startAngle + sweep];
  const points = [...ends, ...quarters].map((angle) => pointOnRing(OUTER_RADIUS, angle));
  const reach = (along: number[]) =>
    Math.min(OUTER_RADIUS, Math.round(Math.max(0, ...along)) + PADDING);
  const [left, top] = [reach(points.map(({ x }) => -x)), reach(points.map(({ y }) => -y))];
  const [right, bottom] = [reach(points.map(({ x }) => x)), reach(points.map(({ y }) => y))];
  return { x: -left, y: -top, width: left + right, height: top + bottom };
}

/** Labels stand well apart, unless that would leave too few to read by. */
function roundTicks(
  axis: MeterAxis,
  track: Pick<ScaleTrack, "length" | "boxOf" | "isClosed">,
  labelSize: number,
): ScaleTick[] {
  const spacious = autoTicks(axis, { ...track, gap: labelSize * 2 });
  return tickLabels(spacious).length > 2 ? spacious : autoTicks(axis, { ...track, gap: labelSize });
}

export interface GaugeScale extends Omit<GaugeLayout, keyof Measurement | "angle"> {
  /** The width, in em, that the readout needs for this text or any of the samples. */
  readoutWidthFor(text: string): number;
  /** Places the readout for this text. Only an unusually wide one changes anything. */
  placeReadout(text: string): ReturnType<typeof fitReadout>;
}

/** The part of the layout that depends on the range and the size, and not on the value. */
export function gaugeScale(
  options: GaugeOptions,
  formatNumber: FormatNumber = String,
  elementSize?: ElementSize,
): GaugeScale {
  const { variant = "needle", showValue = true } = options;
  const axis = meterAxis({ ...options, showValue }, formatNumber);
  const sweep = Math.min(360, numberProp("sweep", options.sweep, options.wrapping ? 360 : 270, 0));
  const startAngle = numberProp(
    "startAngle",
    options.startAngle,
    options.wrapping && sweep === 360 ? 0 : -sweep / 2,
  );
  const angleAt = (fraction: number) => startAngle + fraction * sweep;
  const viewBox = viewBoxOf(startAngle, sweep);
  const pixel = elementSize
    ? Math.max(
        viewBox.width / elementSize.width,
        viewBox.height / Math.max(1, elementSize.height + 1),
      )
    : viewBox.width / DEFAULT_WIDTH;
  const textScale = (elementSize?.fontSize ?? FONT_SIZE) / FONT_SIZE;
  const minFontSize = MIN_FONT_SIZE * Math.max(1, textScale) * pixel;

  const trackWidth = variant === "arc" ? 13 : Math.max(4.5, 2.5 * pixel);
  const radius = OUTER_RADIUS - MARGIN - trackWidth / 2;
  const inner = radius - trackWidth / 2;
  const labelRadius = inner - TICK_LENGTH.gap - TICK_LENGTH.major - 2 * Math.min(pixel, 1.5);
  // Labels grow with a large gauge, and give way a little on a small one.
  const labelSize = Math.max(
    8.5,
    Math.min(FONT_SIZE * LABEL_SCALE * textScale * pixel, Math.max(minFontSize, 12)),
  );

  function boxOf(fraction: number, text: string): LabelBox {
    const box = ringBox(labelRadius, angleAt(fraction), "inside", textWidth(text), labelSize);
    const inside = (centre: number, size: number, start: number, length: number) =>
      clamp(centre, start + size / 2, start + length - size / 2);
    return {
      ...box,
      x: inside(box.x, box.width, viewBox.x, viewBox.width),
      y: inside(box.y, box.height, viewBox.y, viewBox.height),
    };
  }

  const marks = markLabels(axis, options.marks, axis.labelOf);
  const { ticks: given = marks.length > 0 ? 0 : "auto" } = options;
  const length = (inner * sweep * RADIANS) / pixel;
  const ownTicks =
    given === "auto"
      ? roundTicks(axis, { length, boxOf, isClosed: sweep === 360 }, labelSize)
      : equalTicks(axis, resolveDivisions(given, 0));
  const ticks = [
    ...ownTicks,
    ...marks.map(({ value, fraction }) => ({ value, fraction, major: true })),
  ];
  const wanted = [...marks, ...tickLabels(ownTicks)]
    .map((label) => ({ ...label, box: boxOf(label.fraction, label.text) }))
    .filter(({ box }) => box.width < labelRadius * 1.2 && box.height < labelRadius * 0.7);

  const samples = showValue ? readoutSamples(axis) : [];
  const place = {
    viewBox,
    startAngle,
    sweep,
    variant,
    radius: ticks.length > 0 ? labelRadius : inner - 4,
    minFontSize,
  };
  const fitting = fitLabels(wanted, labelSize / 2);
  // Around a closed circle the two ends are one place.
  const endsUnder = ownTicks.length > 0 && fitting.length < 2 && sweep < 360 ? endLabels(axis) : [];
  const labels = endsUnder.length > 0 ? [] : fitting;
  const sampleWidth = Math.max(0, ...samples.map(readoutWidth));
  const fitted = fitReadout(place, sampleWidth, labels);
  // A readout that is under the gauge has space for any text.
  const readoutWidthFor = (text: string) =>
    fitted.readout ? Math.max(sampleWidth, readoutWidth(text)) : sampleWidth;

  return {
    ...fitted,
    variant,
    viewBox,
    pixel,
    startAngle,
    sweep,
    radius,
    trackWidth,
    ticks: ticks.map((tick) => ({ ...tick, angle: angleAt(tick.fraction) })),
    labelSize,
    endsUnder,
    readoutSamples: samples,
    readoutWidthFor,
    placeReadout(text) {
      const width = readoutWidthFor(text);
      return width === sampleWidth ? fitted : fitReadout(place, width, labels);
    },
  };
}

export function gaugeLayout(scale: GaugeScale, measurement: Measurement): GaugeLayout {
  const angle = scale.startAngle + measurement.fraction * scale.sweep;
  return { ...scale, ...measurement, ...scale.placeReadout(measurement.text), angle };
}

/** Makes a function that adds whole turns to each angle, so that it is within half a turn of the last. */
export function createAngleUnwrapper(): (angle: number) => number {
  let last: number | undefined;
  return (angle) => {
    last = angle + 360 * Math.round(((last ?? angle) - angle) / 360);
    return last;
  };
}

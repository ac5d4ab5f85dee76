import { readoutSamples, type MeterAxis } from "../../core/meter/meterAxis.js";
import type { Measurement } from "../../core/meter/types.js";
import { autoTicks, tickLabels } from "../../core/scale/axis.js";
import { fitLabels, LABEL_SCALE, type LabelBox, type ScaleLabel } from "../../core/scale/labels.js";
import { pointOnRing, RADIANS, ringBox } from "../../core/scale/ring.js";
import type { ScaleTick, ScaleTrack } from "../../core/scale/roundScale.js";
import { FONT_SIZE, type ElementSize } from "../../core/scale/size.js";
import { clamp, numberProp } from "../../shared/numbers.js";
import { fitReadout } from "./readout.js";

export interface GaugeShapeOptions {
  /**
   * What shows the value: a needle over a thin arc, or a thick arc alone.
   * @default "needle"
   */
  variant?: "needle" | "arc";
  /**
   * How far the scale runs, in degrees clockwise, up to 360.
   * @default 270
   */
  sweep?: number;
  /**
   * Where the scale starts, in degrees clockwise from the top.
   * @default such that the gap is at the bottom
   */
  startAngle?: number;
  /**
   * "auto" for a scale of round numbers; or a number of equal divisions, up to 100; 0 for no scale.
   * @default "auto"
   */
  ticks?: number | "auto";
  /**
   * Shows the formatted value: inside the gauge, or under it if it does not fit there.
   * @default true
   */
  showValue?: boolean;
}

/**
 * All that a drawing needs. The origin is the gauge's centre and its outer radius is 100, at any size
 * on screen. Angles are in degrees, clockwise from the top.
 */
export interface GaugeLayout extends Measurement {
  variant: "needle" | "arc";
  /** The least box around the sweep and the centre. */
  viewBox: { x: number; y: number; width: number; height: number };
  /** The length of one px on screen. */
  pixel: number;
  startAngle: number;
  sweep: number;
  /** Where the needle points. */
  angle: number;
  /** From the centre to the middle of the track. */
  radius: number;
  trackWidth: number;
  ticks: (ScaleTick & { angle: number })[];
  /** The labels that fit, each with its box. */
  labels: (ScaleLabel & { box: LabelBox })[];
  labelSize: number;
  /** Where the readout's middle is, and its font size, if it is shown and fits inside. */
  readout: { y: number; size: number } | undefined;
  /** Texts of which one is as wide as the readout gets. */
  readoutSamples: string[];
  /** From the centre to the needle's inner end: 0, unless the readout has the centre. */
  needleRadius: number;
}

export const OUTER_RADIUS = 100;
/** The width that a gauge has until it is measured, and in a still, in px. */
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

function evenTicks(axis: MeterAxis, divisions: number): ScaleTick[] {
  return Array.from({ length: divisions > 0 ? divisions + 1 : 0 }, (_, index) => {
    const value = axis.fromFraction(index / divisions);
    return { value, fraction: index / divisions, major: true, label: axis.labelOf(value) };
  });
}

/** Labels stand well apart, unless that would leave too few to read by. */
function roundTicks(
  axis: MeterAxis,
  track: Pick<ScaleTrack, "length" | "boxOf" | "isClosed">,
  labelSize: number,
): ScaleTick[] {
  const airy = autoTicks(axis, { ...track, gap: labelSize * 2 });
  return tickLabels(airy).length > 2 ? airy : autoTicks(axis, { ...track, gap: labelSize });
}

export function gaugeLayout(
  options: GaugeShapeOptions,
  axis: MeterAxis,
  measurement: Measurement,
  elementSize?: ElementSize,
): GaugeLayout {
  const { variant = "needle", showValue = true } = options;
  const sweep = Math.min(360, numberProp("sweep", options.sweep, 270, 0));
  const startAngle = numberProp("startAngle", options.startAngle, -sweep / 2);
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
    const box = ringBox(labelRadius, angleAt(fraction), "inside", text, labelSize);
    const inside = (centre: number, size: number, start: number, length: number) =>
      clamp(centre, start + size / 2, start + length - size / 2);
    return {
      ...box,
      x: inside(box.x, box.width, viewBox.x, viewBox.width),
      y: inside(box.y, box.height, viewBox.y, viewBox.height),
    };
  }

  const { ticks: given = "auto" } = options;
  const length = (inner * sweep * RADIANS) / pixel;
  const ticks =
    given === "auto"
      ? roundTicks(axis, { length, boxOf, isClosed: sweep === 360 }, labelSize)
      : evenTicks(axis, Math.min(100, Math.round(numberProp("ticks", given, 0, -1))));
  const wanted = tickLabels(ticks)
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
  const fitted = fitReadout(
    place,
    showValue ? [measurement.text, ...samples] : [],
    fitLabels(wanted, labelSize / 2),
  );

  return {
    ...measurement,
    ...fitted,
    variant,
    viewBox,
    pixel,
    startAngle,
    sweep,
    angle: angleAt(measurement.fraction),
    radius,
    trackWidth,
    ticks: ticks.map((tick) => ({ ...tick, angle: angleAt(tick.fraction) })),
    labelSize,
    readoutSamples: samples,
  };
}

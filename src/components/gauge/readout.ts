import { areApart, type LabelBox } from "../../core/scale/labels.js";
import { pointOnRing } from "../../core/scale/ring.js";
import type { GaugeLayout } from "./types.js";

/** The inside of a gauge, in the units of its picture. */
interface Place extends Pick<GaugeLayout, "viewBox" | "startAngle" | "sweep" | "variant"> {
  /** Of the circle that is free of the track and the ticks. */
  radius: number;
  minFontSize: number;
}

const MAX_FONT_SIZE = 30;
const LINE = 1.2;
/** The least angle that the gap must have on each side of the bottom, to take the readout. */
const GAP_FOR_READOUT = 30;

const cornerDistance = ({ y, width, height }: LabelBox) =>
  Math.hypot(width / 2, Math.abs(y) + height / 3);

/** Whether the needle never comes near the bottom, and the box reaches well below the hub. */
function hasGapBelow({ viewBox, startAngle, sweep }: Place): boolean {
  const toBottom = (((180 - startAngle) % 360) + 360) % 360;
  const isClear = toBottom >= sweep + GAP_FOR_READOUT && toBottom <= 360 - GAP_FOR_READOUT;
  return isClear && viewBox.y + viewBox.height >= 55;
}

/**
 * Places a readout that is `ems` wide: in the gap under a needle's hub, or else in the middle, where a needle
 * then starts clear of it. Labels give way only to a readout in the middle at its least size.
 */
export function fitReadout(
  place: Place,
  ems: number,
  labels: GaugeLayout["labels"],
): Pick<GaugeLayout, "readout" | "labels" | "needleRadius"> {
  const outside = { readout: undefined, labels, needleRadius: 0 };
  if (ems === 0) return outside;
  const { viewBox, variant, minFontSize } = place;
  const isLow = variant === "needle" && hasGapBelow(place);
  const bottom = viewBox.y + viewBox.height;
  // A needle needs some length between the readout and the track.
  const reach = variant === "needle" && !isLow ? place.radius * 0.75 : place.radius;

  function boxAt(size: number): LabelBox {
    const half = (size * LINE) / 2;
    const y = isLow ? bottom - half : Math.max(viewBox.y + half, Math.min(0, bottom - half));
    return { x: 0, y, width: ems * size, height: size * LINE };
  }

  function isInside(box: LabelBox): boolean {
    const inBox = box.width / 2 <= Math.min(-viewBox.x, viewBox.x + viewBox.width);
    if (!isLow) return inBox && cornerDistance(box) <= reach;
    // It must stay between the two ends of the track, and under the hub.
    const endAngles = [place.startAngle, place.startAngle + place.sweep];
    const top = box.y - box.height / 3;
    const isClearOf = (angle: number) => {
      const end = pointOnRing(1, angle);
      const needleAtTop = end.y > 0.1 ? (top * Math.abs(end.x)) / end.y : Infinity;
      return box.width / 2 + 3 <= Math.min(needleAtTop, Math.abs(end.x) * reach + 2);
    };
    return inBox && top > 12 && endAngles.every(isClearOf);
  }

  const clearOf = (box: LabelBox) => labels.filter((label) => areApart(label.box, box, 2));
  const sizes = [];
  for (let size = Math.max(MAX_FONT_SIZE, minFontSize); size > minFontSize; size--) {
    sizes.push(size);
  }
  const largest = sizes.find(
    (size) => isInside(boxAt(size)) && clearOf(boxAt(size)).length === labels.length,
  );
  const size = largest ?? minFontSize;
  const box = boxAt(size);
  const kept = clearOf(box);
  const losesEnd = [labels[0], labels.at(-1)].some((end) => end && !kept.includes(end));
  if (!isInside(box) || losesEnd) return outside;
  return {
    readout: { y: box.y, size },
    labels: kept,
    needleRadius: isLow ? 0 : cornerDistance(box) + 3,
  };
}

/** The space that a label takes, in px: its centre and its size. */
export interface LabelBox {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Whether two labels have `gap` px between them side by side, or do not meet one above the other. */
export const areApart = (a: LabelBox, b: LabelBox, gap: number): boolean =>
  Math.abs(a.x - b.x) >= (a.width + b.width) / 2 + gap ||
  Math.abs(a.y - b.y) >= (a.height + b.height) / 2 + gap / 4;

export const allApart = (boxes: readonly LabelBox[], gap: number): boolean =>
  boxes.every((box, index) => boxes.slice(0, index).every((other) => areApart(box, other, gap)));

/** As many labels as fit, taken in order after the first and the last. */
function thinInOrder<Label extends { box: LabelBox }>(
  labels: readonly Label[],
  gap: number,
): Set<Label> {
  const kept: Label[] = [];
  for (const label of [...labels.slice(0, 1), ...labels.slice(-1), ...labels.slice(1, -1)]) {
    if (kept.every((other) => areApart(label.box, other.box, gap))) kept.push(label);
  }
  return new Set(kept);
}

/**
 * Thins labels, given in their order along a scale, until none touches another. The ends stay, and
 * evenly spaced labels stay evenly spaced.
 */
function thinLabels<Label extends { fraction: number; box: LabelBox }>(
  labels: readonly Label[],
  gap: number,
): Set<Label> {
  const most = thinInOrder(labels, gap);
  if (most.size === labels.length || !areEvenlySpaced(labels)) return most;
  const last = labels.length - 1;
  // The last stretch takes up what is left over, so it is never the shortest.
  const every = (stride: number) =>
    labels.filter((_, index) => index === last || (index % stride === 0 && index + stride <= last));
  const fits = (stride: number) =>
    allApart(
      every(stride).map((label) => label.box),
      gap,
    );
  for (let stride = Math.ceil(last / most.size); stride <= last; stride++) {
    if (!fits(stride)) continue;
    // A few labels fewer are worth it, if nothing is then left over.
    const even = [stride, stride + 1, stride + 2].find(
      (wider) => last % wider === 0 && wider < 2 * stride && fits(wider),
    );
    return new Set(every(even ?? stride));
  }
  return most;
}

function areEvenlySpaced(labels: readonly { fraction: number }[]): boolean {
  const first = labels[0]?.fraction ?? 0;
  const spacing = ((labels.at(-1)?.fraction ?? 0) - first) / (labels.length - 1);
  return labels.every(({ fraction }, index) => Math.abs(fraction - first - index * spacing) < 1e-6);
}

/** A value that is to be named beside a track. */
export interface ScaleLabel {
  value: number;
  /** Where it belongs, from 0 to 1 along the track. */
  fraction: number;
  text: string;
  /** True for one of the `marks`; false for a tick's label. */
  isMark: boolean;
}

/** Labels are this much of the theme's font size, and their lines this much of their own. */
export const LABEL_SCALE = 11 / 12;
export const LABEL_LINE = 14 / 11;

/** The labels that fit. Marks come before the labels of ticks. */
export function fitLabels<Placed extends ScaleLabel & { box: LabelBox }>(
  labels: readonly Placed[],
  gap: number,
): Placed[] {
  const inOrder = [...labels].sort((a, b) => a.fraction - b.fraction);
  const marks = [
    ...thinLabels(
      inOrder.filter((label) => label.isMark),
      gap,
    ),
  ];
  const ticks = [
    ...thinLabels(
      inOrder.filter((label) => !label.isMark),
      gap,
    ),
  ];
  const kept = new Set([
    ...marks,
    ...ticks.filter((tick) => marks.every((mark) => areApart(tick.box, mark.box, gap))),
  ]);
  return labels.filter((label) => kept.has(label));
}

/** The labels nearest to the two ends of a track. */
export function endsOf(labels: readonly ScaleLabel[]): ScaleLabel[] {
  const inOrder = [...labels].sort((a, b) => a.fraction - b.fraction);
  return inOrder.filter((_, index) => index === 0 || index === inOrder.length - 1);
}

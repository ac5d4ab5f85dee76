// Puts a widget's picture and its captions into one svg, in the places that the stylesheet gives them.

import type { ReactNode, SVGProps } from "react";
import { LABEL_LINE, type ScaleLabel } from "../../core/scale/labels.js";
import { FONT_SIZE, type ElementSize } from "../../core/scale/size.js";
import type { StraightLabels } from "../../core/scale/straightLabels.js";
import { fontFamily } from "../../theme/paints.js";
import type { ThemeTokens } from "../../theme/tokens.js";
import type { Captions } from "./frame.js";
import {
  LINE_HEIGHT,
  minWidthOf,
  stackTexts,
  toStaticTexts,
  widthOf,
  type StaticText,
} from "./staticText.js";

/** Renders a picture into a box. */
type Face = (box: SVGProps<SVGSVGElement>) => ReactNode;

const GAP = 4;
const WIDE_GAP = 8;
/** The least width of a vertical slider or meter that has captions. */
const CAPTIONED_WIDTH = 64;

const withGap = (height: number, gap: number) => (height > 0 ? height + gap : 0);

/** A dial or gauge, with its captions centred under it. */
export function staticRound(
  size: { width: number; height: number },
  face: Face,
  captions: Captions,
) {
  const texts = toStaticTexts(captions, ["ends", "value", "label", "status"]);
  const width = Math.max(size.width, ...texts.map(minWidthOf));
  const below = stackTexts(texts, width, {
    x: width / 2,
    y: size.height + GAP,
    textAnchor: "middle",
  });
  return (
    <svg width={width} height={size.height + withGap(below.height, GAP)} fontFamily={fontFamily}>
      {face({ ...size, x: (width - size.width) / 2, overflow: "visible" })}
      {below.node}
    </svg>
  );
}

/** A switch or lamp, with its captions beside it on one line. */
export function staticInline(
  size: { width: number; height: number },
  face: Face,
  captions: Captions,
) {
  // The margin holds the marks that reach past the picture.
  const height = size.height + 2 * GAP;
  const y = (height - LINE_HEIGHT) / 2;
  let end = GAP + size.width;
  const beside = toStaticTexts(captions, ["label", "value"]).map((text, index) => {
    const x = end + WIDE_GAP;
    end = x + widthOf(text);
    return <g key={index}>{stackTexts([text], Infinity, { x, y, textAnchor: "start" }).node}</g>;
  });
  return (
    <svg width={end + GAP} height={height} fontFamily={fontFamily}>
      {face({ x: GAP, y: GAP, overflow: "visible" })}
      {beside}
    </svg>
  );
}

/** A slider or meter. Lengths are in px. */
interface Straight {
  vertical: boolean;
  /** The fluid side of the whole widget. */
  length: number | undefined;
  breadth: number;
  /** The margin at each end of the track. */
  inset: number;
  /** Between the captions and a horizontal picture. */
  headingGap: number;
  /** How far ticks or zones reach past the side of the picture. */
  overhang: number;
  /** The width of a vertical widget with no captions and no labels. */
  bareWidth: number;
  captions: Captions;
  layOut(size: ElementSize): StraightLabels & { face: Face };
}

/** The label at the start of a row and the readouts at its end, or under the label if it is too wide. */
function heading(width: number, captions: Captions) {
  const label = toStaticTexts(captions, ["label"]);
  const readouts = toStaticTexts(captions, ["status", "value"]);
  const widthAfter = (index: number) =>
    readouts.slice(index).reduce((sum, readout) => sum + widthOf(readout) + WIDE_GAP, 0);
  const sharesRow = label.every((text) => minWidthOf(text) + widthAfter(0) <= width);
  const labelWidth = sharesRow ? width - widthAfter(0) : width;
  const start = stackTexts(label, labelWidth, { x: 0, y: 0, textAnchor: "start" });
  const y = sharesRow ? 0 : start.height;
  const ends = readouts.map((readout, index) =>
    stackTexts([readout], width, { x: width - widthAfter(index + 1), y, textAnchor: "end" }),
  );
  return {
    height: Math.max(start.height, ...ends.map((end) => y + end.height)),
    node: [start, ...ends].map(({ node }, index) => <g key={index}>{node}</g>),
  };
}

function staticHorizontal(straight: Straight) {
  const { length: width = 240, breadth, inset } = straight;
  const box = { x: inset, width: width - 2 * inset, height: breadth };
  const { labels, labelSize, face } = straight.layOut({ ...box, fontSize: FONT_SIZE });
  const above = heading(width, straight.captions);
  const top = withGap(above.height, straight.headingGap);
  const lines = Math.max(0, ...labels.map((label) => label.lines.length));
  const below = withGap(Math.round(lines * labelSize * LABEL_LINE), GAP) || straight.overhang;
  return (
    <svg width={width} height={top + breadth + below} fontFamily={fontFamily}>
      {above.node}
      {face({ ...box, y: top, overflow: "visible" })}
    </svg>
  );
}

function staticVertical(straight: Straight) {
  const { length: height = 160, breadth, inset, captions } = straight;
  const readouts = toStaticTexts(captions, ["status", "value"]);
  const label = toStaticTexts(captions, ["label"]);
  const widths = [...readouts, ...label].map(minWidthOf);
  const textWidth = Math.max(widths.length > 0 ? CAPTIONED_WIDTH : straight.bareWidth, ...widths);
  const stack = (texts: StaticText[], x = 0, y = 0) =>
    stackTexts(texts, textWidth, { x, y, textAnchor: "middle" });

  const top = withGap(stack(readouts).height, GAP) + inset;
  const bottom = withGap(stack(label).height, WIDE_GAP) + inset;
  const box = { y: top, width: breadth, height: Math.max(0, height - top - bottom) };
  const { labels, face } = straight.layOut({ ...box, fontSize: FONT_SIZE });
  const beside = Math.max(0, ...labels.map((one) => Math.ceil(one.box.width) + WIDE_GAP));
  const width = Math.max(textWidth, breadth + 2 * beside);
  return (
    <svg width={width} height={height} fontFamily={fontFamily}>
      {stack(readouts, width / 2).node}
      {face({ ...box, x: (width - breadth) / 2, overflow: "visible" })}
      {stack(label, width / 2, height - stack(label).height).node}
    </svg>
  );
}

export const staticStraight = (straight: Straight) =>
  straight.vertical ? staticVertical(straight) : staticHorizontal(straight);

/** What `generateSvg` gives a static slider or meter besides its props. */
export interface StaticSizes {
  /** The fluid side of the widget, in px. */
  length?: number;
  tokens?: Pick<ThemeTokens, "thumbSize" | "trackSize" | "barSize">;
}

/** A token's length in px, if it is in px or rem. A file has no stylesheet to work any other out. */
export function pixelsOf(length: string | undefined): number | undefined {
  const [, number, unit] = /^([\d.]+)(px|rem)$/.exec(length ?? "") ?? [];
  return number ? Number(number) * (unit === "rem" ? 16 : 1) : undefined;
}

/** The page spreads the two ends of a scale across a row. In a file they are one line of text. */
export const endsOnOneLine = (ends: ScaleLabel[] = []): ScaleLabel[] =>
  ends.slice(0, 1).map((end) => ({ ...end, text: ends.map(({ text }) => text).join(" – ") }));

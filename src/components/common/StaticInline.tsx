import type { ReactElement, SVGProps } from "react";
import { fontFamily } from "../../theme/paints.js";
import { LINE_HEIGHT, setWords, widthOf, type Words } from "./staticText.js";

/** Between the picture and each of the words, in px, as in the widgets' CSS. */
const GAP = 8;
/** Around the whole, in px, for the marks that reach past a picture. */
const MARGIN = 3;

/** A small picture with words beside it on one line, as one svg. */
export function staticInline(
  faceWidth: number,
  faceHeight: number,
  drawFace: (svgProps: SVGProps<SVGSVGElement>) => ReactElement,
  row: Words[],
): ReactElement<SVGProps<SVGSVGElement>> {
  const height = faceHeight + 2 * MARGIN;
  const y = (height - LINE_HEIGHT) / 2;
  let end = MARGIN + faceWidth;
  const texts = row
    .filter((words) => words.text)
    .map((words, index) => {
      const x = end + GAP;
      end = x + widthOf(words);
      return <g key={index}>{setWords(words, Infinity, { x, y, textAnchor: "start" }).node}</g>;
    });
  const width = end + MARGIN;
  return (
    <svg width={width} height={height} viewBox={`0 0 ${width} ${height}`} fontFamily={fontFamily}>
      {drawFace({ x: MARGIN, y: MARGIN, overflow: "visible" })}
      {texts}
    </svg>
  );
}

import type { ReactNode } from "react";
import { fontFamily } from "../../theme/paints.js";
import { minWidthOf, setColumn, widthOf, type Words } from "./staticText.js";

/** Between the picture and the words under it, in px, as field.css has it. */
const GAP = 4;

/** A dial or gauge as one picture, with the words under it as SVG text where the page has them as HTML. */
export function staticRound(
  faceWidth: number,
  faceHeight: number,
  face: (box: object) => ReactNode,
  under: Words[],
) {
  const width = Math.max(
    faceWidth,
    ...under.map((words) => (words.isReadout ? widthOf(words) : minWidthOf(words))),
  );
  const words = setColumn(width, faceHeight + GAP, ...under);
  return (
    <svg
      width={width}
      height={words.height > 0 ? faceHeight + GAP + words.height : faceHeight}
      fontFamily={fontFamily}
    >
      {face({
        x: (width - faceWidth) / 2,
        width: faceWidth,
        height: faceHeight,
        overflow: "visible",
      })}
      {words.node}
    </svg>
  );
}

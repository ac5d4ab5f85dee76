import { surface, text } from "../../theme/paints.js";

/** A target that lies past the scale is drawn at the end, and is hollow so that it does not claim to be there. */
export const targetPaint = ({ offScale }: { offScale?: string }) =>
  offScale
    ? { fill: surface, stroke: text, "data-off-scale": offScale }
    : { fill: text, stroke: surface };

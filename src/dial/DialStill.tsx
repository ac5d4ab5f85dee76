import { cloneElement } from "react";
import { resolveRange } from "../range/range.js";
import { stillThumbs } from "../range/stillThumbs.js";
import type { Localization } from "../shared/localization.js";
import { fontFamily } from "../theme/paints.js";
import type { DialProps } from "./Dial.js";
import { dialFace } from "./DialFace.js";
import { dialLayout } from "./geometry.js";

/** A Dial's picture alone. It uses no hook, so that it also renders where only server components can. */
export function DialStill(props: DialProps & Localization) {
  const range = resolveRange(props, props);
  const [thumb] = stillThumbs(range);
  const layout = dialLayout(range, thumb?.fraction ?? 0);
  const face = dialFace(layout, props.label, props.showValue ? thumb?.text : undefined);
  return cloneElement(face, { fontFamily });
}

import { resolveRange } from "../range/range.js";
import { stillThumbs } from "../range/stillThumbs.js";
import type { DialProps } from "./Dial.js";
import { dialFace } from "./DialFace.js";
import { dialLayout } from "./geometry.js";

/** A Dial's picture alone. It uses no hook, so that it also renders where only server components can. */
export function DialStill(props: DialProps) {
  const range = resolveRange(props);
  const [thumb] = stillThumbs(range, props);
  const [, layout] = dialLayout(props, range, thumb?.fraction ?? 0);
  return dialFace(layout, props.label, props.showValue ? thumb?.text : undefined);
}

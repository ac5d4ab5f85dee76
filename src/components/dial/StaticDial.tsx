import type { Localization } from "../../core/messages/localization.js";
import { resolveRange } from "../../core/range/range.js";
import { staticThumbs } from "../../core/range/staticThumbs.js";
import { staticRound } from "../common/staticFrame.js";
import { dialCaptions } from "./captions.js";
import type { DialProps } from "./Dial.js";
import { dialFace } from "./DialFace.js";
import { dialLayout, handleLayout } from "./geometry.js";

/**
 * A Dial as one picture, `length` px wide if CSS says so. It uses no hook, so that it also renders
 * where only server components can.
 */
export function StaticDial({ length, ...props }: DialProps & Localization & { length?: number }) {
  const { parts = {} } = props;
  const range = resolveRange({ ...props, size: length ?? props.size }, props);
  const { thumbs, reading } = staticThumbs(range);
  const thumb = thumbs[0] as (typeof thumbs)[number];
  const layout = dialLayout(range);
  const handle = handleLayout(range, layout, thumb);
  const state = { ...layout, ...handle, ...thumb, reading, disabled: !!props.disabled };
  // The page spreads the two ends across a row. Here they are one line.
  const text = layout.endsUnder.map((end) => end.text).join(" – ");
  const endsUnder = layout.endsUnder.slice(0, 1).map((end) => ({ ...end, text }));
  const side = length ?? layout.preferredSize ?? layout.size;
  return staticRound(
    { width: side, height: side },
    (svgProps) => dialFace(state, parts, { layout, svgProps, isPending: props.pending }),
    dialCaptions({ ...state, endsUnder }, props),
  );
}

import type { Localization } from "../../core/messages/localization.js";
import { resolveRange } from "../../core/range/range.js";
import { staticThumbs } from "../../core/range/staticThumbs.js";
import { endsOnOneLine, staticRound } from "../common/staticFrame.js";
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
  const width = length ?? layout.picture.width;
  return staticRound(
    { width, height: (width * layout.picture.height) / layout.picture.width },
    (svgProps) => dialFace(state, parts, { layout, svgProps, isPending: props.pending }),
    dialCaptions({ ...state, endsUnder: endsOnOneLine(layout.endsUnder) }, props),
  );
}

import { staticRound } from "../common/StaticRound.js";
import { wordsOf } from "../common/staticText.js";
import { resolveRange } from "../../core/range/range.js";
import { staticThumbs } from "../../core/range/staticThumbs.js";
import type { Localization } from "../../core/messages/localization.js";
import type { HtmlPartProps, Part } from "../../shared/parts.js";
import type { DialProps } from "./Dial.js";
import { dialFace } from "./DialFace.js";
import { dialLayout } from "./geometry.js";
import type { DialState } from "./parts.js";

/**
 * A Dial as one picture, `length` px wide if CSS says so. It uses no hook, so that it also renders
 * where only server components can.
 */
export function StaticDial({ length, ...props }: DialProps & Localization & { length?: number }) {
  const { parts = {} } = props;
  const range = resolveRange({ ...props, size: length ?? props.size }, props);
  const { thumbs, reading } = staticThumbs(range);
  const thumb = thumbs[0] as (typeof thumbs)[number];
  const layout = dialLayout(range, thumb.fraction, thumb.text);
  const state: DialState = { ...layout, ...thumb, reading, disabled: !!props.disabled };

  const isValueUnder = props.showValue && layout.readoutSize === undefined;
  const valuePart = parts.value as Part<HtmlPartProps, DialState> | undefined;
  return staticRound(layout.size, layout.size, (svgProps) => dialFace(state, parts, { svgProps }), [
    wordsOf("label", layout.endsUnder.map((end) => end.text).join(" – "), parts.ends, state),
    wordsOf("readout", isValueUnder ? thumb.text : "", valuePart, state),
    wordsOf("label", props.label, parts.label, state),
  ]);
}

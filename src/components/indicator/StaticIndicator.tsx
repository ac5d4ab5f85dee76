import type { Localization } from "../../core/messages/localization.js";
import { currentValue } from "../../shared/liveValue.js";
import { staticInline } from "../common/staticFrame.js";
import { indicatorCaptions } from "./captions.js";
import type { IndicatorProps } from "./Indicator.js";
import { indicatorFace, SIZE } from "./IndicatorFace.js";
import { indicatorState, lampValue, type IndicatorMessages } from "./state.js";

/** An Indicator as one picture. It uses no hook, so that it also renders where only server components can. */
export function StaticIndicator({
  messages,
  ...props
}: IndicatorProps & Localization<IndicatorMessages>) {
  const state = indicatorState(props, lampValue(currentValue<unknown>(props.value)), messages);
  return staticInline(
    { width: SIZE, height: SIZE },
    (svgProps) => indicatorFace(state, props, { svgProps }),
    indicatorCaptions(state, props),
  );
}

import type { Localization } from "../../core/messages/localization.js";
import { checkProps } from "../../shared/checkProps.js";
import { currentValue } from "../../shared/liveValue.js";
import { staticInline } from "../common/staticFrame.js";
import { indicatorCaptions } from "./captions.js";
import type { IndicatorProps } from "./Indicator.js";
import { indicatorFace, LOOK_TYPES, SIZE } from "./IndicatorFace.js";
import { INDICATOR_TYPES, indicatorState, lampValue, type IndicatorMessages } from "./state.js";

/** An Indicator as one picture. It uses no hook, so that it also renders where only server components can. */
export function StaticIndicator({
  messages,
  ...given
}: IndicatorProps & Localization<IndicatorMessages>) {
  const props = checkProps<IndicatorProps>(given, { ...INDICATOR_TYPES, ...LOOK_TYPES });
  const state = indicatorState(props, lampValue(currentValue<unknown>(props.value)), messages);
  return staticInline(
    { width: SIZE, height: SIZE },
    (svgProps) => indicatorFace(state, props, { svgProps }),
    indicatorCaptions(state, props),
  );
}

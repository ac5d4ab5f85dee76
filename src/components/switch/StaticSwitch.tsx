import type { Localization } from "../../core/messages/localization.js";
import type { OnOffMessages } from "../../core/messages/onOff.js";
import { staticInline } from "../common/staticFrame.js";
import { switchCaptions } from "./captions.js";
import { controlledState, switchState } from "./state.js";
import type { SwitchProps } from "./Switch.js";
import { HEIGHT, switchFace, WIDTH } from "./SwitchFace.js";

/** A Switch as one picture. It uses no hook, so that it also renders where only server components can. */
export function StaticSwitch({ messages, ...props }: SwitchProps & Localization<OnOffMessages>) {
  const { parts = {} } = props;
  const state = switchState(props, controlledState(props) ?? !!props.defaultChecked, messages);
  return staticInline(
    { width: WIDTH, height: HEIGHT },
    (svgProps) => switchFace(state, parts, svgProps),
    switchCaptions(state, props),
  );
}

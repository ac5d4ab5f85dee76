import type { AriaAttributes } from "react";
import type { LabellingOptions } from "../../core/labelling/options.js";
import type { Flag } from "../../shared/flag.js";
import type { LiveValue } from "../../shared/liveValue.js";
import type { HtmlPartProps, Part, SvgPartProps } from "../../shared/parts.js";

export interface IndicatorOptions extends Omit<LabellingOptions, "aria-invalid"> {
  /**
   * Whether the lamp is lit. `null` is no data. With a framer-motion `MotionValue`, only this widget
   * renders when it changes.
   * @default no data
   */
  value?: boolean | null | LiveValue<boolean> | LiveValue<boolean | null>;
  /**
   * The lamp blinks while it is lit and not stale. Where motion is reduced, it has rays instead.
   * @default false
   */
  blink?: boolean;
  /**
   * The value is no longer fresh. It stays, marked and spoken as stale, even if it turns to no data.
   * @default false
   */
  stale?: boolean;
  /**
   * The word that is shown and spoken while the lamp is lit, such as "Locked".
   * @default "on" is spoken, and nothing is shown
   */
  onLabel?: string;
  /**
   * The word that is shown and spoken while the lamp is not lit.
   * @default "off" is spoken, and nothing is shown
   */
  offLabel?: string;
}

/** What an indicator's parts are drawn from. Its picture is 16 units square. */
export interface IndicatorState {
  /** `null` for no data. */
  value: boolean | null;
  stale: boolean;
  /** Whether it blinks now, or would if motion were not reduced. */
  blinking: boolean;
  /** The words that are shown, which may be none. */
  text: string;
  /** The whole state in words. */
  spokenText: string;
  /** All that `text` could be, for which space is reserved. */
  textSamples: string[];
}

export interface IndicatorControl extends IndicatorState {
  rootProps: AriaAttributes & {
    role: "img";
    id?: string;
    "data-state": "on" | "off" | undefined;
    "data-no-data": Flag;
    "data-stale": Flag;
    "data-blink": Flag;
  };
  labelProps: { id?: string };
  /** For the element that blinks. */
  lampProps: { ref: (element: Element | null) => void };
  /** For a hidden `<span>` that holds `spokenText`. It is needed where other elements name the lamp. */
  spokenProps: HtmlPartProps | undefined;
}

export interface IndicatorParts {
  /** The outline, which is dashed for no data and for a stale value. */
  ring?: Part<SvgPartProps, IndicatorState>;
  /** The disc of a lamp that is lit. */
  lamp?: Part<SvgPartProps, IndicatorState>;
  /** The dash for no data, or the slash for a stale value. */
  cue?: Part<SvgPartProps, IndicatorState>;
  /** The steady mark of a blinking lamp, where motion is reduced and in a file. */
  rays?: Part<SvgPartProps, IndicatorState>;
  label?: Part<HtmlPartProps, IndicatorState>;
  /** The words for the state. */
  status?: Part<HtmlPartProps, IndicatorState>;
}

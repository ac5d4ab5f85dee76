import type { ScaleLabel } from "../../core/scale/labels.js";
import type { HtmlPartProps, Part, SvgPartProps } from "../../shared/parts.js";
import type { EditorParts } from "../common/EditorField.js";
import type { SliderLayout } from "./types.js";

export interface SliderThumbState {
  value: number;
  /** Where it is, from 0 to 1 along the track. */
  fraction: number;
  text: string;
  dragging: boolean;
}

/** What a slider's parts are drawn from. Its picture is as long as the track, and 24 px across. */
export interface SliderState extends SliderLayout {
  thumbs: SliderThumbState[];
  /** The whole readout. */
  text: string;
  reading: { fraction: number; text: string } | undefined;
  dragging: boolean;
  disabled: boolean;
}

/** `x` and `y` are the thumb's centre, one of them as a percentage. */
type OneThumb = SliderState &
  SliderThumbState & { index: number; x: number | string; y: number | string };
type OneLabel = SliderState & { label: ScaleLabel };

export interface SliderParts extends EditorParts<SliderState> {
  label?: Part<HtmlPartProps, SliderState>;
  /** The readout. */
  value?: Part<HtmlPartProps, SliderState>;
  /** The line of each tick and mark. */
  tick?: Part<SvgPartProps, SliderState & { fraction: number; major: boolean }>;
  /** The label of each of the `marks`. */
  mark?: Part<SvgPartProps, OneLabel>;
  /** The label of each major tick. */
  "tick-label"?: Part<SvgPartProps, OneLabel>;
  track?: Part<SvgPartProps, SliderState>;
  fill?: Part<SvgPartProps, SliderState>;
  /** The marker of `reading`. */
  reading?: Part<SvgPartProps, SliderState>;
  /** Each thumb's invisible target, which has the role and the focus ring. It cannot be hidden. */
  handle?: Part<SvgPartProps, OneThumb>;
  /** What is seen of each thumb. */
  thumb?: Part<SvgPartProps, OneThumb>;
  /** The mark of `pending`, on each thumb. */
  pending?: Part<SvgPartProps, SliderState>;
  /** An empty group over the picture. */
  overlay?: Part<SvgPartProps, SliderState>;
}

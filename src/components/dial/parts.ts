import type { ScaleLabel } from "../../core/scale/labels.js";
import type { HtmlPartProps, Part, ReadoutPartProps, SvgPartProps } from "../../shared/parts.js";
import type { EditorParts } from "../common/EditorField.js";
import type { DialLayout } from "./types.js";

/** What a dial's parts are drawn from. The origin of its picture is its centre. */
export interface DialState extends DialLayout {
  /** Where the handle is, in units of the value, and from 0 to 1 along the track. */
  value: number;
  fraction: number;
  text: string;
  reading: { fraction: number; text: string } | undefined;
  dragging: boolean;
  disabled: boolean;
}

export type DialLabelState = DialState & { label: ScaleLabel };

export interface DialParts extends EditorParts<DialState> {
  /** All notches and ticks, as one path. */
  notches?: Part<SvgPartProps, DialState>;
  /** The label of each of the `marks`. */
  mark?: Part<SvgPartProps, DialLabelState>;
  /** The label of each major tick. */
  "tick-label"?: Part<SvgPartProps, DialLabelState>;
  track?: Part<SvgPartProps, DialState>;
  fill?: Part<SvgPartProps, DialState>;
  knob?: Part<SvgPartProps, DialState>;
  pointer?: Part<SvgPartProps, DialState>;
  /** The marker of `reading`. */
  reading?: Part<SvgPartProps, DialState>;
  /** The mark of `pending`. */
  pending?: Part<SvgPartProps, DialState>;
  /** With `turns`, the text that says which turn the dial is on. */
  turn?: Part<SvgPartProps, DialState>;
  /** An empty group over the picture. */
  overlay?: Part<SvgPartProps, DialState>;
  /** The readout: SVG text while the state has a `readoutSize`, and HTML under the dial otherwise. */
  value?: Part<ReadoutPartProps, DialState>;
  /** The row under the dial for the first and last marks, if they do not fit around it. */
  ends?: Part<HtmlPartProps, DialState>;
  label?: Part<HtmlPartProps, DialState>;
}

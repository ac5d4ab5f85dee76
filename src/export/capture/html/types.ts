import type { SvgRect, SvgSize } from "../../../svg/types.js";
import type { Attributes } from "../../xml.js";
import type { Capture } from "../capture.js";
import type { Drawings } from "../svg/captureSvg.js";

/** Where on the screen a part of the picture is, and what it is written to. */
export interface Space {
  capture: Capture;
  drawings: Drawings;
  /** From the screen to the coordinates that are being written. */
  fromScreen: DOMMatrix;
  /** The rotation and scale on the screen of the box that is being read. */
  linear: DOMMatrix;
  /** Collects the screen rectangles that the picture must contain. */
  extents?: DOMRect[];
}

/** A CSS box's own size, and the matrices from its top left corner. */
export interface Frame extends SvgSize {
  toScreen: DOMMatrix;
  toFile: DOMMatrix;
}

/** Top, right, bottom and left. */
export type Sides = [number, number, number, number];

export interface RoundedRect extends SvgRect {
  /** The horizontal and vertical radius of each corner, clockwise from the top left. */
  radii: [number, number][];
}

export interface Clip {
  /** The markup of the visible shape. */
  shape: string;
  /** The rectangle around it on the screen. */
  bounds: DOMRect;
}

/** Markup, and the clips that apply to it, from the outermost. */
export interface PaintItem {
  markup: string;
  clips: readonly Clip[];
}

/** How CSS orders a box among the others. */
export interface Placement {
  /** An `atomic` box, such as an inline block or a flex item, is painted as a unit with the text. */
  flow: "block" | "float" | "inline" | "atomic";
  /** Its `z-index`, if it is painted outside the flow's order. */
  level?: number;
  /** Whether it is a stacking context, which its descendants cannot be painted outside of. */
  isContext?: boolean;
  isInTopLayer?: boolean;
  /** Its `order`, as an item of a flex or grid container. */
  order?: number;
}

export interface Box extends Placement {
  /** Attributes that apply to the box and its descendants as a group. */
  effects?: Attributes;
  background?: PaintItem;
  content?: PaintItem;
  outline?: PaintItem;
  children: Box[];
}

/** Text on one line and in one direction, as the screen shows it. */
export interface TextRun {
  text: string;
  style: CSSStyleDeclaration;
  frame: Frame;
  isRightToLeft: boolean;
  /** The styles of the ancestors whose text decorations apply to it. */
  decorations: readonly CSSStyleDeclaration[];
}

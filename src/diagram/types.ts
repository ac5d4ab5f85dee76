import type { DiagramMessages } from "../core/messages/diagram.js";
import type { LiveValue } from "../shared/liveValue.js";
import type { SvgRect } from "../svg/types.js";

/** A value, or a framer-motion `MotionValue` of one, which changes the picture without a render. */
export type Live<Value> = Value | Pick<LiveValue<Value | undefined>, "get" | "on">;

export type FillDirection = "up" | "down" | "left" | "right";

/** What one part of a drawing looks like and does. What is left out stays as the file has it. */
export interface SvgElementState {
  /** A CSS selector for the elements to drive. @default the element that the key names */
  select?: string;
  /** A CSS colour for its shapes. It leaves `none`, and a group's labels, alone. */
  fill?: Live<string>;
  /** A CSS colour for its lines and their arrowheads. It leaves `none` alone. */
  stroke?: Live<string>;
  /** The width of its lines, in user units. */
  strokeWidth?: Live<number>;
  /** The words of its first label. A line break starts the next line. `NaN` means no data. */
  text?: Live<string | number>;
  /** A CSS colour for its labels. */
  textColor?: Live<string>;
  /** `true` hides it. `false` shows it, even if the file hides it. */
  hidden?: Live<boolean>;
  /** From 0 to 1. */
  opacity?: Live<number>;
  /** In degrees clockwise about `pivot`, on top of its transform. `NaN` means no data. */
  rotate?: Live<number>;
  /** Turns a second, clockwise about `pivot`. 0 stops it. `NaN` and `null` mean no data. */
  spin?: Live<number | null>;
  /**
   * The centre for `rotate` and `spin`: `[x, y]` in fractions of its bounds, or another part's name.
   * @default [0.5, 0.5]
   */
  pivot?: Live<readonly [x: number, y: number] | string>;
  /** An offset to the right, in the drawing's units, after the turn. `NaN` and `null` mean no data. */
  translateX?: Live<number | null>;
  /** An offset downwards, in the drawing's units, after the turn. `NaN` and `null` mean no data. */
  translateY?: Live<number | null>;
  /** How much of it shows, from the bottom up: 0 to 1. `NaN` means no data. */
  level?: Live<number>;
  /** How far the inside of its outline is filled with `fill`: 0 to 1. `NaN` and `null` mean no data. */
  fillLevel?: Live<number | null>;
  /** The way that `fillLevel` rises. @default "up" */
  fillDirection?: Live<FillDirection>;
  /**
   * Moves dashes along its lines, in user units a second. A negative speed reverses them, and 0 stops
   * them. `NaN` and `null` mean no data.
   */
  flow?: Live<number | null>;
  /** Blinks once a second, in step with other parts and with `Indicator`. @default false */
  blink?: Live<boolean>;
  /** Its values are no longer fresh. The last ones stay, greyed and spoken as stale. @default false */
  stale?: Live<boolean>;
  /** Classes to add, for the file's rules or those in `css` to match. */
  className?: Live<string>;
  /** Its name for assistive technology. Unless it is a button, this is read out with its text. */
  label?: Live<string>;
  /** Makes a button a toggle, and gives its state. */
  pressed?: Live<boolean>;
  /** Stops a button from being pressed, and takes it out of the Tab order. @default false */
  disabled?: Live<boolean>;
  /** Makes it a button, pressed by a pointer inside its outline, by Enter and by Space. */
  onClick?: (event: MouseEvent) => void;
  /** Makes it a button. Called with `true` on a press, and always with `false` when that ends. */
  onPressChange?: (isDown: boolean) => void;
  /** Makes it a button. Called when a press has lasted 500 ms. That press is then not a click. */
  onLongPress?: (event: PointerEvent | KeyboardEvent) => void;
  /** Makes it a button. Called on a right click or the menu key. */
  onContextMenu?: (event: MouseEvent) => void;
  /** Makes it focusable. Called when it takes the focus. */
  onFocus?: (event: FocusEvent) => void;
  /** Makes it focusable. Called when it loses the focus, also by being hidden or removed. */
  onBlur?: (event: FocusEvent) => void;
  /** Called when a pointer comes inside its outline. */
  onPointerEnter?: (event: PointerEvent) => void;
  /** Called once after each enter. After a tap, that is when something else is touched. */
  onPointerLeave?: (event: PointerEvent) => void;
}

/** Parts by name: an `id`, draw.io's `data-cell-id` or a designer's label. With `select`, any name. */
export type SvgElements = Record<string, SvgElementState | undefined>;

export interface SvgDiagramOptions {
  /** The state of the drawing's parts, by name. It needs a vector. @default {} */
  elements?: SvgElements;
  /** Your own style rules, applied inside the picture after the file's. It needs a vector. @default "" */
  css?: string;
  /** Lets the user pan and zoom. It needs a vector. @default false */
  zoomable?: boolean;
  /** With `zoomable` and `onViewBoxChange`: the part in view, in user units. @default all of it */
  viewBox?: SvgRect | string;
  /** Called with the part that a pan or a zoom brings into view. Pass it back to control it. */
  onViewBoxChange?: (viewBox: SvgRect) => void;
  /** The spoken words for missing and stale data. @default the theme's in `SvgImage`, else English */
  messages?: DiagramMessages;
}

/** The options after validation. */
export interface DiagramSetup extends SvgDiagramOptions {
  viewBox?: SvgRect;
  /** `true` overrides the user's preference for reduced motion. */
  playing?: boolean;
}

/** How to refer to a shape in `elements`. */
export interface SvgShapeInfo {
  /** The best name for the shape or for the symbol that it belongs to, if the file has one. */
  name: string | undefined;
  /** A value for `select` that matches exactly that element. */
  select: string;
}

/** Receives a part's rectangle, or `undefined` while the part is not shown. */
export type BoundsListener = (bounds: SvgBounds | undefined) => void;

/** In CSS pixels from the corner of the container's padding box. */
export interface SvgBounds extends SvgRect {
  /** Whether any of it is in view. */
  inView: boolean;
}

export type AnchorSide = "center" | "top" | "right" | "bottom" | "left";

export interface AnchorOptions {
  to: string;
  side: AnchorSide;
  offset: number;
  avoidCollisions: boolean;
  autoReveal: boolean;
}

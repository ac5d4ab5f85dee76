// A part's proxy is an element in the page's own DOM. It takes the focus, shows the ring and is read
// out. So buttons may nest in the drawing, and the file's CSS cannot hide or disguise one.
import type { DiagramMessages } from "../../core/messages/diagram.js";
import { HAS_ENV, warnOnce } from "../../shared/warn.js";
import { wordsOf } from "../../svg/dom/labels.js";
import type { SvgRect } from "../../svg/types.js";
import type { Piece, Placement } from "../layout/boundsTracker.js";
import { intersect, resize } from "../layout/rects.js";
import type { Target } from "../overrides/target.js";
import { firstLabel } from "../overrides/text.js";
import type { SvgElementState } from "../types.js";
import { hasNoData, type Values } from "../values.js";

/** WCAG's smallest target, in pixels. */
export const MIN_TARGET = 24;
/** From a part to the outside of its ring, in pixels. */
const RING_REACH = 5;

export interface ElementProxy {
  name: string;
  targets: Target[];
  node: HTMLElement;
  state: SvgElementState;
  values: Values;
  /** The words of its first label. */
  words: string;
  placement?: Placement;
  /** The elements that can be seen, and so can be pressed. */
  pieces: Piece[];
  /** All that its attributes were last written from. */
  signature?: string;
}

export const isPressable = ({ onClick, onPressChange, onLongPress }: SvgElementState): boolean =>
  Boolean(onClick || onPressChange || onLongPress);
export const isButton = (state: SvgElementState): boolean =>
  isPressable(state) || Boolean(state.onContextMenu);
export const isFocusable = (state: SvgElementState): boolean =>
  isButton(state) || Boolean(state.onFocus || state.onBlur);
export const isHoverable = ({ onPointerEnter, onPointerLeave }: SvgElementState): boolean =>
  Boolean(onPointerEnter || onPointerLeave);
export const needsProxy = (state: SvgElementState): boolean =>
  Boolean(state.label) || isFocusable(state) || isHoverable(state);

export function createProxy(
  page: Document,
  name: string,
  targets: Target[],
  values: Values,
): ElementProxy {
  const node = page.createElement("span");
  node.className = "knurl-svg-element";
  node.dataset.name = name;
  node.style.position = "absolute";
  return { name, targets, node, values, state: {}, words: "", pieces: [] };
}

function setAttribute(node: Element, name: string, value: string | false | undefined): void {
  if (value === undefined || value === false) node.removeAttribute(name);
  else if (node.getAttribute(name) !== value) node.setAttribute(name, value);
}

/** Writes a proxy's role, name and state. */
export function describe(proxy: ElementProxy, messages: Required<DiagramMessages>): void {
  const { node, state, values, placement } = proxy;
  const { label, pressed, disabled, stale } = values;
  // The dash that stands for missing text is not read out.
  const words = Number.isNaN(values.text) ? "" : proxy.words;
  const name = label || words || proxy.name;
  const detail = [
    words !== name && words,
    hasNoData(values) && messages.noData,
    stale && messages.stale,
  ]
    .filter(Boolean)
    .join(", ");
  const [button, focusable] = [isButton(state), isFocusable(state)];
  // An empty tank cannot be pressed, but its reading is still spoken.
  const isShown = focusable ? proxy.pieces.length > 0 : placement?.isTransparent === false;
  const isHeld = Boolean(state.onPressChange);
  const signature = JSON.stringify([
    name,
    detail,
    label,
    pressed,
    disabled,
    button,
    focusable,
    isShown,
    isHeld,
  ]);
  if (signature === proxy.signature) return;
  proxy.signature = signature;

  if (
    HAS_ENV &&
    process.env.NODE_ENV !== "production" &&
    button &&
    isShown &&
    !label &&
    !proxy.words
  ) {
    warnOnce(`"${proxy.name}" is a button, so it needs a \`label\`.`);
  }
  const attributes = {
    role: focusable && (button ? "button" : "img"),
    // A button that disables itself keeps the focus.
    tabindex: focusable && (disabled ? "-1" : "0"),
    "aria-label": focusable && name,
    "aria-description": focusable && (detail || undefined),
    "aria-pressed": button && pressed !== undefined && String(pressed),
    "aria-disabled": button && disabled && "true",
    "data-disabled": button && disabled && "",
  };
  for (const [key, value] of Object.entries(attributes)) setAttribute(node, key, value);
  node.style.display = isShown ? "" : "none";
  // Inline, as its layer's `none` is, so that it also holds in a test that loads no stylesheet.
  node.style.pointerEvents = focusable ? "auto" : "";
  // A finger that wobbles must not end the press by scrolling the page.
  node.style.touchAction = isHeld ? "none" : "";
  const reading = !focusable && label ? [label, detail].filter(Boolean).join(": ") : "";
  if (node.textContent !== reading) node.textContent = reading;
}

/** Cut to the box, so that the ring shows around a part that is larger than the view. */
function ringOf({ bounds, whole }: Placement): SvgRect {
  const grow = (side: number) => Math.max(MIN_TARGET, side + 2 * RING_REACH);
  const ring = resize(bounds, grow(bounds.width), grow(bounds.height));
  return intersect(ring, whole) ?? ring;
}

/** Lays a proxy over its part, and reads the part's words. */
export function place(proxy: ElementProxy, placement: Placement | undefined): void {
  const [label] = proxy.targets.slice(0, 1).flatMap(firstLabel);
  proxy.words = label ? wordsOf(label) : "";
  proxy.placement = placement;
  proxy.pieces = placement?.pieces ?? [];
  if (!placement) return;
  proxy.node.toggleAttribute("data-in-view", placement.visible !== undefined);
  const { x, y, width, height } = ringOf(placement);
  Object.assign(proxy.node.style, {
    left: `${x}px`,
    top: `${y}px`,
    width: `${width}px`,
    height: `${height}px`,
    // Smaller ones lie on top, so that a tool that aims at a button finds that button there.
    zIndex: -Math.round(width + height),
  });
}

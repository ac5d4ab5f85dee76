// A part's stand-in among the page's own elements: what takes the focus, shows the ring and is read
// out. So buttons may nest in the drawing, and no rule of the file's can hide or disguise one.
import { currentValue, type LiveValue } from "../../shared/liveValue.js";
import { warnOnce } from "../../shared/warn.js";
import { wordsOf } from "../../svg/dom/names.js";
import type { SvgRect } from "../../svg/types.js";
import type { Target } from "../overrides/target.js";
import { firstLabel } from "../overrides/text.js";
import { intersect, resize } from "../layout/rects.js";
import type { Placement, BoundsTracker } from "../layout/boundsTracker.js";
import type { Live, SvgElementState } from "../types.js";

/** WCAG's smallest target, in pixels. */
export const MIN_TARGET = 24;
/** From a part to the outside of its ring, in pixels. */
const RING_REACH = 5;

export interface ElementProxy {
  target: Target;
  node: HTMLElement;
  state: SvgElementState;
  /** The part's bounds in the box, while it is shown. */
  bounds?: SvgRect;
  update(state: SvgElementState): void;
  remove(): void;
}

export const needsProxy = (state: SvgElementState): boolean =>
  Boolean(state.onClick || state.label || state.onPointerEnter || state.onPointerLeave);

const valueOf = <Value>(value: Live<Value> | undefined) =>
  currentValue(value as Value | LiveValue<Value>) ?? undefined;

function setAttribute(node: Element, name: string, value: string | undefined): void {
  if (value === undefined) node.removeAttribute(name);
  else if (node.getAttribute(name) !== value) node.setAttribute(name, value);
}

/** Cut to the box, so that the ring shows around a part that is larger than the view. */
function ringOf({ bounds, whole }: Placement): SvgRect {
  const grow = (side: number) => Math.max(MIN_TARGET, side + 2 * RING_REACH);
  const ring = resize(bounds, grow(bounds.width), grow(bounds.height));
  return intersect(ring, whole) ?? ring;
}

export function createProxy(target: Target, tracker: BoundsTracker): ElementProxy {
  const node = target.svg.ownerDocument.createElement("span");
  node.className = "knurl-svg-element";
  node.dataset.name = target.name;
  node.style.position = "absolute";
  let words = "";

  function readWords(): void {
    const [label] = firstLabel(target);
    words = label ? wordsOf(label) : "";
  }

  function describe(): void {
    const isButton = proxy.state.onClick !== undefined;
    const label = valueOf(proxy.state.label);
    const pressed = valueOf(proxy.state.pressed);
    const name = label || words || target.name;
    if (process.env.NODE_ENV !== "production" && isButton && !label && !words) {
      warnOnce(`"${target.name}" has an \`onClick\`, so it needs a \`label\`.`);
    }
    const attributes = {
      role: "button",
      tabindex: "0",
      "aria-label": name,
      "aria-description": words && words !== name ? words : undefined,
      "aria-pressed": pressed === undefined ? undefined : String(Boolean(pressed)),
    };
    for (const [key, value] of Object.entries(attributes)) {
      setAttribute(node, key, isButton ? value : undefined);
    }
    // Inline, as its layer's `none` is, so that it also holds in a test that loads no stylesheet.
    node.style.pointerEvents = isButton ? "auto" : "";
    const reading =
      !isButton && label ? [...new Set([label, words])].filter(Boolean).join(": ") : "";
    if (node.textContent !== reading) node.textContent = reading;
  }

  const untrack = tracker.track(target.element, (placement) => {
    proxy.bounds = placement?.bounds;
    node.style.display = placement ? "" : "none";
    readWords();
    describe();
    if (!placement) return;
    node.toggleAttribute("data-in-view", placement.inView);
    const { x, y, width, height } = ringOf(placement);
    // Smaller ones lie on top, so that a tool that aims at a button finds that button there.
    const zIndex = -Math.round(width + height);
    Object.assign(node.style, {
      left: `${x}px`,
      top: `${y}px`,
      width: `${width}px`,
      height: `${height}px`,
      zIndex,
    });
  });

  const proxy: ElementProxy = {
    target,
    node,
    state: {},
    update(state) {
      const { onClick, label, pressed } = proxy.state;
      const isSame =
        !onClick === !state.onClick && label === state.label && pressed === state.pressed;
      const isRefresh = state === proxy.state;
      proxy.state = state;
      if (isRefresh || !isSame) describe();
    },
    remove() {
      untrack();
      node.remove();
    },
  };
  return proxy;
}

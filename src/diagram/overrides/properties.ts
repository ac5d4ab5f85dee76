import { startBlink } from "../../shared/blink.js";
import type { Values } from "../values.js";
import { fillLevel } from "./fillLevel.js";
import { flow } from "./flow.js";
import { level } from "./level.js";
import { fileStyle, styleStack } from "./overrideStack.js";
import { fill, noData, stroke, strokeWidth, textColor } from "./paint.js";
import { bodyOf, type Property, type Target } from "./target.js";
import { text } from "./text.js";
import { transform } from "./transform.js";

/** Fractions of a part's opacity. */
const STALE_OPACITY = 0.55;
const BLINK_OPACITY = 0.2;

const hidden: Property = {
  inputs: ["hidden"],
  isActive: (values) => values.hidden !== undefined,
  layoutKey: (values) => values.hidden,
  prepare(target) {
    const display = styleStack(target.element, "display");
    const visibility = styleStack(target.element, "visibility");
    const shownDisplay = display.fileValue() === "none" ? "revert" : undefined;
    // Not "visible", which would show through a hidden parent or a hidden page.
    const shownVisibility = visibility.fileValue() === "visible" ? undefined : "inherit";
    return (values) => {
      const hiddenDisplay = values ? "none" : undefined;
      display.set(target, values?.hidden === false ? shownDisplay : hiddenDisplay);
      visibility.set(target, values?.hidden === false ? shownVisibility : undefined);
    };
  },
};

/** `opacity`, `stale` and `blink` all act on the opacity, so they are drawn together. */
const opacity: Property = {
  inputs: ["opacity", "stale", "blink", "playback"],
  isActive: (values) => values.opacity !== undefined || Boolean(values.stale || values.blink),
  layoutKey: (values) => (values.opacity === undefined ? undefined : values.opacity === 0),
  prepare(target) {
    const { element, context } = target;
    const stack = styleStack(element, element.localName === "stop" ? "stop-opacity" : "opacity");
    const fileOpacity = Number(stack.fileValue() || 1);
    const animatedOwner = { ...target, isAnimated: true };
    const setCue = context.cueFor(element);
    let animation: Animation | undefined;
    let blinksFrom: number | undefined;

    return (values) => {
      const lit = Math.min(1, values?.opacity ?? fileOpacity) * (values?.stale ? STALE_OPACITY : 1);
      const blinks = values?.blink && values.playback === "running";
      stack.set(target, values && !blinks ? `${lit}` : undefined);
      stack.set(animatedOwner, blinks ? `${lit}` : undefined);
      // A paused alarm must still be noticed.
      setCue(values?.blink && !blinks ? "blink" : undefined);
      if (blinksFrom === (blinks ? lit : undefined)) return;
      blinksFrom = blinks ? lit : undefined;
      animation?.cancel();
      animation = blinks ? startBlink(element, lit * BLINK_OPACITY) : undefined;
    };
  },
};

const stale: Property = {
  inputs: ["stale"],
  isActive: (values) => Boolean(values.stale),
  prepare(target) {
    const body = bodyOf(target);
    const grey = `${fileStyle(body, "filter").replace(/^none$/, "")} grayscale(1)`;
    return (values) => styleStack(body, "filter").set(target, values && grey);
  },
};

/** For each element, its own `class` attribute and the classes that each target has added. */
const classLists = /* @__PURE__ */ new WeakMap<
  Element,
  { own: string | null; added: Map<Target, string> }
>();

export const className: Property = {
  inputs: ["className"],
  isActive: (values) => Boolean(values.className),
  layoutKey: (values) => values.className,
  prepare(target) {
    const { element, context } = target;
    const list = classLists.get(element) ?? {
      own: element.getAttribute("class"),
      added: new Map(),
    };
    classLists.set(element, list);
    return (values) => {
      if (values) list.added.set(target, values.className);
      else list.added.delete(target);
      const added = [...list.added.values()].join(" ").match(/\S+/g) ?? [];
      const classes = [list.own, ...added].filter(Boolean).join(" ");
      if (classes) element.setAttribute("class", classes);
      else element.removeAttribute("class");
      context.geometry.setClasses(element, added);
    };
  },
};

const PROPERTIES = [
  className,
  text,
  fill,
  stroke,
  strokeWidth,
  textColor,
  noData,
  hidden,
  opacity,
  stale,
  transform,
  level,
  fillLevel,
  flow,
];

const byInput = /* @__PURE__ */ new Map<keyof Values, Property[]>();

/** The properties that must be drawn again when a value changes. */
export function propertiesUsing(name: keyof Values): Property[] {
  let properties = byInput.get(name);
  if (!properties) {
    properties = PROPERTIES.filter(({ inputs }) => inputs.includes(name));
    byInput.set(name, properties);
  }
  return properties;
}

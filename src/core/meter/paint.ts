// A running panel changes hundreds of values in every frame. So for a MotionValue, a meter or gauge
// writes the few attributes that move by itself, and renders only when its picture changes shape.

import { isMotionValue } from "../../shared/liveValue.js";
import type { MeterOptions } from "./types.js";

type Attributes = Record<string, string | number | undefined>;

/** Makes a function that writes an element's attributes, but only those that differ from its last. */
export function attributeWriter(
  element: Element | null | undefined,
): (attributes: Attributes) => void {
  let last: Attributes | undefined;
  return (attributes) => {
    if (!element) return;
    for (const name in attributes) {
      const value = attributes[name];
      if (last && value === last[name]) continue;
      const domName = name === "strokeDasharray" ? "stroke-dasharray" : name;
      if (value === undefined) element.removeAttribute(domName);
      else element.setAttribute(domName, String(value));
    }
    last = attributes;
  };
}

export function textWriter(element: Element | null): (text: string) => void {
  let last: string | undefined;
  return (text) => {
    if (!element || text === last) return;
    last = text;
    // Changing the node that is there spares the browser a new one.
    const node = element.firstChild;
    if (text && node?.nodeType === Node.TEXT_NODE) node.nodeValue = text;
    else element.textContent = text;
  };
}

const isLookOnly = (part: object) =>
  Object.keys(part).every((name) => name === "className" || name === "style");

/** Whether a painter can do all that a render would: no part is a function, and none sets what moves. */
export function canPaint(props: MeterOptions & { parts?: object }, movingParts: string[]): boolean {
  if (
    !isMotionValue<unknown>(props.value) ||
    "aria-valuenow" in props ||
    "aria-valuetext" in props
  ) {
    return false;
  }
  return Object.entries(props.parts ?? {}).every(
    ([name, part]: [string, object | null | undefined]) => {
      if (typeof part === "function") return false;
      return !part || !movingParts.includes(name) || isLookOnly(part);
    },
  );
}

import { isInTopLayer } from "../../../shared/topLayer.js";
import { isSet } from "../capture.js";
import { containsPaint } from "./clips.js";
import type { Placement } from "./types.js";

const TRANSFORMS = ["transform", "translate", "rotate", "scale", "perspective"];
const FILTERS = ["filter", "backdrop-filter"];

const hasAny = (style: CSSStyleDeclaration, names: string[]) =>
  names.some((name) => isSet(style, name) || style.willChange.split(", ").includes(name));

/** Whether this box is the containing block of descendants with `position: fixed`. */
export const containsFixed = (style: CSSStyleDeclaration): boolean =>
  hasAny(style, [...TRANSFORMS, ...FILTERS]) ||
  containsPaint(style) ||
  style.contain.includes("layout");

const isStackingContext = (style: CSSStyleDeclaration) =>
  containsFixed(style) ||
  hasAny(style, ["clip-path", "mask-image"]) ||
  /fixed|sticky/.test(style.position) ||
  style.opacity !== "1" ||
  style.willChange.includes("opacity") ||
  style.isolation === "isolate" ||
  style.mixBlendMode !== "normal";

function flowOf({ display, float }: CSSStyleDeclaration, isItem: boolean): Placement["flow"] {
  if (isItem) return "atomic";
  if (float !== "none") return "float";
  if (display === "inline" || display.startsWith("ruby")) return "inline";
  return display.includes("inline") ? "atomic" : "block";
}

/** `isItem` says that the parent is a flex or grid container. */
export function placementOf(
  element: Element,
  style: CSSStyleDeclaration,
  isItem: boolean,
): Placement {
  const isPositioned = style.position !== "static";
  const hasLevel = (isPositioned || isItem) && style.zIndex !== "auto";
  const isOnTop = isInTopLayer(element);
  const isContext = hasLevel || isOnTop || isStackingContext(style);
  const defaultLevel = isContext || isPositioned ? 0 : undefined;
  return {
    flow: flowOf(style, isItem),
    level: hasLevel ? Number(style.zIndex) : defaultLevel,
    isContext,
    isInTopLayer: isOnTop,
    order: isItem && !/absolute|fixed/.test(style.position) ? Number(style.order) : 0,
  };
}

import type { CSSProperties } from "react";
import { numberProp } from "../../../shared/numbers.js";
import { anyOf, numberType, shapeOf, stringType } from "../../../shared/propTypes.js";

const SIDES = ["top", "right", "bottom", "left"] as const;

/** Pixels, or a CSS length. */
type Length = number | string;

/** One distance for every edge, or one for each that is named. */
export type ModalOffset = Length | Partial<Record<(typeof SIDES)[number], Length>>;

const lengthType = /* @__PURE__ */ anyOf(stringType, numberType);
export const offsetType = /* @__PURE__ */ anyOf(
  lengthType,
  /* @__PURE__ */ shapeOf({
    top: lengthType,
    right: lengthType,
    bottom: lengthType,
    left: lengthType,
  }),
);

/** The insets of the area that holds the stacks. The stylesheet supplies those that are not given. */
export function offsetStyle(offset: ModalOffset | undefined): CSSProperties {
  const style: CSSProperties = {};
  for (const side of SIDES) {
    const length = typeof offset === "object" ? offset?.[side] : offset;
    style[side] = typeof length === "number" ? numberProp("offset", length, 24) : length;
  }
  return style;
}

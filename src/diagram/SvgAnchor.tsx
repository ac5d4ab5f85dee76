"use client";

import { forwardRef, type HTMLAttributes } from "react";
import { mergeProps } from "../shared/mergeProps.js";
import { numberProp } from "../shared/numbers.js";
import {
  booleanType,
  checkProps,
  numberType,
  oneOf,
  stringType,
  type PropTypes,
} from "../shared/propTypes.js";
import { useForwardedRef } from "../shared/useForwardedRef.js";
import type { AnchorOptions, AnchorSide } from "./types.js";
import { useAnchor } from "./useAnchor.js";

export interface SvgAnchorProps extends HTMLAttributes<HTMLSpanElement> {
  /** A name in the drawing, or the key of an entry in `elements`. */
  to: string;
  /** Over the part's centre, or outside one of its sides, as the picture has them. @default "center" */
  side?: AnchorSide;
  /** The gap from that side, in pixels. @default 4 */
  offset?: number;
  /** Flips to the opposite side and shifts along it, to stay in view. @default false */
  avoidCollisions?: boolean;
  /** Pans a zoomable picture to the part, on mount and when `to` changes. @default false */
  autoReveal?: boolean;
}

const ANCHOR_PROPS: PropTypes<AnchorOptions> = {
  to: stringType,
  side: /* @__PURE__ */ oneOf("center", "top", "right", "bottom", "left"),
  offset: numberType,
  avoidCollisions: booleanType,
  autoReveal: booleanType,
};

/** Inside a `SvgImage`, keeps its children over a part of the drawing, at their own size. */
export const SvgAnchor = /* @__PURE__ */ forwardRef<HTMLSpanElement, SvgAnchorProps>(
  function SvgAnchor(props, ref) {
    const {
      to,
      side = "center",
      offset,
      avoidCollisions = false,
      autoReveal = false,
      ...rest
    } = checkProps(props, ANCHOR_PROPS);
    const root = useForwardedRef(ref);
    const gap = numberProp("offset", offset, 4);
    useAnchor(root, { to, side, offset: gap, avoidCollisions, autoReveal });
    const own = { className: "knurl-svg-anchor", "data-side": side };
    return <span {...mergeProps(own, rest)} ref={root} />;
  },
);

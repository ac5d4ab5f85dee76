import { memo, type ReactNode } from "react";
import { isEqual } from "../../shared/isEqual.js";

interface StaticLayerProps {
  /** The layout and the parts that the shapes depend on. */
  inputs: unknown[];
  render(): ReactNode;
}

/**
 * The shapes of a picture that do not depend on its value. They render again only when `inputs`
 * change, or when one is a part that is a function, since a function can read the value.
 */
export const StaticLayer = /* @__PURE__ */ memo(
  ({ render }: StaticLayerProps) => render(),
  (last, next) =>
    isEqual(last.inputs, next.inputs) && next.inputs.every((input) => typeof input !== "function"),
);

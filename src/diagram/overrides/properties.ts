import { clamp } from "../../shared/numbers.js";
import { styleOf } from "../layout/measure.js";
import { finite, level, rotate } from "./geometry.js";
import { paintProperty } from "./paint.js";
import type { Property } from "./target.js";
import { styleStack } from "./overrideStack.js";
import { text } from "./text.js";

const hidden: Property<boolean> = {
  actions: true,
  check: (value) => value,
  prepare(target) {
    const [display, visibility] = [
      styleStack(target.element, "display"),
      styleStack(target.element, "visibility"),
    ];
    const style = styleOf(target.element);
    // Only what the part itself says: it must not show through a hidden parent.
    const parentStyle = styleOf(target.element.parentElement ?? target.svg);
    const isInvisible = style.visibility === "hidden" && parentStyle.visibility !== "hidden";
    const shown = style.display === "none" ? "revert" : undefined;
    return (value) => {
      const forcesShow = value !== undefined && !value;
      if (forcesShow) display.set(target, shown);
      else display.set(target, value ? "none" : undefined);
      visibility.set(target, forcesShow && isInvisible ? "inherit" : undefined);
    };
  },
};

const opacity: Property<number> = {
  check: finite("opacity"),
  prepare(target) {
    const slot = styleStack(target.element, "opacity");
    return (value) => slot.set(target, value === undefined ? value : `${clamp(value, 0, 1)}`);
  },
};

const className: Property<string> = {
  actions: true,
  check: (value) => value,
  prepare({ element }) {
    const own = element.getAttribute("class");
    return (value) => {
      const classes = [own, value].filter(Boolean).join(" ");
      if (classes) element.setAttribute("class", classes);
      else element.removeAttribute("class");
    };
  },
};

export const PROPERTIES = {
  className,
  fill: /* @__PURE__ */ paintProperty("fill"),
  stroke: /* @__PURE__ */ paintProperty("stroke"),
  text,
  hidden,
  opacity,
  rotate,
  level,
};

export type PropertyName = keyof typeof PROPERTIES;

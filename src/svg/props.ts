import { numberProp } from "../shared/numbers.js";
import { booleanType, checkProps, type PropTypes } from "../shared/propTypes.js";
import { HAS_ENV, warnOnce } from "../shared/warn.js";
import type { SvgLimits, SvgOptions, SvgRect } from "./types.js";
import { isValidRect, parseViewBox } from "./viewBox.js";

const FLAG_TYPES: PropTypes<Omit<SvgOptions, keyof SvgLimits>> = {
  trusted: booleanType,
  smilAnimation: booleanType,
  cssAnimation: booleanType,
  tiny: booleanType,
};

/** The options without any flag of the wrong type. The string "false" must never make a file trusted. */
export const checkOptions = <Options extends SvgOptions>(options: Options | undefined) =>
  checkProps(options ?? ({} as Options), FLAG_TYPES);

/** A size in pixels, or nothing if it is missing or below 0. */
export const sizeProp = (name: string, value: number | undefined): number | undefined => {
  if (value === 0) return 0;
  const size = numberProp(name, value, 0, 0);
  return size > 0 ? size : undefined;
};

/** A length as CSS takes it. As on an `<img>`, "24" means 24 pixels. */
export const lengthProp = (name: string, value: number | string | undefined) =>
  typeof value === "string" && !/^[\d.]+$/.test(value)
    ? value
    : sizeProp(name, value === undefined ? value : Number(value));

export function viewBoxProp(value: SvgRect | string | undefined): SvgRect | undefined {
  if (value == null) return undefined;
  const viewBox = typeof value === "string" ? parseViewBox(value) : value;
  if (viewBox && isValidRect(viewBox)) return viewBox;
  if (HAS_ENV && process.env.NODE_ENV !== "production") {
    warnOnce("`viewBox` must be four finite numbers, with a width and a height above 0.");
  }
  return undefined;
}

import { resolveLimits } from "../limits.js";
import { readSvg } from "../reader/read.js";
import { followPageScheme } from "../reader/scheme.js";
import { declaredViewBox, formatViewBox, naturalSize } from "../reader/size.js";
import { isValidRect } from "../viewBox.js";
import { longest, smilTimings, type Timing } from "../reader/timing.js";
import { elementsOf } from "../reader/tree.js";
import { localizeUnits } from "../reader/units.js";
import type { SvgOptions, SvgRect, SvgRemoval, SvgSize } from "../types.js";
import { build, type Sanitiser } from "./build.js";
import { cssTimings } from "./cssTiming.js";
import { createElements, measureContent, type Elements } from "./elements.js";
import { hasLayout } from "./shadow.js";
import { createStyles, NO_ANIMATION, TINY, type Styles } from "./styles.js";

/** What a browser gives an image that has no size. */
const FALLBACK_VIEW_BOX = { x: 0, y: 0, width: 300, height: 150 };

/** A parsed file. It is immutable, so any number of renderers can share one. */
export interface Drawing {
  /** This is cloned for each view, and is never mounted itself. */
  template: SVGSVGElement;
  styles: Styles;
  elements: Elements;
  size: SvgSize;
  /** The root's `width` and `height`, as the file has them. */
  lengths: Record<string, string>;
  viewBox: SvgRect;
  timing: Timing;
  hasSmil: boolean;
  hasCssAnimation: boolean;
  /** Whether a rule could start an animation, as one may when a class is added. */
  hasKeyframes: boolean;
  /** Whether it has one look for a light page and another for a dark one. */
  followsScheme: boolean;
  removed: readonly SvgRemoval[];
  /** The length of the file's text, as a measure of the memory that this holds. */
  length: number;
  /** Bitmaps for raster views, by all that they depend on. */
  rasters: Map<string, Promise<string>>;
}

export async function createDrawing(
  content: string | Uint8Array,
  options: SvgOptions,
  sanitiser: Sanitiser | undefined,
): Promise<Drawing> {
  const { root, removed, length } = await readSvg(content, options);
  const all = elementsOf(root);
  localizeUnits(root, all);
  const followsScheme = followPageScheme(all);
  const { template, sheets, purified } = build(root, sanitiser);

  const { tiny, cssAnimation = true } = options;
  const mayAnimate = cssAnimation && sheets.some(({ css }) => /@(-webkit-)?keyframes/i.test(css));
  if (!cssAnimation) sheets.unshift(NO_ANIMATION);
  if (tiny) sheets.unshift(TINY);
  const styles = createStyles(sheets);
  await styles.loadFonts();

  const canMeasure = hasLayout(template);
  const css =
    mayAnimate && canMeasure ? cssTimings(template, styles, resolveLimits(options), length) : [];
  let viewBox = declaredViewBox(root);
  if (!viewBox) {
    template.removeAttribute("viewBox");
    const bounds = canMeasure && measureContent(template, styles);
    viewBox = bounds && isValidRect(bounds) ? bounds : FALLBACK_VIEW_BOX;
  }
  template.setAttribute("viewBox", formatViewBox(viewBox));

  const smil = smilTimings(all);

  const { width = "", height = "" } = root.attributes;
  return {
    template,
    styles,
    elements: createElements(template, styles, sheets.length + smil.length > 0),
    size: naturalSize(root, viewBox),
    lengths: { width, height },
    viewBox,
    timing: longest([...smil, ...css]),
    hasSmil: smil.length > 0,
    hasCssAnimation: css.length > 0,
    hasKeyframes: mayAnimate,
    followsScheme: followsScheme || styles.asksForScheme,
    removed: Object.freeze([...removed, ...purified]),
    length,
    rasters: new Map(),
  };
}

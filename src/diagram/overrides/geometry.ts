import { clamp } from "../../shared/numbers.js";
import { warnOnce } from "../../shared/warn.js";
import { screenMatrix } from "../../svg/dom/bounds.js";
import { createSvg, forceStyle } from "../../svg/dom/build.js";
import { hasLayout } from "../../svg/dom/shadow.js";
import { boundsIn, styleOf, whileShown } from "../layout/measure.js";
import { centerOf } from "../layout/rects.js";
import type { Target, Property } from "./target.js";
import { styleStack } from "./overrideStack.js";

export const finite =
  (property: string) =>
  (value: number, { name }: Target) => {
    if (Number.isFinite(value)) return value;
    if (process.env.NODE_ENV !== "production") {
      warnOnce(`The \`${property}\` of "${name}" must be a finite number, but is ${value}.`);
    }
    return undefined;
  };

const wrappers = /* @__PURE__ */ new WeakMap<Element, SVGGraphicsElement>();

/** Engines disagree on the coordinates of a `use` and of an inner `svg`, but not on a group's. */
function wrap({ element }: Target): void {
  if (!/^(use|svg)$/.test(element.localName) || wrappers.has(element)) return;
  const wrapper = createSvg(element, "g");
  element.replaceWith(wrapper);
  wrapper.append(element);
  wrappers.set(element, wrapper);
}

/** The element to turn or to clip. A piece of a label moves only with the whole label. */
const bodyOf = ({ element }: Target) =>
  wrappers.get(element) ??
  element.closest<SVGGraphicsElement>("text, foreignObject") ??
  (element as SVGGraphicsElement);

const probes = /* @__PURE__ */ new WeakMap<Element, SVGGraphicsElement>();

/** Firefox leaves an inner svg's viewBox out of its matrix, but not out of a child's. */
function addProbe(target: Target): void {
  const parent = bodyOf(target).parentElement as Element;
  if (parent.localName !== "svg" || parent === target.svg || probes.has(parent)) return;
  probes.set(parent, parent.appendChild(createSvg(parent, "g")));
}

/** Where a part's centre is from its transform's origin, in its parent's coordinates. */
function measurePivot(body: SVGGraphicsElement) {
  const holder = body.parentNode as SVGGraphicsElement;
  const parent = probes.get(holder) ?? holder;
  const bounds = boundsIn(parent, body);
  if (!bounds) return undefined;
  const { transformOrigin, transformBox } = styleOf(body);
  const [originX = 0, originY = 0] = transformOrigin.split(" ").map(parseFloat);
  const corner = transformBox === "view-box" ? { x: 0, y: 0 } : body.getBBox();
  const center = centerOf(bounds);
  const { a, b, c, d } = screenMatrix(parent);
  const isMirrored = a * d < b * c;
  return { x: center.x - corner.x - originX, y: center.y - corner.y - originY, isMirrored };
}

/** By CSS's `rotate` and `translate`, which add to a transform, even to one that is animated. */
export const rotate: Property<number> = {
  actions: true,
  check: finite("rotate"),
  arrange(target) {
    wrap(target);
    addProbe(target);
  },
  prepare(target) {
    const body = bodyOf(target);
    const pivot = hasLayout(target.svg) && whileShown(target.element, () => measurePivot(body));
    const { x, y, isMirrored } = pivot || { x: 0, y: 0, isMirrored: false };
    const [turn, shift] = [styleStack(body, "rotate"), styleStack(body, "translate")];
    return (degrees) => {
      if (degrees === undefined) {
        turn.set(target, undefined);
        shift.set(target, undefined);
        return;
      }
      const angle = isMirrored ? -degrees : degrees;
      const [sin, cos] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
      turn.set(target, `${angle}deg`);
      // This takes the centre back to where it was.
      shift.set(target, `${x - x * cos + y * sin}px ${y - x * sin - y * cos}px`);
    };
  },
};

/** From a square of side 1 around a part, upright in the picture, to the part's own coordinates. */
function measureSquare(body: SVGGraphicsElement, svg: SVGSVGElement): DOMMatrix | undefined {
  const bounds = boundsIn(svg, body);
  if (!bounds) return undefined;
  const fromPicture = screenMatrix(body).inverse().multiply(screenMatrix(svg));
  // A straight line has no width or no height, and still has a stroke to show.
  const [width, height] = [Math.max(bounds.width, bounds.height), bounds.height || bounds.width];
  return fromPicture.translate(bounds.x, bounds.y).scale(width, height);
}

/** How far the clip reaches beyond the square, for strokes and markers. */
const REACH = 10;

export const level: Property<number> = {
  check: finite("level"),
  arrange: wrap,
  prepare(target) {
    const { svg, copies } = target;
    const body = bodyOf(target);
    const square = hasLayout(svg) && whileShown(target.element, () => measureSquare(body, svg));
    const clip = createSvg(svg, "clipPath");
    const size = `${2 * REACH + 1}`;
    const opening = createSvg(svg, "rect", { x: `${-REACH}`, width: size, height: size });
    const { a, b, c, d, e, f } = square || { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };
    if (Number.isFinite(a)) opening.setAttribute("transform", `matrix(${[a, b, c, d, e, f]})`);
    // A clip's own clip cuts it further, so the one that the file gave the part still holds.
    forceStyle(clip, { "clip-path": styleOf(body).clipPath || "none" });
    clip.append(opening);
    const slot = styleStack(body, "clip-path");
    let reference: string | undefined;

    return (value) => {
      if (value === undefined) {
        slot.set(target, undefined);
        clip.remove();
        reference = undefined;
        return;
      }
      let top = 1 - clamp(value, 0, 1);
      // Full or empty, the stroke is shown or hidden with the rest.
      if (value >= 1) top = -REACH;
      if (value <= 0) top = REACH;
      opening.setAttribute("y", `${top}`);
      reference ??= `url(#${copies.define(clip)})`;
      slot.set(target, reference);
    };
  },
};

// `rotate`, `spin`, `translateX` and `translateY` become one CSS transform. It is composed in the
// drawing's coordinates, so a part moves the same way on screen whatever its groups do to it.
import { ANIMATION_ELEMENTS } from "../../svg/reader/tree.js";
import type { Geometry } from "../layout/drawnGeometry.js";
import { styleOf } from "../layout/measure.js";
import { centerOf, union, type Point } from "../layout/rects.js";
import { createLoop } from "../motion/loop.js";
import type { Values } from "../values.js";
import { styleStack, styleSwitch } from "./overrideStack.js";
import { bodyOf, needsWrapper, wrap, wrappers, type Property, type Target } from "./target.js";

const INPUTS = ["rotate", "spin", "translateX", "translateY"] as const;

/** A transform of ours on the element itself would replace an animated one. */
function mayAnimate(body: Element, { context: { picture, appCss } }: Target): boolean {
  const { hasSmil, hasKeyframes } = picture.drawing;
  if (hasSmil && [...body.children].some(({ localName }) => ANIMATION_ELEMENTS.has(localName))) {
    return true;
  }
  return (hasKeyframes || appCss.text() !== "") && !/^(none)?$/.test(styleOf(body).animationName);
}

function formatMatrix({ a, b, c, d, e, f }: DOMMatrix): string {
  const isTranslation = Math.hypot(a - 1, b, c, d - 1) < 1e-7;
  // A translation is cheaper to animate than a matrix.
  return isTranslation ? `translate(${e}px, ${f}px)` : `matrix(${[a, b, c, d, e, f]})`;
}

function centerOfPart(name: string, { context }: Target): Point | undefined {
  const geometries = context.find(name).flatMap((element) => context.geometry.of(element) ?? []);
  const bounds = union(geometries.map((geometry) => geometry.bounds));
  return geometries.length > 1 && bounds ? centerOf(bounds) : geometries[0]?.center;
}

function pivotOf({ bounds, center }: Geometry, pivot: Values["pivot"]): Point {
  if (typeof pivot !== "object") return center;
  return { x: bounds.x + bounds.width * pivot[0], y: bounds.y + bounds.height * pivot[1] };
}

export const transform: Property = {
  inputs: [...INPUTS, "pivot", "playback"],
  isActive: (values) => INPUTS.some((name) => values[name] !== undefined),
  prepareKey: ({ pivot }) => (typeof pivot === "string" ? pivot : undefined),
  layoutKey: ({ rotate, translateX, translateY, pivot }) =>
    `${rotate} ${translateX} ${translateY} ${pivot}`,
  arrange(target) {
    const body = bodyOf(target);
    if (needsWrapper(body) || mayAnimate(body, target)) wrap(body);
  },
  prepare(target, { pivot: pivotName }, phases) {
    const body = bodyOf(target);
    const geometry = target.context.geometry.of(body);
    if (!geometry) return () => {};
    const namedPivot = typeof pivotName === "string" ? centerOfPart(pivotName, target) : undefined;
    const moved = wrappers.get(body) ?? body;
    const toDrawing = moved === body ? geometry.matrix : geometry.parentMatrix;
    const toParent = geometry.parentMatrix.inverse();

    const stack = styleStack(moved, "transform");
    const owner = { ...target };
    const animatedOwner = { ...target, isAnimated: true };
    const origin = { "transform-origin": "0 0", "transform-box": "view-box" };
    // The measured matrix already includes the file's individual transform properties.
    const resets = { ...origin, translate: "none", rotate: "none", scale: "none" };
    const reset = styleSwitch(owner, moved, resets);
    const loop = createLoop(moved, "transform", phases);
    const setCue = target.context.cueFor(body);

    return (values) => {
      reset(values !== undefined);
      const { x, y } = namedPivot ?? pivotOf(geometry, values?.pivot);
      // `|| 0` also covers NaN: with no data, the part stays where it was drawn.
      const after = toParent.translate(
        x + (values?.translateX || 0),
        y + (values?.translateY || 0),
      );
      const before = new DOMMatrix().translate(-x, -y).multiply(toDrawing);
      const turned = (degrees: number) =>
        `${formatMatrix(after)} rotate(${(values?.rotate || 0) + degrees}deg) ${formatMatrix(before)}`;

      const spin = values?.spin;
      const spins = spin !== undefined && !Number.isNaN(spin);
      stack.set(owner, values && !spins ? turned(0) : undefined);
      stack.set(animatedOwner, spins ? turned(0) : undefined);
      if (spins) loop.run(turned(0), turned(360), values?.playback === "running" ? spin : 0);
      else loop.cancel();
      if (!spin || values?.playback !== "reduced") setCue(undefined);
      else setCue(spin > 0 ? "clockwise" : "anticlockwise");
    };
  },
};

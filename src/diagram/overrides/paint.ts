import { warnOnce } from "../../shared/warn.js";
import { isText, textNodesIn } from "../../svg/dom/names.js";
import { styleOf } from "../layout/measure.js";
import { FROM_USE } from "./symbolCopies.js";
import { drawnChildren, isLabel, type Target, type Property } from "./target.js";
import { styleStack, styleSwitch } from "./overrideStack.js";

type Paint = "fill" | "stroke";

const SHAPE = /^(path|rect|circle|ellipse|line|polygon|polyline)$/;
const LOCAL_REFERENCE = /^url\(#[\w.-]+\)$/;
const MAY_FETCH = /url\(|\\/i;
const MAX_REMEMBERED = 1000;

const checked = /* @__PURE__ */ new Map<string, string | undefined>();

/** A test's DOM may be unable to say, and loads nothing. */
const isSupported = (paint: string) => globalThis.CSS?.supports?.("fill", paint) ?? true;

function safePaint(value: string): string | undefined {
  if (LOCAL_REFERENCE.test(value)) return value;
  if (MAY_FETCH.test(value) || !isSupported(value)) return undefined;
  // A variable could hold a URL, but `light-dark` takes nothing but colours.
  const onlyColor = `light-dark(${value}, ${value})`;
  return /var\(/i.test(value) && isSupported("light-dark(red, red)") ? onlyColor : value;
}

function checkPaint(paint: Paint, value: string, { name }: Target): string | undefined {
  if (checked.size > MAX_REMEMBERED) checked.clear();
  if (!checked.has(value)) checked.set(value, safePaint(String(value)));
  const safe = checked.get(value);
  if (process.env.NODE_ENV !== "production" && safe === undefined) {
    warnOnce(`The \`${paint}\` of "${name}" must be a CSS colour, or url(#id).`);
  }
  return safe;
}

/** What takes a part's paint: its shapes or, if it has none, its words. */
function findPainted({ element: root, copies }: Target, paint: Paint): Element[] {
  const shapes: Element[] = [];
  const words: Element[] = [];
  let hasShapes = false;

  function isNone(element: Element, useIsNone: boolean): boolean {
    if (styleStack(element, paint).isOverridden()) return false;
    const value = styleOf(element).getPropertyValue(paint) || element.getAttribute(paint);
    return value === FROM_USE ? useIsNone : value === "none";
  }

  function visit(element: Element, useIsNone: boolean): void {
    if (element.localName === "image") {
      hasShapes = true;
    } else if (SHAPE.test(element.localName)) {
      hasShapes = true;
      if (!isNone(element, useIsNone)) shapes.push(element);
    } else if (isText(element)) {
      if (!isNone(element, useIsNone)) words.push(element);
    } else if (isLabel(element)) {
      const holders = textNodesIn(element).flatMap((node) => node.parentElement ?? []);
      if (paint === "fill") words.push(...holders);
      return;
    }
    const handsDownNone = element.localName === "use" ? isNone(element, useIsNone) : useIsNone;
    for (const child of drawnChildren(element, copies)) visit(child, handsDownNone);
  }

  visit(root, false);
  return hasShapes ? shapes : words;
}

export const paintProperty = (paint: Paint): Property<string> => ({
  check: (value, target) => checkPaint(paint, value, target),
  arrange: ({ element, copies }) => copies.separateWithin(element),
  prepare(target) {
    const slots = findPainted(target, paint).map((element) => {
      const isHtml = !("ownerSVGElement" in element);
      return styleStack(element, isHtml ? "color" : paint);
    });
    // Designers leave a lamp that is off fully transparent, and then no colour would show.
    const opacity = `${paint}-opacity`;
    const isClear =
      SHAPE.test(target.element.localName) &&
      (styleStack(target.element, opacity).isOverridden() ||
        styleOf(target.element).getPropertyValue(opacity) === "0");
    const reveal = isClear ? styleSwitch(target, target.element, { [opacity]: "1" }) : undefined;
    return (value) => {
      for (const slot of slots) slot.set(target, value);
      reveal?.(value !== undefined);
    };
  },
});

// An SVG in an `<img>` cannot seek. So a live copy seeks, and its animated values are made static.
import { ANIMATION_ELEMENTS, fragmentOf } from "../reader/tree.js";
import { innerMatrix, screenMatrix } from "./bounds.js";
import { forceStyle } from "./build.js";

type Reflection = Partial<Record<"baseVal" | "animVal", unknown>>;

/** Attributes whose DOM properties have other names. */
const PROPERTIES = /* @__PURE__ */ new Map([
  ["class", ["className"]],
  ["in", ["in1"]],
  ["orient", ["orientAngle"]],
  ["baseFrequency", ["baseFrequencyX", "baseFrequencyY"]],
  ["order", ["orderX", "orderY"]],
  ["radius", ["radiusX", "radiusY"]],
  ["stdDeviation", ["stdDeviationX", "stdDeviationY"]],
]);

const SLOW_SECONDS = 1_000_000;

const formatMatrix = ({ a, b, c, d, e, f }: DOMMatrix) => `matrix(${[a, b, c, d, e, f]})`;

function format(value: unknown): string {
  if (!value || typeof value !== "object") return String(value);
  if ("numberOfItems" in value) return Array.from(value as SVGNumberList, format).join(" ");
  if (value instanceof SVGTransform) return formatMatrix(value.matrix);
  if (value instanceof SVGPreserveAspectRatio) return `${value.align} ${value.meetOrSlice}`;
  const { valueAsString, value: number, x, y, width, height } = value as Record<string, unknown>;
  return String(valueAsString ?? number ?? [x, y, width, height].join(" ").trim());
}

/** An attribute's value as the DOM has it, or nothing for one that only CSS knows. */
function reflect(element: Element, name: string, which: keyof Reflection): string | undefined {
  if (name === "points" && "animatedPoints" in element) {
    return format(Reflect.get(element, which === "animVal" ? "animatedPoints" : "points"));
  }
  const values = (PROPERTIES.get(name) ?? [name])
    .map((property) => (Reflect.get(element, property) as Reflection | undefined)?.[which])
    .filter((value) => value !== undefined);
  return values.length > 0 ? values.map(format).join(" ") : undefined;
}

/** The DOM gives a keyword as a number, so look for it among the values that the animation names. */
function toKeyword(value: string, name: string, target: Element, animation: Element): string {
  const probe = target.ownerDocument.createElementNS(target.namespaceURI, target.localName);
  const candidates = ["values", "from", "to"].flatMap(
    (list) => animation.getAttribute(list)?.split(";") ?? [],
  );
  const match = candidates.find((candidate) => {
    probe.setAttribute(name, candidate.trim());
    return reflect(probe, name, "baseVal") === value;
  });
  return match?.trim() ?? value;
}

/** How far through its simple duration an animation is, from 0 to 1, if it has any effect. */
function progressOf(animation: SVGAnimationElement, seconds: number): number | undefined {
  try {
    const elapsed = seconds - animation.getStartTime();
    if (elapsed < 0) return undefined;
    return animation.hasAttribute("dur") ? (elapsed / animation.getSimpleDuration()) % 1 : 0;
  } catch {
    // It has no interval now or to come: it is over, or it waits for an event.
    const hasRun = parseFloat(animation.getAttribute("begin") ?? "0") <= seconds;
    return hasRun && animation.getAttribute("fill") === "freeze" ? 1 - 1e-6 : undefined;
  }
}

/**
 * Only Chromium tells a script an animated path's shape. For the others, the animation itself goes
 * into the image, wound forward and slowed to a standstill.
 */
function frozenAnimationFor(animation: SVGAnimationElement, time: number): Element | undefined {
  const progress = progressOf(animation, time / 1000);
  if (progress === undefined) return undefined;
  const copy = animation.cloneNode() as Element;
  for (const name of ["href", "end", "max", "repeatCount", "repeatDur"]) copy.removeAttribute(name);
  copy.setAttribute("dur", `${SLOW_SECONDS}s`);
  copy.setAttribute("begin", `${(-progress * SLOW_SECONDS).toFixed(3)}s`);
  copy.setAttribute("fill", "freeze");
  return copy;
}

/** Reads an animation's present effect. The result writes it, once the animations are gone. */
function capture(animation: Element, target: SVGElement, time: number): () => void {
  if (animation.localName === "animateMotion") {
    if (!(target instanceof SVGGraphicsElement) || !target.parentElement) return () => {};
    const matrix = innerMatrix(target.parentElement).inverse().multiply(screenMatrix(target));
    const transform = formatMatrix(matrix);
    return () =>
      forceStyle(target, { transform, "transform-origin": "0 0", "transform-box": "view-box" });
  }

  const name = animation.getAttribute("attributeName") ?? "";
  const value = reflect(target, name, "animVal");
  if (value !== undefined) {
    if (value === reflect(target, name, "baseVal")) return () => {};
    const text = toKeyword(value, name, target, animation);
    return () => target.setAttribute(name, text);
  }

  const computed = () => getComputedStyle(target).getPropertyValue(name);
  const animated = computed();
  const frozenAnimation =
    name === "d" ? frozenAnimationFor(animation as SVGAnimationElement, time) : undefined;
  return () => {
    // Writing a value that is only inherited would stop a `use` from passing down its own.
    if (computed() !== animated) forceStyle(target, { [name]: animated });
    else if (frozenAnimation) target.append(frozenAnimation);
  };
}

/** Replaces the SMIL animations of a laid-out drawing by their effect at `time` milliseconds. */
export function freezeSmil(svg: SVGSVGElement, time: number): void {
  svg.pauseAnimations();
  svg.setCurrentTime(time / 1000);
  const scope = svg.getRootNode() as ShadowRoot;
  const animations = [...svg.querySelectorAll([...ANIMATION_ELEMENTS].join())];
  const writes = new Map<Element, (() => void)[]>();
  for (const animation of animations) {
    const id = fragmentOf(animation.getAttribute("href"));
    const target = id ? scope.getElementById(id) : animation.parentElement;
    if (!(target instanceof SVGElement)) continue;
    if (!writes.has(target)) writes.set(target, []);
    writes.get(target)?.push(capture(animation, target, time));
  }
  for (const animation of animations) animation.remove();
  // Ancestors first, so that each element knows what it inherits.
  for (const element of scope.querySelectorAll("*")) {
    writes.get(element)?.forEach((write) => write());
  }
}

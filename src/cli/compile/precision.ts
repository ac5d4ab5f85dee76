import { parseViewBox } from "../../svg/viewBox.js";
import type { TreeElement } from "../../svg/reader/tree.js";

const SIGNIFICANT_DIGITS = 5;
/** A drawing that lies this many times its size from the origin, as a map does, needs every digit. */
const FAR = 1000;
const MAX_DECIMALS = 10;

const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi;
/** An arc's two flags need nothing between them and the next number. */
const ARC = /(?:[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?[\s,]*){3}[01][\s,]*[01][\s,]*/iy;
/** How many numbers each command takes. */
const ARGUMENTS: Record<string, number> = { m: 2, l: 2, t: 2, s: 4, q: 4, c: 6, h: 1, v: 1, a: 2 };

const numbersIn = (text: string) => (text.match(NUMBER) ?? []).map(Number);

/** The end points of arcs, without their radii, angles and flags. */
function arcEnds(text: string): number[] {
  const ends: number[] = [];
  const coordinate = new RegExp(`(${NUMBER.source})[\\s,]*`, "iy");
  for (ARC.lastIndex = 0; ARC.test(text); ARC.lastIndex = coordinate.lastIndex) {
    coordinate.lastIndex = ARC.lastIndex;
    const [x, y] = [coordinate.exec(text), coordinate.exec(text)];
    if (!x || !y) break;
    ends.push(Number(x[1]), Number(y[1]));
  }
  return ends;
}

/** How far apart the points of a path are, and how far from the origin. */
function measurePath(d: string): { size: number; distance: number } {
  const axes = [0, 1].map(() => ({ at: 0, start: 0, min: Infinity, max: -Infinity }));
  for (const [, letter = "", text = ""] of d.matchAll(/([mltsqchvaz])([^mltsqchvaz]*)/gi)) {
    const command = letter.toLowerCase();
    const count = ARGUMENTS[command] ?? 1;
    if (command === "z") for (const axis of axes) axis.at = axis.start;
    const numbers = command === "a" ? arcEnds(text.trimStart()) : numbersIn(text);
    numbers.forEach((number, index) => {
      const axis = axes[count === 1 ? "hv".indexOf(command) : index % 2];
      if (!axis) return;
      const place = letter === command ? axis.at + number : number;
      axis.min = Math.min(axis.min, place);
      axis.max = Math.max(axis.max, place);
      if (index % count >= count - 2) axis.at = place;
      if (command === "m" && index < 2) axis.start = place;
    });
  }
  return {
    size: Math.max(0, ...axes.map(({ min, max }) => max - min)),
    distance: Math.max(0, ...axes.flatMap(({ min, max }) => [-min, max])),
  };
}

/** The size and the distance of an element's path or view. */
function measure({ attributes }: TreeElement) {
  const view = parseViewBox(attributes.viewBox);
  if (!view) return measurePath(attributes.d ?? "");
  const distance = Math.max(Math.abs(view.x), Math.abs(view.y));
  return { size: Math.max(view.width, view.height), distance };
}

function isFarOrTiny(element: TreeElement): boolean {
  const { size, distance } = measure(element);
  return size > 0 && (distance > FAR * size || size < 10 ** (SIGNIFICANT_DIGITS - MAX_DECIMALS));
}

/** Returns a test for the paths that rounding, or summing relative coordinates, would distort. */
export function isTooFine(elements: TreeElement[]): (element: TreeElement) => boolean {
  const hasFineView = elements.some(
    (element) => element.attributes.viewBox && isFarOrTiny(element),
  );
  return (element) => "d" in element.attributes && (hasFineView || isFarOrTiny(element));
}

/** The most that an element's transform magnifies. */
function magnificationOf({ attributes }: TreeElement): number {
  const steps = `${attributes.transform};${attributes.style}`.matchAll(/(scale|matrix)\(([^)]*)/g);
  const factors = Array.from(steps, ([, , list = ""]) => numbersIn(list).slice(0, 4).map(Math.abs));
  return factors.reduce((product, step) => product * Math.max(1, ...step), 1);
}

/** Enough decimals for the smallest path, which may well be scaled up to fill the picture. */
export function precisionFor(elements: TreeElement[]): number {
  const magnification = elements.reduce((max, one) => Math.max(max, magnificationOf(one)), 1);
  let smallest = Infinity;
  for (const element of elements) {
    const { size } = measure(element);
    const seen = element.attributes.viewBox ? size / magnification : size;
    if (seen > 0) smallest = Math.min(smallest, seen);
  }
  return Math.min(MAX_DECIMALS, Math.max(2, SIGNIFICANT_DIGITS - Math.ceil(Math.log10(smallest))));
}

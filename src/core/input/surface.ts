import { isInTopLayer } from "../../shared/topLayer.js";

/** A place in an element, seen as the element sees it, however its ancestors turn or scale it. */
export interface SurfacePoint {
  /** As fractions of the element's box. Outside the box they leave 0..1. */
  x: number;
  y: number;
  /** The box's size, in the element's own px. */
  width: number;
  height: number;
}

/** The linear part of a transform. */
type Turn = Pick<DOMMatrixReadOnly, "a" | "b" | "c" | "d">;

const UNTURNED: Turn = { a: 1, b: 0, c: 0, d: 1 };

const isSet = (value: string | undefined): value is string => !!value && value !== "none";

/** The `rotate` property is an angle, after an axis that is a letter, a vector or left out. */
function rotation(value: string): string {
  const words = value.split(" ");
  if (words.length === 2) return `rotate${words[0]}(${words[1]})`;
  return words.length === 4 ? `rotate3d(${words.join()})` : `rotate(${value})`;
}

function transformOf(style: CSSStyleDeclaration): string {
  const [rotate, scale, transform] = ["rotate", "scale", "transform"].map((name) =>
    style.getPropertyValue(name),
  );
  return [
    isSet(rotate) ? rotation(rotate) : "",
    isSet(scale) ? `scale(${scale.split(" ").slice(0, 2).join()})` : "",
    isSet(transform) ? transform : "",
  ].join(" ");
}

function parentOf(element: Element): Element | undefined {
  // The top layer is out of reach of its ancestors' transforms.
  if (isInTopLayer(element)) return undefined;
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
}

/** The element's own transform is left out: a knob that is drawn by turning it must not chase itself. */
function turnOf(element: Element): Turn {
  // A fake DOM has no real matrices, and no layout for them to change.
  if (typeof DOMMatrix === "undefined" || element.getBoundingClientRect().width === 0) {
    return UNTURNED;
  }
  let transforms = "";
  for (let above = parentOf(element); above; above = parentOf(above)) {
    transforms = `${transformOf(getComputedStyle(above))} ${transforms}`;
  }
  return transforms.trim() === "" ? UNTURNED : new DOMMatrix(transforms);
}

/** The size of the box that, once turned, has these bounds on screen. */
function sizeWithin(bounds: DOMRect, element: Element, turn: Turn): [number, number] {
  const [a, b, c, d] = [Math.abs(turn.a), Math.abs(turn.b), Math.abs(turn.c), Math.abs(turn.d)];
  const determinant = a * d - b * c;
  // Near 45 degrees, boxes of any shape have the same bounds.
  if (Math.abs(determinant) < 0.2 * (a * d + b * c)) {
    return [element.clientWidth, element.clientHeight];
  }
  return [
    (d * bounds.width - c * bounds.height) / determinant,
    (a * bounds.height - b * bounds.width) / determinant,
  ];
}

export type Surface = ReturnType<typeof surfaceOf>;

/** Maps the screen onto an element. Each point measures the box anew, since it may have moved. */
export function surfaceOf(element: Element) {
  const turn = turnOf(element);
  const { a, b, c, d } = turn;

  /** A distance on screen, along the element's own axes and in its own px. */
  const toOwnAxes = (right: number, down: number): [number, number] => [
    (d * right - c * down) / (a * d - b * c),
    (a * down - b * right) / (a * d - b * c),
  ];

  function pointAt({ clientX, clientY }: { clientX: number; clientY: number }): SurfacePoint {
    const bounds = element.getBoundingClientRect();
    const [width, height] = sizeWithin(bounds, element, turn);
    const [right, down] = toOwnAxes(
      clientX - (bounds.left + bounds.width / 2),
      clientY - (bounds.top + bounds.height / 2),
    );
    return { x: (right + width / 2) / width, y: (down + height / 2) / height, width, height };
  }

  return { pointAt, toOwnAxes };
}

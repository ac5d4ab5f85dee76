import { createSvg, forceStyle } from "../../svg/dom/build.js";
import { DATA_NAMES, hasNoData } from "../values.js";
import { prepareArrowheads } from "./arrowheads.js";
import { fileStyle, styleStack, styleSwitch, type Owner } from "./overrideStack.js";
import { contentOf, hasFill, hasStroke, LAYERS, separateUses } from "./target.js";
import type { Paint, Painted, PictureContext, Property, Target } from "./target.js";

/** A grey that shows on light and dark drawings alike. */
const NO_DATA_COLOR = "var(--knurl-tick, #828b99)";
const HATCH_STRIPES = 12;

type PaintWriter = (paint: string | undefined) => void;

function paintWriter(owner: Owner, items: Painted[], paint: Paint): PaintWriter {
  const stacks = items
    .filter((item) => item[paint] !== "none")
    .map(({ element }) => styleStack(element, "ownerSVGElement" in element ? paint : "color"));
  return (value) => {
    for (const stack of stacks) stack.set(owner, value);
  };
}

/** Paints a target's shapes or, if it is only a label, its words. */
function preparePaint(target: Target, paint: Paint): PaintWriter {
  if (target.element.localName === "stop" && paint === "fill") {
    return (value) => styleStack(target.element, "stop-color").set(target, value);
  }
  const { shapes, words, images } = contentOf(target);
  // draw.io puts an unpainted rectangle behind each text cell.
  const isOnlyLabel = images.length === 0 && !shapes.some((one) => hasFill(one) || hasStroke(one));
  const write = paintWriter(target, isOnlyLabel ? words : shapes, paint);
  // Designers leave a lamp that is off fully transparent, and then no colour would show.
  const opacity = `${paint}-opacity`;
  const isClear =
    shapes[0]?.element === target.element && fileStyle(target.element, opacity) === "0";
  const reveal = isClear ? styleSwitch(target, target.element, { [opacity]: "1" }) : undefined;
  const writeArrowheads = paint === "stroke" ? prepareArrowheads(target, shapes) : undefined;
  return (value) => {
    write(value);
    reveal?.(value !== undefined);
    writeArrowheads?.(value);
  };
}

const paintProperty = (
  name: Paint | "textColor",
  prepare: (target: Target) => PaintWriter,
): Property => ({
  inputs: [name],
  isActive: (values) => values[name] !== undefined,
  arrange: separateUses,
  prepare(target) {
    const write = prepare(target);
    return (values) => write(values?.[name]);
  },
});

export const fill = paintProperty("fill", (target) => preparePaint(target, "fill"));
export const stroke = paintProperty("stroke", (target) => preparePaint(target, "stroke"));
export const textColor = paintProperty("textColor", (target) =>
  paintWriter({ ...target, layer: LAYERS.specific }, contentOf(target).words, "fill"),
);

export const strokeWidth: Property = {
  inputs: ["strokeWidth"],
  isActive: (values) => values.strokeWidth !== undefined,
  arrange: separateUses,
  prepare(target) {
    const lines = contentOf(target).shapes.filter(hasStroke);
    const stacks = lines.map(({ element }) => styleStack(element, "stroke-width"));
    return (values) => {
      for (const stack of stacks) stack.set(target, values && `${values.strokeWidth}px`);
    };
  },
};

const hatches = /* @__PURE__ */ new WeakMap<Element, string>();

/** Grey diagonal stripes. They are a gradient, which scales to each shape without measuring it. */
export function hatchPaint({ picture: { svg }, copies }: PictureContext): string {
  const known = hatches.get(svg);
  if (known) return known;
  const gradient = createSvg(svg, "linearGradient", { x2: "1", y2: "1" });
  for (let band = 0; band < 2 * HATCH_STRIPES; band++) {
    for (const edge of [band, band + 1]) {
      const stop = createSvg(svg, "stop", { offset: `${edge / (2 * HATCH_STRIPES)}` });
      forceStyle(stop, { "stop-color": NO_DATA_COLOR, "stop-opacity": band % 2 ? "0.06" : "0.4" });
      gradient.append(stop);
    }
  }
  const paint = `url(#${copies.define(gradient)})`;
  hatches.set(svg, paint);
  return paint;
}

/** A part with no data has hatched fills, dashed grey lines and grey words. */
export const noData: Property = {
  inputs: DATA_NAMES,
  isActive: hasNoData,
  arrange: separateUses,
  prepare(target) {
    const owner = { ...target, layer: LAYERS.noData };
    const { shapes, words, images } = contentOf(target);
    const hatch = paintWriter(owner, shapes, "fill");
    const greys = [paintWriter(owner, shapes, "stroke"), paintWriter(owner, words, "fill")];
    const switches = [
      ...shapes.filter(hasStroke).map(({ element }) => {
        const width = parseFloat(fileStyle(element, "stroke-width")) || 1;
        return styleSwitch(owner, element, { "stroke-dasharray": `${width} ${2 * width}` });
      }),
      ...shapes.map(({ element }) => styleSwitch(owner, element, { "fill-opacity": "1" })),
      ...images.map((image) => styleSwitch(owner, image, { filter: "grayscale(1) opacity(0.3)" })),
    ];
    // Other overrides read these later, and must get the file's values.
    for (const { element } of shapes) {
      for (const property of ["stroke-dasharray", "fill-opacity"]) fileStyle(element, property);
    }
    return (values) => {
      hatch(values && hatchPaint(target.context));
      for (const write of greys) write(values && NO_DATA_COLOR);
      for (const turn of switches) turn(values !== undefined);
    };
  },
};

import type { ReactNode, SVGProps } from "react";
import { lineBetween, pointAt } from "../../core/scale/straightPoints.js";
import { flag } from "../../shared/flag.js";
import { itemState, renderOverlay, renderPart, renderRolePart } from "../../shared/parts.js";
import { accent, surface, text, track } from "../../theme/paints.js";
import { StaticLayer } from "../common/StaticLayer.js";
import { arrowAt, scaleLabelProps, tickProps } from "../common/StraightFace.js";
import { THUMB_RADIUS } from "./geometry.js";
import type { SliderParts, SliderState } from "./parts.js";

interface Extras {
  /** The static layout. It keeps its identity until the range or the size changes. */
  layout: object;
  svgProps: SVGProps<SVGSVGElement>;
  /** For each thumb, the props of the element that has the role. A static slider has none. */
  handles?: object[];
  probe?: ReactNode;
  isPending?: boolean;
  /** On a page, the stylesheet sets this from the theme. */
  thumbRadius?: number;
}

/** The svg is as long as the track and this many px across. Its scale overflows it. */
export const BREADTH = 24;
export const TRACK_WIDTH = 4;
const MIDDLE = BREADTH / 2;
/** Where ticks start, and where minor and major ones end. */
const TICKS = { from: 22, minor: 26, major: 28 };

function ticks(slider: SliderState, parts: SliderParts) {
  const lines = [
    ...slider.ticks.map((fraction) => ({ fraction, major: slider.majorTicks.includes(fraction) })),
    ...slider.marks.map(({ fraction }) => ({ fraction, major: true })),
  ];
  return lines.map((line, index) => {
    const props = tickProps(
      slider.vertical,
      line.fraction,
      TICKS.from,
      line.major ? TICKS.major : TICKS.minor,
    );
    return renderPart(
      "line",
      parts.tick,
      { className: "knurl-slider-tick", ...props },
      itemState(parts.tick, slider, line),
      index,
    );
  });
}

function labels(slider: SliderState, parts: SliderParts) {
  return slider.labels.map((label, index) => {
    const name = label.isMark ? "mark" : "tick-label";
    const props = scaleLabelProps(
      slider,
      label,
      slider.vertical ? BREADTH + 8 : BREADTH + 4,
      THUMB_RADIUS,
    );
    return (
      <g key={index} data-scale-value={label.value}>
        {renderPart(
          "text",
          parts[name],
          { className: `knurl-slider-${name}`, ...props },
          itemState(parts[name], slider, { label }),
        )}
      </g>
    );
  });
}

/** Each thumb is an invisible handle, which is the 24 px target and the focus ring, and a circle. */
function thumbs(
  slider: SliderState,
  parts: SliderParts,
  handles: object[] | undefined,
  radius: number,
) {
  return slider.thumbs.flatMap((thumb, index) => {
    const { x, y } = pointAt(slider.vertical, thumb.fraction, MIDDLE);
    const { value, fraction, text, dragging } = thumb;
    const own = { value, fraction, text, dragging, index, x, y };
    const handle = {
      ...handles?.[index],
      className: "knurl-slider-handle",
      "data-dragging": flag(thumb.dragging),
      cx: x,
      cy: y,
      r: MIDDLE,
      fill: "none",
    };
    const circle = {
      className: "knurl-slider-thumb",
      cx: x,
      cy: y,
      r: radius - 1,
      fill: surface,
      stroke: accent,
      strokeWidth: 2,
    };
    return [
      handles &&
        renderRolePart(
          "circle",
          parts.handle,
          handle,
          itemState(parts.handle, slider, own),
          `handle ${index}`,
        ),
      renderPart(
        "circle",
        parts.thumb,
        circle,
        itemState(parts.thumb, slider, own),
        `thumb ${index}`,
      ),
    ];
  });
}

/** The slider's picture. It is a plain function, which spares React a component for every slider. */
export function sliderFace(
  slider: SliderState,
  parts: SliderParts,
  { layout, svgProps, handles, probe, isPending, thumbRadius = THUMB_RADIUS }: Extras,
) {
  const { vertical, reading } = slider;
  const bar = (name: "track" | "fill", stroke: string, from: number, to: number) =>
    renderPart(
      "line",
      parts[name],
      {
        className: `knurl-slider-${name}`,
        stroke,
        ...lineBetween(vertical, [from, MIDDLE], [to, MIDDLE]),
      },
      slider,
    );

  return (
    <svg
      width={vertical ? BREADTH : "100%"}
      height={vertical ? "100%" : BREADTH}
      strokeWidth={TRACK_WIDTH}
      strokeLinecap="round"
      // Chromium calls an svg with controls in it a document, and Orca is silent on entering one.
      role={handles && "none"}
      {...svgProps}
    >
      {probe}
      {slider.ticks.length + slider.marks.length > 0 && (
        <StaticLayer
          inputs={[layout, parts.tick, parts.mark, parts["tick-label"]]}
          render={() => [ticks(slider, parts), labels(slider, parts)]}
        />
      )}
      {bar("track", track, 0, 1)}
      {bar("fill", accent, ...slider.fill)}
      {thumbs(slider, parts, handles, thumbRadius)}
      {isPending &&
        slider.thumbs.map(({ fraction }, index) => {
          const { x, y } = pointAt(vertical, fraction, MIDDLE);
          const props = { className: "knurl-slider-pending", cx: x, cy: y, r: 2.5, fill: accent };
          return renderPart("circle", parts.pending, props, slider, index);
        })}
      {reading &&
        renderPart(
          "svg",
          parts.reading,
          {
            className: "knurl-slider-reading",
            fill: text,
            ...arrowAt(vertical, reading.fraction, 8, 1),
          },
          slider,
        )}
      {renderOverlay("knurl-slider-overlay", parts.overlay, slider)}
    </svg>
  );
}

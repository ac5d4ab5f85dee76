// Static marks that stand for blinking and spinning while nothing may move. They are drawn over the
// picture, in its box's pixels, where the file's CSS cannot reach them.
import { createSvg } from "../../svg/dom/build.js";
import type { LivePicture } from "../../svg/dom/vectorView.js";
import type { SvgRect } from "../../svg/types.js";
import type { BoundsTracker } from "../layout/boundsTracker.js";
import { centerOf, intersect, resize } from "../layout/rects.js";

export type Cue = "blink" | "clockwise" | "anticlockwise";

/** In pixels. */
const GAP = 4;
const ARROW = 5;

/** A frame around the part, kept inside the box. */
function framePath(bounds: SvgRect, box: SvgRect): string {
  const frame = resize(bounds, bounds.width + 2 * GAP, bounds.height + 2 * GAP);
  const { x, y, width, height } =
    intersect(frame, resize(box, box.width - GAP, box.height - GAP)) ?? frame;
  return `M${x} ${y}h${width}v${height}h${-width}z`;
}

/** Three quarters of a circle around the part, which ends in an arrowhead at the top. */
function arrowPath(bounds: SvgRect, isClockwise: boolean): string {
  const { x, y } = centerOf(bounds);
  const radius = Math.max(bounds.width, bounds.height) / 2 + GAP;
  const sign = isClockwise ? 1 : -1;
  const arc = `M${x + sign * radius} ${y}A${radius} ${radius} 0 1 ${Number(isClockwise)} ${x} ${y - radius}`;
  return `${arc}m${-sign * ARROW} ${-ARROW}l${sign * ARROW} ${ARROW}l${-sign * ARROW} ${ARROW}`;
}

export function createCues({ box, svg }: LivePicture, tracker: BoundsTracker) {
  const layer = createSvg(svg, "svg", { "aria-hidden": "true", fill: "none" });
  layer.style.cssText = "position:absolute;inset:0;width:100%;height:100%;pointer-events:none";

  function draw(element: Element, cue: Cue): () => void {
    const color =
      cue === "blink" ? "var(--knurl-warning, #b45309)" : "var(--knurl-accent, #2563eb)";
    // The first path is a halo, so that the mark shows on any drawing.
    const paths = [
      createSvg(svg, "path", { stroke: "var(--knurl-surface, #fff)", "stroke-width": "4" }),
      createSvg(svg, "path", { stroke: color, "stroke-width": "2" }),
    ];
    layer.append(...paths);
    if (!layer.parentNode) box.append(layer);
    const untrack = tracker.track([element], (placement) => {
      let d = "";
      if (placement?.visible && !placement.isTransparent) {
        const { bounds, whole } = placement;
        d = cue === "blink" ? framePath(bounds, whole) : arrowPath(bounds, cue === "clockwise");
      }
      for (const path of paths) path.setAttribute("d", d);
    });
    return () => {
      untrack();
      for (const path of paths) path.remove();
      if (!layer.firstChild) layer.remove();
    };
  }

  /** Returns a setter for an element's cue. `undefined` removes the cue. */
  return function cueFor(element: Element) {
    let shown: Cue | undefined;
    let remove: (() => void) | undefined;
    return (cue: Cue | undefined): void => {
      if (cue === shown) return;
      remove?.();
      shown = cue;
      remove = cue && draw(element, cue);
    };
  };
}

export type Cues = ReturnType<typeof createCues>;

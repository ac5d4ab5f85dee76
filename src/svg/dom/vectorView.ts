import type { Clock } from "../clock.js";
import type { SvgRect, SvgViewOptions } from "../types.js";
import { forceStyle } from "./build.js";
import { advance, cssAnimations } from "./cssTiming.js";
import type { Drawing } from "./drawing.js";
import { createFrame } from "./frame.js";
import { createPicture } from "./picture.js";
import { hasLayout } from "./shadow.js";
import { construct, PAUSED } from "./styles.js";

/** A drawing in the page. It is told when what it follows has changed. */
export interface View {
  /** Resolves when it first shows. */
  shown: Promise<void>;
  setViewBox(viewBox: SvgRect | undefined): void;
  /** The clock has started, stopped or jumped. */
  syncClock(): void;
  remove(): void;
}

export interface ViewSetup extends SvgViewOptions {
  container: HTMLElement;
  drawing: Drawing;
  viewBox: SvgRect | undefined;
  clock: Clock;
}

/** Live SVG, which the browser animates by itself: no script runs from frame to frame. */
export function createVectorView(setup: ViewSetup): View {
  const { container, drawing, clock, fit = "contain" } = setup;
  const picture = createPicture(drawing, setup.elementId, container.ownerDocument);
  const { svg } = picture;
  const frame = createFrame(container, drawing.styles, fit);
  const setViewBox = (viewBox: SvgRect | undefined) => frame.place(svg, picture.frame(viewBox));
  if (fit === "fill") svg.setAttribute("preserveAspectRatio", "none");
  // An image ends at its edges, whatever its `overflow`.
  forceStyle(svg, { contain: "paint" });
  setViewBox(setup.viewBox);
  frame.root.append(svg);

  const animated = drawing.hasCssAnimation ? cssAnimations(svg) : [];
  const pause = drawing.hasCssAnimation ? construct(PAUSED, container.ownerDocument) : [];
  frame.root.adoptedStyleSheets.unshift(...pause);

  function syncClock(): void {
    for (const sheet of pause) {
      advance(animated, clock.time());
      sheet.disabled = clock.running;
      // Putting it back restarts every CSS animation, also the copies inside a `use`.
      frame.root.append(svg);
    }
    if (drawing.hasSmil && hasLayout(svg)) {
      if (clock.running) svg.unpauseAnimations();
      else svg.pauseAnimations();
      svg.setCurrentTime(clock.time() / 1000);
    }
  }

  syncClock();
  return { shown: Promise.resolve(), setViewBox, syncClock, remove: frame.remove };
}

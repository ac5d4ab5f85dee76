import type { Clock } from "../clock.js";
import type { SvgRect, SvgSize, SvgViewOptions } from "../types.js";
import { forceStyle } from "./build.js";
import { advance, cssAnimations } from "./cssTiming.js";
import type { Drawing } from "./drawing.js";
import { createFrame, type FrameSetup, type Zoom } from "./frame.js";
import { schemeOf, watchScheme } from "./pageScheme.js";
import { createPicture } from "./picture.js";
import { createScope, hasLayout } from "./shadow.js";
import { construct, PAUSED } from "./styles.js";

/** A vector in the page, as a diagram sees it. */
export interface LivePicture extends Pick<SvgViewOptions, "fit"> {
  container: HTMLElement;
  /** The outer shadow root, which the file's CSS cannot target. */
  box: ShadowRoot;
  /** The inner shadow root, which holds the file's elements. */
  scope: ShadowRoot;
  svg: SVGSVGElement;
  drawing: Drawing;
  naturalSize(): SvgSize;
  setZoom(zoom: Zoom | undefined): void;
  /** For a change of viewBox. Like `onRemove`, it returns a way to stop. */
  onReframe(listener: () => void): () => void;
  onRemove(listener: () => void): () => void;
  /** Whether the renderer's clock is running. */
  isPlaying(): boolean;
  onClockChange(listener: () => void): () => void;
}

/** A mounted drawing. The renderer calls it when the viewBox or the clock changes. */
export interface View {
  /** Resolves when it first shows. */
  shown: Promise<void>;
  live?: LivePicture;
  setViewBox(viewBox: SvgRect | undefined): void;
  /** The clock has started, stopped or jumped. */
  syncClock(): void;
  remove(): void;
}

export interface ViewSetup extends SvgViewOptions, FrameSetup {
  drawing: Drawing;
  viewBox: SvgRect | undefined;
  clock: Clock;
}

function createEmitter() {
  const listeners = new Set<() => void>();
  return {
    emit: () => [...listeners].forEach((listener) => listener()),
    subscribe(listener: () => void): () => void {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** Live SVG, which the browser animates by itself: no script runs from frame to frame. */
export function createVectorView(setup: ViewSetup): View {
  const { container, drawing, clock, fit = "contain" } = setup;
  const picture = createPicture(drawing, setup.elementId, container.ownerDocument);
  const { svg } = picture;
  const frame = createFrame(setup);
  const scope = createScope(frame.root);
  const [reframed, removed, clockChanged] = [createEmitter(), createEmitter(), createEmitter()];
  let natural = picture.frame(setup.viewBox);
  let zoom: Zoom | undefined;
  if (fit === "fill") svg.setAttribute("preserveAspectRatio", "none");
  // An image ends at its edges, whatever its `overflow`.
  forceStyle(svg, { contain: "paint" });
  frame.place(svg, natural);
  scope.append(svg);

  const { styles } = drawing;
  let releaseStyles = styles.apply(scope, styles.asksForScheme ? schemeOf(container) : "light");
  function restyle(): void {
    const releaseOld = releaseStyles;
    releaseStyles = styles.apply(scope, schemeOf(container));
    releaseOld();
  }
  if (styles.asksForScheme) watchScheme(frame.root, restyle);
  frame.show();

  const animated = drawing.hasCssAnimation ? cssAnimations(svg) : [];
  const pause = drawing.hasKeyframes ? construct(PAUSED, container.ownerDocument) : [];
  scope.adoptedStyleSheets.unshift(...pause);

  function syncClock(): void {
    for (const sheet of pause) {
      advance(animated, clock.time());
      sheet.disabled = clock.running;
      // Putting it back restarts every CSS animation, also the copies inside a `use`.
      if (animated.length > 0) scope.append(svg);
    }
    if (drawing.hasSmil && hasLayout(svg)) {
      if (clock.running) svg.unpauseAnimations();
      else svg.pauseAnimations();
      svg.setCurrentTime(clock.time() / 1000);
    }
    clockChanged.emit();
  }

  function setViewBox(viewBox: SvgRect | undefined): void {
    natural = picture.frame(viewBox);
    frame.place(svg, natural, zoom);
    reframed.emit();
  }

  const live: LivePicture = {
    container,
    box: frame.root,
    scope,
    svg,
    drawing,
    fit,
    naturalSize: () => natural,
    setZoom(next) {
      if (next === zoom) return;
      zoom = next;
      frame.place(svg, natural, zoom);
    },
    onReframe: reframed.subscribe,
    onRemove: removed.subscribe,
    isPlaying: () => clock.running,
    onClockChange: clockChanged.subscribe,
  };

  function remove(): void {
    frame.remove();
    removed.emit();
    releaseStyles();
  }

  syncClock();
  return { shown: Promise.resolve(), live, setViewBox, syncClock, remove };
}

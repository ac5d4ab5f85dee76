import type { LivePicture } from "../../svg/dom/vectorView.js";
import { isValidRect, parseViewBox } from "../../svg/viewBox.js";
import type { SvgRect } from "../../svg/types.js";
import { styleOf } from "../layout/measure.js";
import { isSameRect } from "../layout/rects.js";
import type { DiagramSetup } from "../types.js";
import { keepInView, panned, revealing, viewportOf, viewAround, zoomed, zoomOf } from "./camera.js";
import type { Viewport } from "./camera.js";
import { followGestures } from "./gestures.js";

/** How long, in milliseconds, input builds on a view that a slow parent has yet to pass back. */
const PENDING_TIMEOUT = 1000;

interface ZoomCallbacks {
  /** Called when the parts have moved on screen. */
  onMove(): void;
  onDrag(): void;
}

/** Lets the user pan and zoom one picture. */
export function createZoom(picture: LivePicture, initial: DiagramSetup, callbacks: ZoomCallbacks) {
  const { onMove, onDrag } = callbacks;
  const { container, svg } = picture;
  let setup = initial;
  /** The uncontrolled view. It is `undefined` while the whole drawing is fitted. */
  let own: SvgRect | undefined;
  /** What has been reported and not yet passed back, oldest first. */
  let pendingViews: SvgRect[] = [];
  let reportedAt = 0;

  const controlled = () => (setup.onViewBoxChange ? setup.viewBox : undefined);

  /** The box's layout size, which a parent that is scaled to nothing does not change. */
  function measureSize() {
    const { width, height } = styleOf(picture.box.host);
    return { width: parseFloat(width), height: parseFloat(height) };
  }

  function measureViewport(): Viewport {
    const viewport = viewportOf({
      box: measureSize(),
      natural: picture.naturalSize(),
      fit: picture.fit,
      viewBox: parseViewBox(svg.getAttribute("viewBox")) ?? picture.drawing.viewBox,
      preserveAspectRatio: svg.getAttribute("preserveAspectRatio") ?? "",
    });
    // A box with no size, as in a test's DOM, is taken to have the drawing's shape.
    return isValidRect(viewport.home) ? viewport : { ...viewport, home: viewport.drawing };
  }

  const viewOf = (viewport: Viewport, rect: SvgRect | undefined) =>
    !rect || isSameRect(rect, viewport.drawing) ? viewport.home : viewAround(viewport, rect);

  function draw(viewport = measureViewport()): void {
    const given = controlled();
    const view = given ? viewOf(viewport, given) : keepInView(viewport, viewOf(viewport, own));
    const isHome = isSameRect(view, viewport.home);
    picture.setZoom(isHome ? undefined : zoomOf(viewport, view));
    container.toggleAttribute("data-zoomed", !isHome);
    onMove();
  }

  function go(
    choose: (viewport: Viewport, view: SvgRect) => SvgRect,
    buildsOnReports = true,
  ): boolean {
    const viewport = measureViewport();
    if (performance.now() - reportedAt > PENDING_TIMEOUT) pendingViews = [];
    const awaited = buildsOnReports && controlled() ? pendingViews.at(-1) : undefined;
    const from = viewOf(viewport, awaited ?? controlled() ?? own);
    const to = keepInView(viewport, choose(viewport, from));
    const isUnchanged = (["x", "y", "width"] as const).every(
      (key) => Math.abs(to[key] - from[key]) < from.width * 1e-9,
    );
    if (isUnchanged) return false;

    own = isSameRect(to, viewport.home) ? undefined : to;
    const reported = { ...(own ?? viewport.drawing) };
    if (controlled()) pendingViews.push(reported);
    else draw(viewport);
    reportedAt = performance.now();
    setup.onViewBoxChange?.(reported);
    return true;
  }

  const stopGestures = followGestures(picture, {
    onDrag,
    move: (factor, about, by) =>
      go((viewport, view) => panned(zoomed(viewport, view, factor, about), by)),
    fit: () => go(({ home }) => home),
  });
  if (controlled()) draw();

  return {
    /** The box or the picture has changed its shape. */
    redraw(): void {
      if (controlled() ?? own) draw();
    },
    update(next: DiagramSetup): void {
      const before = controlled();
      setup = next;
      const given = controlled();
      if (isSameRect(before, given)) return;
      // An answer settles all that came before it. A view of the parent's own settles everything.
      const answered = pendingViews.findIndex((rect) => isSameRect(rect, given));
      pendingViews = answered < 0 ? [] : pendingViews.slice(answered + 1);
      own = undefined;
      draw();
    },
    /** Pans until a rectangle of the box is in view. */
    reveal({ x, y, width, height }: SvgRect): void {
      const { width: across, height: down } = measureSize();
      const target = { x: x / across, y: y / down, width: width / across, height: height / down };
      go((_, view) => revealing(view, target), false);
    },
    remove(): void {
      stopGestures();
      container.removeAttribute("data-zoomed");
      picture.setZoom(undefined);
      onMove();
    },
  };
}

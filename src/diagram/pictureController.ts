import { listen } from "../shared/listen.js";
import { HAS_ENV, warnOnce } from "../shared/warn.js";
import { watchScheme } from "../svg/dom/pageScheme.js";
import { hasLayout } from "../svg/dom/shadow.js";
import type { LivePicture } from "../svg/dom/vectorView.js";
import type { SvgRect } from "../svg/types.js";
import { createAppCss } from "./appCss.js";
import { bindElements } from "./binding.js";
import { fileIndexOf } from "./fileIndex.js";
import { createProxyLayer } from "./interaction/proxyLayer.js";
import { createBoundsTracker, type Placement } from "./layout/boundsTracker.js";
import { createDrawnGeometry } from "./layout/drawnGeometry.js";
import { clientCorners, measureBox, rectInBox } from "./layout/measure.js";
import { createCues } from "./motion/cues.js";
import { watchPlayback } from "./motion/playback.js";
import { copiesFor } from "./overrides/symbolCopies.js";
import { createUnknownNameWarner } from "./suggestNames.js";
import type { DiagramSetup } from "./types.js";
import { createZoom } from "./zoom/zoom.js";

/** Makes one mounted picture a diagram. `isCurrent` is false while the next file loads. */
export function createPictureController(picture: LivePicture, isCurrent: () => boolean) {
  const warnUnknown =
    !HAS_ENV || process.env.NODE_ENV === "production"
      ? undefined
      : createUnknownNameWarner(picture);
  const host = picture.box.host as HTMLElement;
  const file = fileIndexOf(picture);
  const tracker = createBoundsTracker(picture);
  const appCss = createAppCss(picture);
  const geometry = createDrawnGeometry(picture, file, appCss);
  const proxies = createProxyLayer(picture, tracker, revealElements);
  const playback = watchPlayback(picture, draw);
  const cueFor = createCues(picture, tracker);
  const context = { picture, copies: copiesFor(picture), geometry, appCss, cueFor, find };
  const binding = bindElements({ context, proxies, match, onMove: tracker.moved });
  let setup: DiagramSetup = {};
  let zoom: ReturnType<typeof createZoom> | undefined;
  let isPointerDown = false;

  function match(name: string, select: string | undefined): SVGElement[] {
    if (select === undefined) {
      const element = file.byName(name);
      // An old picture may well lack the names of the file that is replacing it.
      if (!element && isCurrent()) warnUnknown?.(name);
      return element ? [element] : [];
    }
    let [elements, problem]: [SVGElement[], string] = [[], "matches nothing in the drawing"];
    try {
      elements = file.select(select);
    } catch {
      problem = "is not a valid CSS selector";
    }
    if (HAS_ENV && process.env.NODE_ENV !== "production" && elements.length === 0 && isCurrent()) {
      warnOnce(`The \`select\` of "${name}", ${JSON.stringify(select)}, ${problem}.`);
    }
    return elements;
  }

  function find(name: string): SVGElement[] {
    return binding.elementsOf(name) ?? match(name, undefined);
  }

  function draw(): void {
    const state = playback.get(setup.playing);
    appCss.setPlaying(state === "running");
    binding.setPlayback(state);
    binding.flush();
  }

  /** Pans until a rectangle of the box is in view. Returns false if nothing may move now. */
  function revealRect(rect: SvgRect | undefined): boolean {
    // What a pointer has just pressed must not move from under it.
    if (isPointerDown || !hasLayout(picture.svg)) return false;
    if (rect) zoom?.reveal(rect);
    tracker.flush();
    return true;
  }

  function revealElements(elements: Element[]): void {
    const box = measureBox(picture);
    revealRect(
      rectInBox(
        box,
        elements.flatMap((element) => clientCorners(element, box)),
      ),
    );
  }

  function onResize(): void {
    zoom?.redraw();
    tracker.allMoved();
    tracker.flush();
  }

  const { ResizeObserver } = host.ownerDocument.defaultView ?? window;
  const observer = hasLayout(picture.svg) ? new ResizeObserver(onResize) : undefined;
  observer?.observe(host);
  const stops = [
    picture.onReframe(onResize),
    // Overrides may have copied colours that depend on the scheme.
    watchScheme(picture.box, () => {
      binding.outdateAll();
      binding.flush();
    }),
    // A class may fade or slide a part in, and then its state is known only at the end.
    listen(picture.scope, ["transitionend", "animationend"], ({ target }) =>
      tracker.moved(target as Element),
    ),
    // A mouse focuses on `mousedown`, and so does a tap, after its pointer is up.
    listen(
      picture.container,
      ["pointerdown", "mousedown", "mouseup", "click", "pointercancel", "pointerleave", "keydown"],
      ({ type }) => (isPointerDown = type === "pointerdown" || type === "mousedown"),
      true,
    ),
  ];
  // The proxies speak for the drawing, whose loose words and own ARIA would only be noise.
  picture.scope.host.setAttribute("aria-hidden", "true");

  return {
    /** Returns the names that now stand for other elements than before. */
    update(next: DiagramSetup): Set<string> | undefined {
      const elementsChanged = next.elements !== setup.elements;
      setup = next;
      if (appCss.set(setup.css ?? "")) {
        geometry.invalidate();
        binding.outdateAll();
        tracker.allMoved();
      }
      proxies.setMessages(setup.messages);
      const retargeted = elementsChanged ? binding.update(setup.elements ?? {}) : undefined;
      draw();
      if (setup.zoomable) {
        zoom ??= createZoom(picture, setup, {
          onMove: tracker.allMoved,
          onDrag: proxies.cancelPresses,
        });
        zoom.update(setup);
      } else {
        zoom?.remove();
        zoom = undefined;
      }
      return retargeted;
    },
    /** Reports where a part is, now and after each change. Returns a way to stop. */
    track(name: string, listener: (placement: Placement | undefined) => void): () => void {
      const element = file.byName(name);
      const elements = binding.elementsOf(name) ?? (element ? [element] : []);
      return tracker.track(elements, (placement) => {
        // Not sooner: an anchor mounts just before the update that brings its entry.
        if (elements.length === 0) find(name);
        listener(placement);
      });
    },
    flush: tracker.flush,
    remeasure: (name: string) => find(name).forEach(tracker.moved),
    reveal: (name: string) => revealElements(find(name)),
    revealRect,
    endInteractions: proxies.endInteractions,
    /** Gives the picture its file's own look back. */
    stop(): void {
      binding.update({});
      binding.flush();
      appCss.set("");
      observer?.disconnect();
      for (const stop of [...stops, playback.stop, proxies.stop]) stop();
      zoom?.remove();
      tracker.stop();
      picture.scope.host.removeAttribute("aria-hidden");
    },
  };
}

export type PictureController = ReturnType<typeof createPictureController>;

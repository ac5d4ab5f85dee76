import { listen } from "../shared/listen.js";
import { indexNames } from "../svg/dom/names.js";
import { hasLayout } from "../svg/dom/shadow.js";
import type { LivePicture } from "../svg/dom/vectorView.js";
import { bindElements } from "./binding.js";
import { createProxyLayer } from "./interaction/proxyLayer.js";
import { elementUnder } from "./interaction/hitTest.js";
import { createBoundsTracker } from "./layout/boundsTracker.js";
import type { BoundsListener, DiagramSetup } from "./types.js";
import { createZoom } from "./zoom/zoom.js";

/** Makes one mounted picture a diagram. `onUnknown` is told of each name that it lacks. */
export function createPictureController(picture: LivePicture, onUnknown: (name: string) => void) {
  const host = picture.box.host as HTMLElement;
  const names = indexNames(picture.svg);
  const tracker = createBoundsTracker(picture);
  const proxies = createProxyLayer(picture, tracker, reveal);
  const binding = bindElements(picture, { find, tracker, proxies });
  let zoom: ReturnType<typeof createZoom> | undefined;
  let isLaidOut = host.getClientRects().length > 0;
  let isPointerDown = false;

  function find(name: string): SVGElement | undefined {
    const element = names.get(name);
    if (!element) onUnknown(name);
    return element;
  }

  function reveal(element: Element): void {
    // What a pointer has just pressed must not move from under it.
    if (isPointerDown || !hasLayout(picture.svg)) return;
    zoom?.reveal(element);
    tracker.flush();
  }

  function onResize(): void {
    const wasLaidOut = isLaidOut;
    isLaidOut = host.getClientRects().length > 0;
    if (isLaidOut && !wasLaidOut) binding.measureAgain();
    zoom?.redraw();
    tracker.allMoved();
    tracker.flush();
  }

  const { ResizeObserver } = host.ownerDocument.defaultView ?? window;
  const observer = hasLayout(picture.svg) ? new ResizeObserver(onResize) : undefined;
  observer?.observe(host);
  const unsubscribeReframe = picture.onReframe(onResize);
  // A mouse focuses on `mousedown`, and so does a tap, after its pointer is up.
  const stopPressListener = listen(
    picture.container,
    ["pointerdown", "mousedown", "click", "pointercancel", "pointerleave", "keydown"],
    ({ type }) => (isPointerDown = type === "pointerdown" || type === "mousedown"),
    true,
  );
  // Its stand-ins speak for the drawing, whose loose words and own ARIA would only be noise.
  picture.scope.host.setAttribute("aria-hidden", "true");

  function stop(): void {
    observer?.disconnect();
    unsubscribeReframe();
    stopPressListener();
    binding.abandon();
    proxies.remove();
    zoom?.remove();
    picture.scope.host.removeAttribute("aria-hidden");
  }

  return {
    stop,
    update(setup: DiagramSetup, elementsChanged: boolean): void {
      if (elementsChanged) binding.update(setup.elements ?? {});
      if (setup.zoomable) {
        zoom ??= createZoom(picture, setup, tracker.allMoved);
        zoom.update(setup);
      } else {
        zoom?.remove();
        zoom = undefined;
      }
      tracker.flush();
    },
    watchBounds(name: string, listener: BoundsListener): () => void {
      const element = find(name);
      if (!element) {
        listener(undefined);
        return () => {};
      }
      return tracker.track(element, (placement) => {
        if (!placement) return listener(undefined);
        const { bounds, offset, inView } = placement;
        listener({ ...bounds, x: bounds.x + offset.x, y: bounds.y + offset.y, inView });
      });
    },
    reveal(name: string): void {
      const element = names.get(name);
      if (element) reveal(element);
    },
    elementUnder: (event: MouseEvent) =>
      event.composedPath().includes(host) && event.detail > 0
        ? elementUnder(picture, event)
        : undefined,
  };
}

export type PictureController = ReturnType<typeof createPictureController>;

// All that a diagram needs beyond showing its file. It loads on demand, in parallel with that file.
import { listen } from "../shared/listen.js";
import type { LivePicture } from "../svg/dom/vectorView.js";
import type { Renderer } from "../svg/renderer.js";
import type { SvgRenderer } from "../svg/types.js";
import { elementAt, pointOf } from "./interaction/hitTest.js";
import { inspect } from "./interaction/inspect.js";
import { createAnchor } from "./layout/anchor.js";
import type { Placement } from "./layout/boundsTracker.js";
import { createPictureController, type PictureController } from "./pictureController.js";
import type { AnchorOptions, BoundsListener, DiagramSetup } from "./types.js";

interface Watch {
  name: string;
  listener(placement: Placement | undefined): void;
  stop?: () => void;
}

interface Mounted {
  picture: LivePicture;
  controller: PictureController;
  unsubscribe(): void;
}

/** Drives every vector that its renderer mounts, for as long as that vector is shown. */
export function createDiagram() {
  /** Oldest first. Anchors follow the newest. */
  let mounted: Mounted[] = [];
  const watches = new Set<Watch>();
  let setup: DiagramSetup = {};
  let current: SvgRenderer | undefined;

  const newest = () => mounted.at(-1)?.controller;

  function connect(watch: Watch): void {
    watch.stop?.();
    watch.stop = newest()?.track(watch.name, watch.listener);
    if (!watch.stop) watch.listener(undefined);
  }

  function watch(name: string, listener: Watch["listener"]): () => void {
    const own: Watch = { name, listener };
    watches.add(own);
    connect(own);
    return () => {
      own.stop?.();
      watches.delete(own);
    };
  }

  function drop(one: Mounted): void {
    const wasNewest = one === mounted.at(-1);
    mounted = mounted.filter((other) => other !== one);
    one.unsubscribe();
    one.controller.stop();
    if (wasNewest) watches.forEach(connect);
  }

  function add(picture: LivePicture, renderer: SvgRenderer): void {
    if (mounted.some((one) => one.picture === picture)) return;
    const controller = createPictureController(picture, () => renderer === current);
    const one: Mounted = { picture, controller, unsubscribe: picture.onRemove(() => drop(one)) };
    mounted = [...mounted, one];
    controller.update(setup);
    watches.forEach(connect);
    controller.flush();
  }

  /** The picture that a real pointer has clicked. */
  const clickedPicture = (event: MouseEvent) =>
    event.detail > 0
      ? mounted.find(({ picture }) => event.composedPath().includes(picture.box.host))?.picture
      : undefined;

  return {
    /** Returns the function that stops it from taking on more of this renderer's pictures. */
    attach(renderer: SvgRenderer): () => void {
      current = renderer;
      const stop = (renderer as Renderer).watchPictures((picture) => add(picture, renderer));
      return () => {
        current = undefined;
        stop();
        // This runs before the next update, so each release goes to the old file's handler.
        for (const { controller } of mounted) controller.endInteractions();
      };
    },
    update(next: DiagramSetup): void {
      setup = next;
      for (const { controller } of mounted) {
        const retargeted = controller.update(setup);
        if (retargeted?.size) for (const one of watches) if (retargeted.has(one.name)) connect(one);
        controller.flush();
      }
    },
    /** Gives each picture its file's own look back. */
    release: () => mounted.forEach(drop),
    watchBounds: (name: string, listener: BoundsListener) =>
      watch(name, (placement) => {
        if (!placement) return listener(undefined);
        const { bounds, offset, visible } = placement;
        const inView = visible !== undefined;
        listener({ ...bounds, x: bounds.x + offset.x, y: bounds.y + offset.y, inView });
      }),
    /** Keeps an element beside a part, and in view while it has the focus. Returns a way to stop. */
    anchor(element: HTMLElement, options: AnchorOptions): () => void {
      const anchor = createAnchor(element, options, () => newest()?.remeasure(options.to));
      let awaitsReveal = options.autoReveal;
      const stops = [
        anchor.stop,
        watch(options.to, (placement) => {
          anchor.place(placement);
          if (!placement || !awaitsReveal) return;
          awaitsReveal = false;
          // Not during the measurement that has called this.
          void Promise.resolve().then(() => newest()?.reveal(options.to));
        }),
        listen(element, ["focusin"], () => {
          newest()?.reveal(options.to);
          const rect = options.avoidCollisions ? undefined : anchor.preferredRect();
          // A zoomed picture clips its anchors, and cannot be panned beyond its edges.
          if (newest()?.revealRect(rect) && element.closest("[data-zoomed]")) anchor.keepInView();
        }),
      ];
      return () => stops.forEach((stop) => stop());
    },
    reveal: (name: string) => newest()?.reveal(name),
    elementUnder(event: MouseEvent) {
      const picture = clickedPicture(event);
      return picture && elementAt(picture, pointOf(event));
    },
    inspect(event: MouseEvent) {
      const picture = clickedPicture(event);
      return picture && inspect(picture, pointOf(event));
    },
  };
}

export type Diagram = ReturnType<typeof createDiagram>;

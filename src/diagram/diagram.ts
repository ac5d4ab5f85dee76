// All that a diagram needs beyond showing its file. It loads on demand, beside that file.
import { warnOnce } from "../shared/warn.js";
import { indexNames } from "../svg/dom/names.js";
import type { LivePicture } from "../svg/dom/vectorView.js";
import type { Renderer } from "../svg/renderer.js";
import type { SvgRenderer } from "../svg/types.js";
import { createPictureController, type PictureController } from "./pictureController.js";
import { describeUnknown } from "./suggestNames.js";
import type { BoundsListener, DiagramSetup } from "./types.js";

interface Watch {
  name: string;
  listener: BoundsListener;
  stop?: () => void;
}

function createWarner({ drawing }: LivePicture): (name: string) => void {
  const seen = new Set<string>();
  let names: Map<string, Element> | undefined;
  return (name) => {
    if (seen.has(name)) return;
    seen.add(name);
    // With `elementId`, the picture has fewer names than the file.
    names ??= indexNames(drawing.template);
    if (!names.has(name)) warnOnce(describeUnknown(name, [...names.keys()]));
  };
}

/** Drives every vector that its renderer mounts, for as long as that vector is shown. */
export function createDiagram() {
  const pictures = new Map<
    LivePicture,
    { controller: PictureController; unsubscribe: () => void }
  >();
  const watches = new Set<Watch>();
  let setup: DiagramSetup = {};
  let current: SvgRenderer | undefined;

  const newest = () => [...pictures.values()].at(-1)?.controller;

  function connect(watch: Watch): void {
    watch.stop?.();
    watch.stop = newest()?.watchBounds(watch.name, watch.listener);
    if (!watch.stop) watch.listener(undefined);
  }

  function drop(picture: LivePicture): void {
    const known = pictures.get(picture);
    const wasNewest = known?.controller === newest();
    known?.unsubscribe();
    known?.controller.stop();
    pictures.delete(picture);
    if (wasNewest) watches.forEach(connect);
  }

  function add(picture: LivePicture, renderer: SvgRenderer): void {
    if (pictures.has(picture)) return;
    const warn = process.env.NODE_ENV === "production" ? undefined : createWarner(picture);
    // An old picture stays while the next file loads, and may well lack that file's names.
    const controller = createPictureController(
      picture,
      (name) => renderer === current && warn?.(name),
    );
    pictures.set(picture, { controller, unsubscribe: picture.onRemove(() => drop(picture)) });
    watches.forEach(connect);
    controller.update(setup, true);
  }

  return {
    /** Returns the function that stops it from taking on more of this renderer's pictures. */
    attach(renderer: SvgRenderer): () => void {
      current = renderer;
      const stop = (renderer as Renderer).watchPictures((picture) => add(picture, renderer));
      return () => {
        current = undefined;
        stop();
      };
    },
    update(next: DiagramSetup): void {
      const elementsChanged = next.elements !== setup.elements;
      setup = next;
      for (const { controller } of pictures.values()) controller.update(setup, elementsChanged);
    },
    /** Gives each picture its file's own look back. */
    release(): void {
      for (const [picture, { controller }] of [...pictures]) {
        controller.update({}, true);
        drop(picture);
      }
    },
    watchBounds(name: string, listener: BoundsListener): () => void {
      const watch: Watch = { name, listener };
      watches.add(watch);
      connect(watch);
      return () => {
        watch.stop?.();
        watches.delete(watch);
      };
    },
    reveal: (name: string) => newest()?.reveal(name),
    elementUnder: (event: MouseEvent) => newest()?.elementUnder(event),
  };
}

export type Diagram = ReturnType<typeof createDiagram>;

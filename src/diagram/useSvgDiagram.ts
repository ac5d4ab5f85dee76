"use client";

import { useEffect, useMemo, useState, type HTMLAttributes } from "react";
import { IGNORE_DRAWER_DRAG } from "../shared/otherLibraries.js";
import { useClientLayoutEffect } from "../shared/useClientLayoutEffect.js";
import { toSvgError, type SvgError } from "../svg/errors.js";
import { viewBoxProp } from "../svg/props.js";
import type { SvgRenderer } from "../svg/types.js";
import type { Diagram } from "./diagram.js";
import type { BoundsListener, SvgDiagramOptions } from "./types.js";

export interface SvgDiagram {
  /** The diagram's code loads on demand. Mount once it is not "loading", and no bare file shows. */
  status: "idle" | "loading" | "ready" | "error";
  /** Why that code could not be loaded. */
  error: SvgError | undefined;
  /** For the element that the renderer mounts in: its role, and what zooming needs. */
  containerProps: HTMLAttributes<HTMLElement>;
  /** Calls `listener` with a part's bounds, now and whenever they change. Returns a way to stop. */
  watchBounds(name: string, listener: BoundsListener): () => void;
  /** Pans a zoomable diagram until a part is in view. */
  reveal(name: string): void;
}

const ZOOMABLE = { tabIndex: 0, "data-knurl-zoomable": "", ...IGNORE_DRAWER_DRAG };

let createLoaded: (() => Diagram) | undefined;

function useLoadedDiagram(isWanted: boolean) {
  const [loaded, setLoaded] = useState<{ diagram?: Diagram; error?: SvgError }>(() => ({
    diagram: isWanted ? createLoaded?.() : undefined,
  }));
  const isMissing = isWanted && !loaded.diagram;
  useEffect(() => {
    if (!isMissing) return;
    let isMounted = true;
    import("./diagram.js").then(
      ({ createDiagram }) => {
        createLoaded = createDiagram;
        if (isMounted) setLoaded({ diagram: createDiagram() });
      },
      (cause) => {
        if (isMounted) {
          setLoaded({ error: toSvgError(cause, "network", "Could not load the diagram") });
        }
      },
    );
    return () => {
      isMounted = false;
    };
  }, [isMissing]);
  return isWanted ? loaded : {};
}

/** `useSvgDiagram`, with the diagram itself for SvgImage's own use. */
export function useDiagram(renderer: SvgRenderer | undefined, options: SvgDiagramOptions) {
  const { elements, zoomable, onViewBoxChange } = options;
  const isWanted = Boolean(elements || zoomable);
  const { diagram, error } = useLoadedDiagram(isWanted);
  const viewBox = viewBoxProp(options.viewBox);

  // The update comes first, so that a picture is attached to the present state.
  useClientLayoutEffect(() => diagram?.update({ elements, zoomable, viewBox, onViewBoxChange }));
  useClientLayoutEffect(() => renderer && diagram?.attach(renderer), [diagram, renderer]);
  useClientLayoutEffect(() => diagram?.release, [diagram]);

  const hasAccessibleParts = useMemo(
    () => Object.values(elements ?? {}).some((state) => state?.onClick || state?.label),
    [elements],
  );
  const actions = useMemo(
    () => ({
      watchBounds: diagram?.watchBounds ?? (() => () => {}),
      reveal: diagram?.reveal ?? (() => {}),
    }),
    [diagram],
  );

  let status: SvgDiagram["status"] = isWanted ? "loading" : "idle";
  if (diagram) status = "ready";
  if (error) status = "error";
  const containerProps = {
    role: hasAccessibleParts || zoomable ? "group" : "img",
    ...(zoomable && ZOOMABLE),
  };
  return { state: { status, error, containerProps, ...actions }, actions, diagram };
}

/** Binds state, presses and zooming to every vector that `renderer.mount` shows. */
export function useSvgDiagram(
  renderer: SvgRenderer | undefined,
  options: SvgDiagramOptions,
): SvgDiagram {
  return useDiagram(renderer, options).state;
}

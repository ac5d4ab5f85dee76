"use client";

import { useEffect, useMemo, useState, type HTMLAttributes } from "react";
import { IGNORE_DRAWER_DRAG } from "../shared/otherLibraries.js";
import { checkProps } from "../shared/propTypes.js";
import { useClientLayoutEffect } from "../shared/useClientLayoutEffect.js";
import type { SvgError } from "../svg/errors.js";
import { lazyChunk } from "../svg/lazyChunk.js";
import { viewBoxProp } from "../svg/props.js";
import type { SvgRenderer } from "../svg/types.js";
import type { Diagram } from "./diagram.js";
import { DIAGRAM_OPTIONS } from "./propTypes.js";
import type { BoundsListener, SvgDiagramOptions, SvgElementState } from "./types.js";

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

const loadDiagram = /* @__PURE__ */ lazyChunk(() => import("./diagram.js"));
let createLoaded: (() => Diagram) | undefined;

/** After a failure, the code is requested again when `retryKey` changes. */
function useLoadedDiagram(isWanted: boolean, retryKey: unknown) {
  const [diagram, setDiagram] = useState(() => (isWanted ? createLoaded?.() : undefined));
  const [failure, setFailure] = useState<{ error: SvgError; retryKey: unknown }>();
  const isMissing = isWanted && !diagram;
  useEffect(() => {
    if (!isMissing) return;
    let isCurrent = true;
    loadDiagram().then(
      ({ createDiagram }) => {
        createLoaded = createDiagram;
        if (isCurrent) setDiagram(createDiagram());
      },
      (error: SvgError) => isCurrent && setFailure({ error, retryKey }),
    );
    return () => {
      isCurrent = false;
      setFailure(undefined);
    };
  }, [isMissing, retryKey]);
  const error = failure?.retryKey === retryKey ? failure?.error : undefined;
  return isWanted ? { diagram, error } : {};
}

/** Whether a part is announced or takes the focus, which the children of an image cannot. */
const isAccessible = (state: SvgElementState | undefined) =>
  Object.entries(state ?? {}).some(([name, value]) =>
    name === "label" ? value : typeof value === "function" && /^on(?!Pointer)/.test(name),
  );

/** `useSvgDiagram`, with the diagram itself for SvgImage's own use. */
export function useDiagram(
  renderer: SvgRenderer | undefined,
  options: SvgDiagramOptions,
  retryKey: unknown,
  playing?: boolean,
) {
  const { elements, css, zoomable, onViewBoxChange, messages } = options;
  const isWanted = Boolean(elements || zoomable || css);
  const { diagram, error } = useLoadedDiagram(isWanted, retryKey);
  const viewBox = viewBoxProp(options.viewBox);

  // The update comes first, so that a picture is attached to the present state.
  useClientLayoutEffect(() =>
    diagram?.update({ elements, css, zoomable, viewBox, onViewBoxChange, messages, playing }),
  );
  useClientLayoutEffect(() => renderer && diagram?.attach(renderer), [diagram, renderer]);
  useClientLayoutEffect(() => diagram?.release, [diagram]);

  const hasAccessibleParts = useMemo(
    () => Object.values(elements ?? {}).some(isAccessible),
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
  return { state: { status, error, containerProps, ...actions }, diagram };
}

/** Binds state, presses and zooming to every vector that `renderer.mount` shows. */
export function useSvgDiagram(
  renderer: SvgRenderer | undefined,
  options: SvgDiagramOptions,
): SvgDiagram {
  return useDiagram(renderer, checkProps(options, DIAGRAM_OPTIONS), renderer).state;
}

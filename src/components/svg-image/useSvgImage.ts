import { useEffect, useMemo, useRef, useState, type RefObject } from "react";
import type { SvgDiagramOptions } from "../../diagram/types.js";
import { useDiagram } from "../../diagram/useSvgDiagram.js";
import { safeCall } from "../../shared/safeCall.js";
import { useClientLayoutEffect } from "../../shared/useClientLayoutEffect.js";
import { useLatest } from "../../shared/useLatest.js";
import { toSvgError, type SvgError } from "../../svg/errors.js";
import { createViewSwapper } from "./viewSwapper.js";
import type {
  SvgOptions,
  SvgRect,
  SvgRenderer,
  SvgSource,
  SvgViewOptions,
} from "../../svg/types.js";
import { useRenderer } from "../../svg/useSvgRenderer.js";

interface SvgImageSetup extends SvgViewOptions, SvgDiagramOptions {
  src: SvgSource | null | undefined;
  options: SvgOptions | undefined;
  viewBox: SvgRect | undefined;
  playing: boolean | undefined;
  onLoad: ((renderer: SvgRenderer) => void) | undefined;
  onError: ((error: SvgError) => void) | undefined;
}

/** Plays or pauses as told, or else as the user's motion preference says, now and later. */
function play(renderer: SvgRenderer, playing: boolean | undefined): (() => void) | undefined {
  const reduced = globalThis.matchMedia?.("(prefers-reduced-motion: reduce)");
  const update = () => (renderer.animationEnabled = playing ?? !reduced?.matches);
  update();
  reduced?.addEventListener("change", update);
  return () => reduced?.removeEventListener("change", update);
}

function assign(renderer: SvgRenderer | undefined, state: Partial<SvgRenderer>): void {
  if (renderer) Object.assign(renderer, state);
}

/** Keeps a drawing mounted in `container`, in step with the props. */
export function useSvgImage(container: RefObject<HTMLElement | null>, setup: SvgImageSetup) {
  const { mode, fit, elementId, playing } = setup;
  const { width, height } = setup.sourceSize ?? {};
  const [viewSwapper] = useState(createViewSwapper);
  const loaded = useRenderer(setup.src, setup.options, viewSwapper.disposeWhenUnused);
  const { status, renderer, error: loadError } = loaded;
  const [viewError, setViewError] = useState<SvgError>();
  const latest = useLatest(setup);
  const reportedRenderer = useRef<SvgRenderer>(undefined);
  const view = useMemo(
    () =>
      renderer && { renderer, options: { mode, fit, elementId, sourceSize: { width, height } } },
    [renderer, mode, fit, elementId, width, height],
  );
  const [shownView, setShownView] = useState<typeof view>();
  const source = setup.src instanceof URL ? setup.src.href : setup.src;
  const { state: diagramState, diagram } = useDiagram(renderer, setup, source, playing);
  // A controlled zoom moves within the whole drawing. Any other viewBox cuts the drawing down.
  const crop = setup.zoomable && setup.onViewBoxChange ? undefined : setup.viewBox;
  const latestCrop = useLatest(crop);
  const cropKey = JSON.stringify(crop);
  // The file's own look, such as a pump that is drawn running, must not show for a moment.
  const awaitsDiagram =
    diagramState.status === "error" || (diagramState.status === "loading" && view !== shownView);
  // A diagram's classes may start animations.
  const mayMove = renderer?.animated || diagram !== undefined;

  useEffect(
    () => assign(renderer, { viewBox: latestCrop.current }),
    [renderer, cropKey, latestCrop],
  );
  useEffect(
    () => (renderer && mayMove ? play(renderer, playing) : undefined),
    [renderer, mayMove, playing],
  );
  // It starts from its first frame, however long React took to get here.
  useEffect(() => assign(renderer, { currentFrame: 0 }), [renderer]);

  useEffect(() => {
    if (!view || awaitsDiagram || !container.current) return;
    const { renderer, options } = view;
    const controller = new AbortController();
    const { signal } = controller;
    viewSwapper.show(renderer, container.current, options, signal).then(
      () => {
        if (signal.aborted) return;
        setShownView(view);
        if (reportedRenderer.current === renderer) return;
        reportedRenderer.current = renderer;
        safeCall(latest.current.onLoad, renderer);
      },
      (cause) => {
        if (!signal.aborted) setViewError(toSvgError(cause, "render", "Could not draw"));
      },
    );
    return () => {
      controller.abort();
      setViewError(undefined);
      setShownView(undefined);
    };
  }, [view, awaitsDiagram, container, latest, viewSwapper]);

  // The diagram's error waits for the file, so that one `src` reports one error when both fail.
  const error = loadError ?? (renderer && diagramState.error) ?? viewError;
  useEffect(() => {
    if (error) safeCall(latest.current.onError, error);
  }, [error, latest]);

  // A picture stays until the next one is ready, but not if none is coming.
  const isEmpty = status === "idle" || error !== undefined;
  useClientLayoutEffect(() => {
    if (isEmpty) viewSwapper.clear();
  }, [isEmpty, viewSwapper]);
  useEffect(() => viewSwapper.clear, [viewSwapper]);

  // The status stays "loading" until the loaded file has been drawn.
  const progress = view && view !== shownView ? "loading" : status;
  return {
    status: error ? "error" : progress,
    error,
    containerProps: diagramState.containerProps,
    diagram,
    /** The name of the clicked element of the drawing, or of its nearest ancestor that has one. */
    clickedName(event: MouseEvent): string | undefined {
      const box = [...(container.current?.children ?? [])].find((child) => child.shadowRoot);
      const path = event.composedPath();
      if (!box || !path.includes(box)) return undefined;
      const target = path[0] as Element;
      // A button's proxy lies over the drawing, and is one of the page's own elements.
      return nameOf(box.contains(target) ? diagram?.elementUnder(event) : target);
    },
  };
}

function nameOf(element: Element | undefined): string | undefined {
  const named = element?.closest('[id]:not([id=""]), [data-cell-id]');
  // The drawing's root is no part of it.
  if (!named?.parentElement) return undefined;
  return named.id || (named.getAttribute("data-cell-id") ?? undefined);
}

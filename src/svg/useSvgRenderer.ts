"use client";

import { useEffect, useState } from "react";
import { useLatest } from "../shared/useLatest.js";
import { acquire, keyOf } from "./cache.js";
import type { SvgError } from "./errors.js";
import { checkOptions } from "./props.js";
import type { SvgOptions, SvgRenderer, SvgSource } from "./types.js";

export type SvgRendererState =
  | { status: "idle" | "loading"; renderer: undefined; error: undefined }
  | { status: "ready"; renderer: SvgRenderer; error: undefined }
  | { status: "error"; renderer: undefined; error: SvgError };

const IDLE: SvgRendererState = { status: "idle", renderer: undefined, error: undefined };
const LOADING: SvgRendererState = { status: "loading", renderer: undefined, error: undefined };

const dispose = (renderer: SvgRenderer) => renderer.dispose();

/**
 * Loads `source` into a renderer of this component's own, and disposes of it afterwards. Components
 * with the same source share one request and one parse. Strings and URLs are compared by value;
 * anything else must keep its identity between renders. With no source, the status is "idle".
 */
export function useSvgRenderer(
  source: SvgSource | null | undefined,
  options: SvgOptions = {},
): SvgRendererState {
  return useRenderer(source, options, dispose);
}

/** `retire` receives each replaced renderer, and must dispose of it. */
export function useRenderer(
  given: SvgSource | null | undefined,
  givenOptions: SvgOptions | undefined,
  disposeWhenUnused: (renderer: SvgRenderer) => void,
): SvgRendererState {
  const source = given instanceof URL ? given.href : given;
  const options = checkOptions(givenOptions);
  const optionsKey = keyOf(options);
  const latestOptions = useLatest(options);
  const [result, setResult] = useState<{
    source: SvgSource;
    optionsKey: string;
    state: SvgRendererState;
  }>();

  useEffect(() => {
    if (source == null) return;
    const { loading, fragment, release } = acquire(source, latestOptions.current);
    let isWanted = true;
    let renderer: SvgRenderer | undefined;
    const settle = (state: SvgRendererState) => setResult({ source, optionsKey, state });
    loading.then(
      ({ createRenderer }) => {
        if (!isWanted) return;
        renderer = createRenderer(fragment);
        settle({ status: "ready", renderer, error: undefined });
      },
      (error: SvgError) => {
        if (isWanted) settle({ status: "error", renderer: undefined, error });
      },
    );
    return () => {
      isWanted = false;
      if (renderer) disposeWhenUnused(renderer);
      release();
      setResult(undefined);
    };
  }, [source, optionsKey, latestOptions, disposeWhenUnused]);

  if (source == null) return IDLE;
  return result?.source === source && result.optionsKey === optionsKey ? result.state : LOADING;
}

import { createElement, useEffect, useInsertionEffect, useReducer, useState } from "react";
import { isEqual } from "./isEqual.js";
import { currentValue } from "./liveValue.js";
import { createStore, type Store } from "./store.js";
import { useClientLayoutEffect } from "./useClientLayoutEffect.js";

/**
 * `useTransform` sets its MotionValue while the parent renders, and React warns of any update that is
 * scheduled then. React has no public way to ask, but in development, where the warning exists, an
 * element has an owner exactly while a component renders.
 */
const isReactRendering = () => !!(createElement("i") as { _owner?: unknown })._owner;

const increment = (count: number) => count + 1;

/**
 * Creates a widget's store once, and subscribes the component to it. `sources` are the props that may
 * be MotionValues, which can change while the store is not watching, as in a hidden `<Activity>`.
 *
 * `useSyncExternalStore` would subscribe only after the first paint, which is too late for the size
 * that a widget measures as it mounts.
 */
export function useStore<Props, State>(
  create: (store: Store<Props>) => State,
  props: Props,
  sources: unknown[] = [],
): State {
  const [, render] = useReducer(increment, 0);
  const [{ lifecycle, state }] = useState(() => {
    const notify = () => (isReactRendering() ? queueMicrotask(render) : render());
    const lifecycle = createStore(props, notify);
    return { lifecycle, state: create(lifecycle.store) };
  });
  const rendered = sources.map(currentValue);

  // Refs and layout effects may call the store, so it gets the props before they run.
  useInsertionEffect(() => lifecycle.setProps(props));
  useClientLayoutEffect(() => {
    lifecycle.afterRender();
    if (!isEqual(rendered, sources.map(currentValue))) render();
  });
  useEffect(() => lifecycle.disconnect, [lifecycle]);

  return state;
}

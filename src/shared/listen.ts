/** Listens for several types of event, and returns the function that stops listening. */
export function listen<E extends Event>(
  target: EventTarget,
  types: string[],
  listener: (event: E) => void,
  options?: AddEventListenerOptions | boolean,
): () => void {
  types.forEach((type) => target.addEventListener(type, listener as EventListener, options));
  return () =>
    types.forEach((type) => target.removeEventListener(type, listener as EventListener, options));
}

/** Listens for several types of event, and returns the function that stops listening. */
export function listen<E extends Event>(
  target: EventTarget,
  types: string[],
  listener: (event: E) => void,
  capture?: boolean,
): () => void {
  types.forEach((type) => target.addEventListener(type, listener as EventListener, capture));
  return () =>
    types.forEach((type) => target.removeEventListener(type, listener as EventListener, capture));
}

/** Adds listeners, and returns the function that removes them all. */
export function listen(
  target: EventTarget,
  listeners: { [Type in keyof DocumentEventMap]?: (event: DocumentEventMap[Type]) => void },
  options?: AddEventListenerOptions,
): () => void {
  const each = (method: "addEventListener" | "removeEventListener") => {
    for (const [type, listener] of Object.entries(listeners)) {
      target[method](type, listener as EventListener, options);
    }
  };
  each("addEventListener");
  return () => each("removeEventListener");
}

import { listen } from "./listen.js";

type Claim = (event: KeyboardEvent) => void;

/** The claims that are in force, newest first. */
let claims: { view: Window; claim: Claim }[] = [];

/**
 * Offers each Escape to `claim` before the page's elements and documents receive it, until the
 * returned function is called. A claim takes the key with `preventDefault()`. The newest is asked
 * first, so that one Escape undoes one thing: a drag, before the dialog that it is in.
 */
export function claimEscape(element: Element, claim: Claim): () => void {
  const view = element.ownerDocument.defaultView;
  if (!view) return () => {};
  const own = { view, claim };
  claims = [own, ...claims];

  function offer(event: KeyboardEvent) {
    if (event.key !== "Escape" || event.isComposing) return;
    const inView = claims.filter((other) => other.view === view);
    // Each claim has a listener, and the oldest runs first. It asks on behalf of them all.
    if (inView.at(-1) !== own) return;
    for (const other of inView) if (!event.defaultPrevented) other.claim(event);
  }

  const stopListening = listen(view, ["keydown"], offer, true);
  return () => {
    claims = claims.filter((other) => other !== own);
    stopListening();
  };
}

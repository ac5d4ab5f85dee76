import type { Scheme } from "../reader/scheme.js";

/** The scheme that the page gives an element. */
export function schemeOf(element: Element): Scheme {
  const page = element.ownerDocument;
  const view = page.defaultView;
  const own = view?.getComputedStyle(element).colorScheme || "normal";
  const meta = page.querySelector<HTMLMetaElement>('meta[name="color-scheme"]');
  const offered = own === "normal" ? (meta?.content ?? "") : own;
  if (!offered.includes("dark")) return "light";
  if (!offered.includes("light")) return "dark";
  return view?.matchMedia?.("(prefers-color-scheme: dark)").matches ? "dark" : "light";
}

/**
 * Calls `listener` whenever the scheme inside `box` changes. No event tells of that, but one tells
 * of a colour's transition. Returns a way to stop.
 */
export function watchScheme(box: ShadowRoot, listener: () => void): () => void {
  const probe = box.appendChild(box.ownerDocument.createElement("span"));
  probe.style.cssText = "position:absolute;color:light-dark(black,white);transition:color 1ms";
  probe.addEventListener("transitionend", listener);
  return () => probe.remove();
}

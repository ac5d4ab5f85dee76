import { listen } from "../../shared/listen.js";
import { hasLayout } from "../../svg/dom/shadow.js";
import type { LivePicture } from "../../svg/dom/vectorView.js";
import type { Target } from "../overrides/target.js";
import { selfAndAncestors } from "../layout/measure.js";
import type { BoundsTracker } from "../layout/boundsTracker.js";
import { createProxy, type ElementProxy } from "./proxy.js";
import { hitTest } from "./hitTest.js";

const isButton = ({ state }: ElementProxy) => state.onClick !== undefined;
const hasHoverHandler = ({ state }: ElementProxy) =>
  Boolean(state.onPointerEnter || state.onPointerLeave);

/** The stand-ins of one picture's parts, and the input that reaches them. */
export function createProxyLayer(
  picture: LivePicture,
  tracker: BoundsTracker,
  onFocus: (element: Element) => void,
) {
  const host = picture.box.host as HTMLElement;
  const page = host.ownerDocument;
  const byNode = new Map<EventTarget | undefined, ElementProxy>();
  let hovered: ElementProxy | undefined;
  let entered: ElementProxy[] = [];
  let heldBySpace: ElementProxy | undefined;

  // Through a slot they are the page's own elements, and yet lie in the picture's box.
  const slot = picture.box.appendChild(page.createElement("slot"));
  const layer = page.createElement("span");
  layer.className = "knurl-svg-elements";
  layer.style.cssText = "position:absolute;inset:0;z-index:0;pointer-events:none";

  const proxyOf = (event: Event) => byNode.get(event.composedPath()[0]);

  function find(
    event: MouseEvent,
    isWanted: (proxy: ElementProxy) => boolean,
  ): ElementProxy | undefined {
    const wanted = [...byNode.values()].filter(isWanted);
    // A key, a screen reader and a test each name their target, and give no true point.
    const isAimed = event.isTrusted && (event.type !== "click" || event.detail > 0);
    if (isAimed && hasLayout(picture.svg)) return hitTest(picture, wanted, event);
    const path = event.composedPath();
    return path
      .map((node) => wanted.find((one) => one.node === node || one.target.element === node))
      .find(Boolean);
  }

  function hover(next: ElementProxy | undefined): void {
    if (next === hovered) return;
    hovered?.node.removeAttribute("data-hovered");
    next?.node.setAttribute("data-hovered", "");
    layer.toggleAttribute("data-pointing", next !== undefined);
    // The file's own animation may have moved it.
    if (next) tracker.moved(next.target.element);
    hovered = next;
  }

  function enter(innermost: ElementProxy | undefined, event: PointerEvent): void {
    const ancestors = new Set(innermost ? selfAndAncestors(innermost.target.element) : []);
    const before = entered;
    entered = [...byNode.values()].filter((one) => ancestors.has(one.target.element));
    for (const one of before) if (!entered.includes(one)) one.state.onPointerLeave?.(event);
    for (const one of entered) if (!before.includes(one)) one.state.onPointerEnter?.(event);
  }

  function onPointer(event: PointerEvent): void {
    const isInside = event.type !== "pointerleave" && !host.hasPointerCapture?.(event.pointerId);
    hover(isInside && event.pointerType !== "touch" ? find(event, isButton) : undefined);
    enter(isInside ? find(event, hasHoverHandler) : undefined, event);
  }

  /** As on a native button: Enter presses at once, and Space when it is let go. */
  function onKey(event: KeyboardEvent): void {
    const proxy = proxyOf(event);
    if (!proxy || (event.key !== "Enter" && event.key !== " ")) return;
    event.preventDefault();
    const isDown = event.type === "keydown";
    const presses =
      event.key === "Enter" ? isDown && !event.repeat : !isDown && heldBySpace === proxy;
    if (event.key === " ") heldBySpace = isDown ? proxy : undefined;
    if (presses) proxy.node.click();
  }

  const stops = [
    listen(host, ["pointerover", "pointermove", "pointerleave"], onPointer),
    listen(host, ["keydown", "keyup"], onKey),
    listen(host, ["click"], (event: MouseEvent) => {
      const proxy = find(event, isButton);
      // The pointer may be on the rectangle of a neighbour, which then has the focus.
      const aimedAt = proxyOf(event);
      if (proxy && aimedAt && aimedAt !== proxy) proxy.node.focus({ preventScroll: true });
      proxy?.state.onClick?.(event);
    }),
    listen(host, ["focusin"], (event) => {
      const proxy = proxyOf(event);
      if (!proxy) return;
      tracker.moved(proxy.target.element);
      onFocus(proxy.target.element);
    }),
  ];

  return {
    add(target: Target): ElementProxy {
      const proxy = createProxy(target, tracker);
      byNode.set(proxy.node, proxy);
      return proxy;
    },
    delete(proxy: ElementProxy): void {
      if (proxy === hovered) hover(undefined);
      entered = entered.filter((one) => one !== proxy);
      byNode.delete(proxy.node);
      proxy.remove();
    },
    /** Puts new stand-ins in their places in the Tab order. The others stay, and keep the focus. */
    arrange(inOrder: ElementProxy[]): void {
      if (!layer.parentNode) host.append(layer);
      let next: Element | null = null;
      for (const { node } of [...inOrder].reverse()) {
        if (!node.parentNode) layer.insertBefore(node, next);
        next = node;
      }
    },
    remove(): void {
      for (const stop of stops) stop();
      for (const proxy of byNode.values()) proxy.remove();
      layer.remove();
      slot.remove();
    },
  };
}

export type ProxyLayer = ReturnType<typeof createProxyLayer>;

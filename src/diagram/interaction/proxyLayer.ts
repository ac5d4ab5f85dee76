import { diagramMessages, type DiagramMessages } from "../../core/messages/diagram.js";
import { listen } from "../../shared/listen.js";
import { safeCall } from "../../shared/safeCall.js";
import { hasLayout } from "../../svg/dom/shadow.js";
import type { LivePicture } from "../../svg/dom/vectorView.js";
import type { BoundsTracker } from "../layout/boundsTracker.js";
import { selfAndAncestors } from "../layout/measure.js";
import type { Target } from "../overrides/target.js";
import type { SvgElementState } from "../types.js";
import type { Values } from "../values.js";
import { hitTest, pointOf } from "./hitTest.js";
import { followHover } from "./hover.js";
import { followPresses } from "./press.js";
import {
  createProxy,
  describe,
  isFocusable,
  isHoverable,
  isPressable,
  place,
  type ElementProxy,
} from "./proxy.js";

type Test = (state: SvgElementState) => unknown;

/** A key, a screen reader and a test each name their target, and give no true point. */
function hasPoint(event: MouseEvent): boolean {
  if (!event.isTrusted) return false;
  if (event.type === "click") return event.detail > 0;
  const isMenuKey =
    event.button !== 2 && !event.ctrlKey && (event as PointerEvent).pointerType !== "touch";
  return event.type !== "contextmenu" || !isMenuKey;
}

/** The proxies of one picture's parts, and the input that reaches them. */
export function createProxyLayer(
  picture: LivePicture,
  tracker: BoundsTracker,
  reveal: (elements: Element[]) => void,
) {
  const host = picture.box.host as HTMLElement;
  const page = host.ownerDocument;
  const byNode = new Map<EventTarget | undefined, ElementProxy>();
  const untrackers = new Map<ElementProxy, () => void>();
  let messages = diagramMessages();
  let focused: { proxy: ElementProxy; onBlur: SvgElementState["onBlur"] } | undefined;

  // Through a slot they are the page's own elements, and yet lie in the picture's box.
  const slot = picture.box.appendChild(page.createElement("slot"));
  const layer = page.createElement("span");
  layer.className = "knurl-svg-elements";
  layer.style.cssText = "position:absolute;inset:0;z-index:0;pointer-events:none";

  const proxyOf = (event: Event) => byNode.get(event.composedPath()[0]);
  const elementsOf = ({ targets }: ElementProxy) => targets.map(({ element }) => element);
  const passing = (test: Test) => [...byNode.values()].filter(({ state }) => test(state));

  function findPiece(event: MouseEvent, test: Test) {
    tracker.flush();
    const proxies = passing(test);
    if (hasPoint(event) && hasLayout(picture.svg)) return hitTest(picture, proxies, pointOf(event));
    const pieces = proxies.flatMap((proxy) =>
      proxy.pieces.map(({ element }) => ({ element, proxy })),
    );
    return event
      .composedPath()
      .map((node) => pieces.find(({ proxy, element }) => proxy.node === node || element === node))
      .find(Boolean);
  }

  const find = (event: MouseEvent, test: Test) => findPiece(event, test)?.proxy;

  function findAll(event: MouseEvent, test: Test): ElementProxy[] {
    const innermost = findPiece(event, test)?.element;
    const ancestors = new Set<Element>(innermost ? selfAndAncestors(innermost) : []);
    return passing(test).filter(({ pieces }) =>
      pieces.some(({ element }) => ancestors.has(element)),
    );
  }

  const presses = followPresses(host, { proxyOf, find });
  const hover = followHover(picture, {
    find,
    findAll,
    onHover(button) {
      layer.toggleAttribute("data-pointing", button !== undefined && !button.values.disabled);
      // The file's own animation may have moved it.
      if (button) elementsOf(button).forEach(tracker.moved);
    },
  });

  /** Not every engine sends `focusout` for an element that is hidden or removed. */
  function blur(proxy: ElementProxy | undefined, event?: FocusEvent): void {
    if (!proxy || focused?.proxy !== proxy) return;
    const onBlur = proxy.state.onBlur ?? focused.onBlur;
    focused = undefined;
    safeCall(onBlur, event ?? new FocusEvent("blur"));
  }

  function endInteractions(proxy: ElementProxy): void {
    presses.release(proxy);
    hover.forget(proxy);
    blur(proxy);
  }

  const stops = [
    presses.stop,
    hover.stop,
    listen(host, ["focusin"], (event: FocusEvent) => {
      const proxy = proxyOf(event);
      if (!proxy) return;
      elementsOf(proxy).forEach(tracker.moved);
      reveal(elementsOf(proxy));
      focused = { proxy, onBlur: proxy.state.onBlur };
      proxy.state.onFocus?.(event);
    }),
    listen(host, ["focusout"], (event: FocusEvent) => blur(proxyOf(event), event)),
  ];

  function remove(proxy: ElementProxy): void {
    endInteractions(proxy);
    untrackers.get(proxy)?.();
    untrackers.delete(proxy);
    byNode.delete(proxy.node);
    proxy.node.remove();
  }

  return {
    add(name: string, targets: Target[], values: Values): ElementProxy {
      const proxy = createProxy(page, name, targets, values);
      byNode.set(proxy.node, proxy);
      const untrack = tracker.track(elementsOf(proxy), (placement) => {
        place(proxy, placement);
        if (proxy.pieces.length === 0) endInteractions(proxy);
        describe(proxy, messages);
      });
      untrackers.set(proxy, untrack);
      return proxy;
    },
    /** Call it when a proxy's handlers or values have changed. */
    update(proxy: ElementProxy, state: SvgElementState): void {
      const lostHandler = proxy.state.onPressChange && !state.onPressChange;
      if (proxy.values.disabled || lostHandler || !isPressable(state)) presses.release(proxy);
      if (!isHoverable(state)) hover.leave(proxy);
      if (!isFocusable(state)) blur(proxy);
      proxy.state = state;
      describe(proxy, messages);
    },
    delete: remove,
    setMessages(overrides: DiagramMessages | undefined): void {
      const next = diagramMessages(overrides);
      if (next.noData === messages.noData && next.stale === messages.stale) return;
      messages = next;
      for (const proxy of byNode.values()) describe(proxy, messages);
    },
    /** Puts the proxies in this Tab order. The focused one is not moved, because that would blur it. */
    arrange(inOrder: ElementProxy[]): void {
      if (inOrder.length > 0 && !layer.parentNode) host.append(layer);
      let next: Element | null = null;
      for (const proxy of [...inOrder].reverse()) {
        const { node } = proxy;
        const isInPlace = node.parentNode && node.nextElementSibling === next;
        if (!isInPlace && proxy !== focused?.proxy) layer.insertBefore(node, next);
        next = node;
      }
    },
    cancelPresses: presses.releaseAll,
    /** Reports the end of every press, hover and focus. */
    endInteractions: () => [...byNode.values()].forEach(endInteractions),
    stop(): void {
      [...byNode.values()].forEach(remove);
      for (const stop of stops) stop();
      layer.remove();
      slot.remove();
    },
  };
}

export type ProxyLayer = ReturnType<typeof createProxyLayer>;

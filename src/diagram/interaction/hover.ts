// Which parts a pointer is over. Each `onPointerEnter` is followed by exactly one `onPointerLeave`.
import { listen } from "../../shared/listen.js";
import { safeCall } from "../../shared/safeCall.js";
import type { LivePicture } from "../../svg/dom/vectorView.js";
import { anchorNames } from "../layout/anchor.js";
import type { SvgElementState } from "../types.js";
import type { PressTargets } from "./press.js";
import { isButton, isHoverable, type ElementProxy } from "./proxy.js";

interface HoverSetup extends Pick<PressTargets, "find"> {
  /** The part under a pointer, and the parts that contain it, that pass the test. */
  findAll(event: MouseEvent, test: (state: SvgElementState) => unknown): ElementProxy[];
  onHover(button: ElementProxy | undefined): void;
}

export function followHover(
  { box, container }: LivePicture,
  { find, findAll, onHover }: HoverSetup,
) {
  const host = box.host as HTMLElement;
  /** Each with its handler at the time, in case that is removed before the pointer leaves. */
  const entered = new Map<ElementProxy, SvgElementState["onPointerLeave"]>();
  let hovered: ElementProxy | undefined;
  let lastEvent: PointerEvent | undefined;
  let stopWatchingPage: (() => void) | undefined;

  function hover(next: ElementProxy | undefined): void {
    if (next === hovered) return;
    hovered?.node.removeAttribute("data-hovered");
    next?.node.setAttribute("data-hovered", "");
    hovered = next;
    onHover(next);
  }

  function leave(proxy: ElementProxy): void {
    const onPointerLeave = proxy.state.onPointerLeave ?? entered.get(proxy);
    if (!entered.delete(proxy)) return;
    if (entered.size === 0) {
      stopWatchingPage?.();
      stopWatchingPage = undefined;
    }
    if (lastEvent) safeCall(onPointerLeave, lastEvent);
  }

  function enter(next: ElementProxy[], event: PointerEvent): void {
    lastEvent = event;
    for (const proxy of [...entered.keys()]) if (!next.includes(proxy)) leave(proxy);
    for (const proxy of next) {
      if (entered.has(proxy)) continue;
      entered.set(proxy, proxy.state.onPointerLeave);
      stopWatchingPage ??= listen(host.ownerDocument, ["pointerdown"], onPagePress, true);
      safeCall(proxy.state.onPointerEnter, event);
    }
  }

  function onPagePress(event: PointerEvent): void {
    const { x, y, right, bottom } = container.getBoundingClientRect();
    const { clientX, clientY } = event;
    // From the document, a closed shadow root hides the container, so the position counts too.
    const isInside = clientX > x && clientX < right && clientY > y && clientY < bottom;
    if (!isInside && !event.composedPath().includes(container)) enter([], event);
  }

  /** A tooltip that opens under the pointer must not close itself by taking the pointer. */
  function stillEntered(event: PointerEvent): ElementProxy[] {
    const anchoredTo = event.composedPath().map((node) => anchorNames.get(node));
    const under = findAll(event, isHoverable);
    return [...entered.keys()].filter(
      (one) => anchoredTo.includes(one.name) || under.includes(one),
    );
  }

  function onPointer(event: PointerEvent): void {
    const isTouch = event.pointerType === "touch";
    // A lifted finger leaves at once, so what it tapped stays entered until the next touch.
    if (isTouch && event.type === "pointerleave") return;
    const hasLeft = /leave|cancel/.test(event.type) || host.hasPointerCapture?.(event.pointerId);
    const isOnPicture = !hasLeft && event.composedPath().includes(host);
    hover(isOnPicture && !isTouch ? find(event, isButton) : undefined);
    if (isOnPicture) enter(findAll(event, isHoverable), event);
    else enter(hasLeft || entered.size === 0 ? [] : stillEntered(event), event);
  }

  const stops = [
    listen(container, ["pointerover", "pointermove", "pointerleave", "pointercancel"], onPointer),
    // Testing tools send this to the element that they name, and it does not bubble.
    listen(host, ["pointerleave"], (event: PointerEvent) => !event.isTrusted && onPointer(event)),
  ];

  return {
    /** Ends the hover of a part that is hidden or removed. */
    forget(proxy: ElementProxy): void {
      if (proxy === hovered) hover(undefined);
      leave(proxy);
    },
    leave,
    stop: () => stops.forEach((stop) => stop()),
  };
}

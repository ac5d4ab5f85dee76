// Presses by pointer and by key. Each press that has been reported also reports its release.
import { listen } from "../../shared/listen.js";
import { safeCall } from "../../shared/safeCall.js";
import type { SvgElementState } from "../types.js";
import { isPressable, type ElementProxy } from "./proxy.js";

/** In milliseconds. */
const LONG_PRESS_DELAY = 500;

interface Press {
  /** A pointer's id, or the name of a key. */
  source: number | string;
  /** The handler that was told of the press, in case it is removed before the release. */
  onPressChange: SvgElementState["onPressChange"];
  timer?: ReturnType<typeof setTimeout>;
  isLong?: boolean;
}

export interface PressTargets {
  /** The proxy that a key event or a virtual click is aimed at. */
  proxyOf(event: Event): ElementProxy | undefined;
  /** The part that a pointer is on, of those that pass the test. */
  find(event: MouseEvent, test: (state: SvgElementState) => unknown): ElementProxy | undefined;
}

const isEnabled = (proxy: ElementProxy | undefined): proxy is ElementProxy =>
  proxy !== undefined && !proxy.values.disabled;

export function followPresses(host: HTMLElement, { proxyOf, find }: PressTargets) {
  const page = host.ownerDocument;
  const presses = new Map<ElementProxy, Press>();
  let stopWatchingPage: (() => void) | undefined;
  /** Set after a long press, whose release is not a click. */
  let ignoresClick = false;
  let isKeyClick = false;
  /** Where the mouse went down. A click counts only if it also comes up there. */
  let mouseDown: { proxy: ElementProxy | undefined } | undefined;

  function start(
    proxy: ElementProxy,
    source: Press["source"],
    event: PointerEvent | KeyboardEvent,
  ) {
    if (presses.has(proxy)) return;
    const { onPressChange, onLongPress } = proxy.state;
    const press: Press = { source, onPressChange };
    presses.set(proxy, press);
    stopWatchingPage ??= watchPage();
    if (onLongPress) {
      press.timer = setTimeout(() => {
        press.isLong = true;
        ignoresClick = typeof source === "number";
        proxy.state.onLongPress?.(event);
      }, LONG_PRESS_DELAY);
    }
    safeCall(onPressChange, true);
  }

  function release(proxy: ElementProxy): void {
    const press = presses.get(proxy);
    if (!press) return;
    presses.delete(proxy);
    clearTimeout(press.timer);
    if (presses.size === 0) {
      stopWatchingPage?.();
      stopWatchingPage = undefined;
    }
    if (press.onPressChange) safeCall(proxy.state.onPressChange ?? press.onPressChange, false);
  }

  const releaseAll = () => [...presses.keys()].forEach(release);

  /** The end of a press may come anywhere on the page, or never if the window loses the focus. */
  function watchPage(): () => void {
    function onPointer(event: PointerEvent): void {
      for (const [proxy, { source }] of presses) {
        if (source !== event.pointerId) continue;
        // While another button is down, the release of the main one arrives as a move.
        const isDown = event.type === "pointermove" && (!event.isTrusted || event.buttons & 1);
        if (!isDown || find(event, isPressable) !== proxy) release(proxy);
      }
    }
    const stops = [
      listen(page, ["pointermove", "pointerup", "pointercancel"], onPointer, true),
      listen(page, ["visibilitychange"], releaseAll),
      listen(page.defaultView ?? window, ["blur", "pagehide"], releaseAll),
    ];
    return () => stops.forEach((stop) => stop());
  }

  function onPointerDown(event: PointerEvent): void {
    ignoresClick = false;
    const proxy = event.button ? undefined : find(event, isPressable);
    mouseDown = event.pointerType === "mouse" ? { proxy } : undefined;
    if (isEnabled(proxy)) start(proxy, event.pointerId, event);
  }

  function clickByKey({ node }: ElementProxy): void {
    isKeyClick = true;
    node.click();
    isKeyClick = false;
  }

  /** As on a native button, Enter clicks at once and Space on release. A long press needs both to wait. */
  function onKey(event: KeyboardEvent): void {
    const proxy = proxyOf(event);
    if (!proxy) return;
    const press = presses.get(proxy);
    const isPressKey = event.key === "Enter" || event.key === " ";
    // macOS sends no keyup for other keys while Command is down.
    if (!isPressKey && /^(Escape|Meta)$/.test(event.key)) release(proxy);
    if (!isPressKey || !isPressable(proxy.state)) return;
    event.preventDefault();
    if (event.type === "keydown") {
      if (event.repeat || proxy.values.disabled) return;
      start(proxy, event.key, event);
      if (event.key === "Enter" && !proxy.state.onLongPress) clickByKey(proxy);
    } else if (press?.source === event.key) {
      release(proxy);
      if (!press.isLong && (event.key === " " || press.timer)) clickByKey(proxy);
    }
  }

  function onClick(event: MouseEvent): void {
    const isAfterLongPress = ignoresClick && event.detail > 0;
    ignoresClick = false;
    const proxy = find(event, isPressable);
    const startedElsewhere =
      event.detail > 0 && mouseDown !== undefined && mouseDown.proxy !== proxy;
    mouseDown = undefined;
    if (!isEnabled(proxy) || isAfterLongPress || startedElsewhere) return;
    // The pointer may be on the rectangle of a neighbour, which then has the focus.
    const aimedAt = proxyOf(event);
    if (aimedAt && aimedAt !== proxy) proxy.node.focus({ preventScroll: true });
    // A screen reader sends only a click, which counts as a short press.
    if (event.detail === 0 && !isKeyClick && !presses.has(proxy)) {
      const { onPressChange } = proxy.state;
      safeCall(onPressChange, true);
      safeCall(onPressChange, false);
    }
    proxy.state.onClick?.(event);
  }

  function onContextMenu(event: MouseEvent): void {
    // On Android, a finger that is held down opens the menu, which would end the press.
    const isHolding = [...presses.values()].some((press) => press.onPressChange || press.timer);
    if (isHolding && (event as PointerEvent).pointerType === "touch") return event.preventDefault();
    releaseAll();
    const proxy = find(event, (state) => state.onContextMenu);
    if (isEnabled(proxy)) proxy.state.onContextMenu?.(event);
  }

  const stops = [
    listen(host, ["pointerdown"], onPointerDown),
    listen(host, ["keydown", "keyup"], onKey),
    listen(host, ["click"], onClick),
    listen(host, ["contextmenu"], onContextMenu),
    listen(host, ["focusout"], (event: FocusEvent) => {
      const proxy = proxyOf(event);
      if (!proxy) return;
      // A pointer's press outlives the focus that its own mousedown gives to a neighbour.
      const next = event.relatedTarget as Node | null;
      if (typeof presses.get(proxy)?.source === "string" || !host.contains(next)) release(proxy);
    }),
  ];

  return {
    release,
    releaseAll,
    stop: () => stops.forEach((stop) => stop()),
  };
}

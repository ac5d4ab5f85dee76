import { vi } from "vitest";

const TIMERS = [
  ["setTimeout", "clearTimeout"],
  ["setInterval", "clearInterval"],
  ["requestAnimationFrame", "cancelAnimationFrame"],
];

/** Starts recording. The returned function lists what has been started since and not stopped. */
export function watchForLeaks() {
  const timers = new Map();
  for (const [start, stop] of TIMERS) {
    const [realStart, realStop] = [window[start].bind(window), window[stop].bind(window)];
    vi.spyOn(window, start).mockImplementation((callback, delay) => {
      const id = realStart((...args) => {
        if (start !== "setInterval") timers.delete(start + id);
        callback(...args);
      }, delay);
      timers.set(start + id, start);
      return id;
    });
    vi.spyOn(window, stop).mockImplementation((id) => {
      timers.delete(start + id);
      realStop(id);
    });
  }

  const observers = new Set();
  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    const { observe, disconnect } = prototype;
    vi.spyOn(prototype, "observe").mockImplementation(function (...args) {
      observers.add(this);
      observe.apply(this, args);
    });
    vi.spyOn(prototype, "disconnect").mockImplementation(function () {
      observers.delete(this);
      disconnect.call(this);
    });
  }

  let listeners = [];
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  vi.spyOn(EventTarget.prototype, "addEventListener").mockImplementation(
    function (type, listener, options) {
      listeners.push({ target: this ?? window, type, listener, signal: options?.signal });
      addEventListener.call(this, type, listener, options);
    },
  );
  vi.spyOn(EventTarget.prototype, "removeEventListener").mockImplementation(
    function (type, listener, options) {
      const target = this ?? window;
      listeners = listeners.filter(
        (one) => one.target !== target || one.type !== type || one.listener !== listener,
      );
      removeEventListener.call(this, type, listener, options);
    },
  );
  // A listener on a removed element goes with it.
  const outlives = ({ target, signal }) => !signal?.aborted && target.isConnected !== false;

  return () => [
    ...timers.values(),
    ...[...observers].map((observer) => observer.constructor.name),
    ...listeners.filter(outlives).map(({ type }) => `${type} listener`),
  ];
}

import { isEqual } from "../../shared/isEqual.js";
import type { Store } from "../../shared/store.js";
import { FONT_SIZE, type ElementSize } from "./size.js";

type View = Window & typeof globalThis;

/** Each window has one observer, which all its widgets share. An iframe's elements need its own. */
const observers = /* @__PURE__ */ new WeakMap<View, ReturnType<typeof createObserver>>();

function createObserver(view: View) {
  const listeners = new Map<Element, () => void>();
  const observer = new view.ResizeObserver((entries) => {
    new Set(entries.map(({ target }) => listeners.get(target))).forEach((listener) => listener?.());
  });
  return function observe(elements: Element[], listener: () => void) {
    for (const element of elements) {
      listeners.set(element, listener);
      observer.observe(element);
    }
    return () => {
      for (const element of elements) {
        listeners.delete(element);
        observer.unobserve(element);
      }
      if (listeners.size > 0) return;
      observer.disconnect();
      observers.delete(view);
    };
  };
}

/**
 * Measures the element that gets `ref`, while `isNeeded`. `assumed` is the size that the widget draws
 * until then. If the element turns out to have that size, the widget does not render again.
 */
export function createSizeObserver<Props>(
  store: Store<Props>,
  isNeeded: (props: Props) => boolean,
  assumed?: (props: Props) => ElementSize,
) {
  let element: Element | null = null;
  let observed: Element | null = null;
  let unsubscribe: (() => void) | undefined;
  let size: ElementSize | undefined;

  function subscribe(target: Element) {
    const view = target.ownerDocument.defaultView;
    // jsdom has no observer.
    if (!view?.ResizeObserver) return undefined;
    const measure = () => {
      const { clientWidth: width, clientHeight: height } = target;
      // A hidden element has a width of 0, and an SVG element in happy-dom has none.
      if (!(width > 0)) return;
      const fontSize = parseFloat(view.getComputedStyle(target).fontSize) || FONT_SIZE;
      const measured = { width, height, fontSize };
      if (isEqual(measured, size ?? assumed?.(store.getProps()))) return;
      size = measured;
      store.notify();
    };
    measure();
    const observe = observers.get(view) ?? createObserver(view);
    observers.set(view, observe);
    // No event tells of a new font size, but this shape is one em wide.
    return observe([target, ...target.querySelectorAll("[data-em]")], measure);
  }

  function update() {
    const target = isNeeded(store.getProps()) ? element : null;
    if (target === observed) return;
    unsubscribe?.();
    observed = target;
    unsubscribe = target ? subscribe(target) : undefined;
  }
  store.onRender(update);

  return {
    get: (props: Props) => (isNeeded(props) ? size : undefined),
    getElement: () => element,
    ref(next: Element | null) {
      element = next;
      update();
    },
  };
}

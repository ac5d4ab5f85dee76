import { sideOf } from "../store/positions.js";
import type { ModalStore } from "../store/store.js";
import { isInField, listenEach, modalAt, modalElementAt, stopAll } from "./dom.js";

/** The distance in pixels at which a press becomes a swipe. */
const DRAG_THRESHOLD = 8;
/**
 * The distance in pixels at which a release dismisses. It is shorter vertically, where the edge is
 * near.
 */
const DISMISS = { X: 64, Y: 24 };
/** Pixels beside a line of text from which people start to select it. */
const TEXT_MARGIN = 8;

/** Whether a mouse was pressed on text, and not just in the box that holds it. */
function startsSelection({ pointerType, target, clientX: x, clientY: y }: PointerEvent) {
  if (pointerType !== "mouse") return false;
  const element = target as Element;
  const range = element.ownerDocument.createRange();
  return [...element.childNodes].some((node) => {
    if (node.nodeType !== Node.TEXT_NODE) return false;
    range.selectNodeContents(node);
    return [...(range.getClientRects?.() ?? [])].some(
      (line) =>
        Math.abs(x - (line.left + line.right) / 2) <= line.width / 2 + TEXT_MARGIN &&
        Math.abs(y - (line.top + line.bottom) / 2) <= line.height,
    );
  });
}

/**
 * Lets a closable modal be dragged sideways, or towards the top or bottom edge that it is near, and
 * closes it when let go far enough away.
 */
export function watchSwipes(root: HTMLElement, store: ModalStore): () => void {
  let cancel: (() => void) | undefined;

  function pointerdown(press: PointerEvent) {
    const element = modalElementAt(press.target);
    const modal = modalAt(store, element);
    const stack = store.getSnapshot().stacks.find(({ modals }) => modal && modals.includes(modal));
    if (!element || !stack || !modal?.closable) return;
    if (press.button !== 0 || !press.isPrimary) return;
    if (isInField(press.target) || startsSelection(press)) return;
    const edge = sideOf(stack.placement.y);
    const scale = element.getBoundingClientRect().height / element.offsetHeight || 1;
    let axis: keyof typeof DISMISS | undefined;
    let distance = 0;

    const pointermove = (move: PointerEvent) => {
      // Content that handles its own drag has called `preventDefault` by now.
      if (move.pointerId !== press.pointerId || press.defaultPrevented) return;
      const across = (move.clientX - press.clientX) / scale;
      const down = (move.clientY - press.clientY) / scale;
      if (!axis && Math.hypot(across, down) < DRAG_THRESHOLD) return;
      axis ??= Math.abs(down) > Math.abs(across) && Math.sign(down) === edge ? "Y" : "X";
      distance = axis === "X" ? across : edge * Math.max(0, down * edge);
      element.setPointerCapture?.(move.pointerId);
      element.toggleAttribute("data-swiping", true);
      element.style.transform = `translate${axis}(${distance}px)`;
    };

    const pointerup = ({ pointerId }: PointerEvent) => {
      if (pointerId !== press.pointerId) return;
      if (axis && Math.abs(distance) >= DISMISS[axis]) modal.handle.close("swipe");
      cancel?.();
    };

    cancel?.();
    cancel = stopAll(
      listenEach(
        root.ownerDocument,
        { pointermove, pointerup, pointercancel: () => cancel?.() },
        { capture: true },
      ),
      () => {
        cancel = undefined;
        element.removeAttribute("data-swiping");
        // A dismissed modal fades out where it was released.
        if (modalAt(store, element)) element.style.transform = "";
      },
    );
  }

  return stopAll(listenEach(root, { pointerdown }), () => cancel?.());
}

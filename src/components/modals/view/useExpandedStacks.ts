import { useEffect, useState } from "react";
import { listenEach, modalElementOnPath, stopAll, windowOf } from "../behaviour/dom.js";
import type { ModalStack } from "../store/types.js";

type Trigger = "hover" | "focus" | "tap";

/** For each trigger, the position of the stack that it is expanding now. */
type ActiveTriggers = Partial<Record<Trigger, string>>;

/** It listens on the window, because a removed element fires no `pointerout` or `focusout`. */
function watchTriggers(area: HTMLElement, report: (trigger: Trigger, position?: string) => void) {
  let isTouching = false;
  const positionOf = (event: Event) =>
    event.composedPath().includes(area) ? modalElementOnPath(event)?.dataset.position : undefined;
  const targetOf = (event: Event) => event.composedPath()[0] as Element;

  function pointerdown(event: PointerEvent) {
    isTouching = event.pointerType === "touch";
    if (positionOf(event) !== undefined) return;
    report("tap");
    report("focus");
  }

  // A stack expands on the click and not on the press, so that a swipe dismisses only the front
  // card.
  function click(event: MouseEvent) {
    const position = positionOf(event);
    if (isTouching && position && !targetOf(event).closest("button, a")) report("tap", position);
  }

  function focusin(event: FocusEvent) {
    const position = positionOf(event);
    // A click leaves the focus on the card, which does not mean that anyone is still reading it.
    const isByKey = position !== undefined && targetOf(event).matches(":focus-visible");
    report("focus", isByKey ? position : undefined);
  }

  return listenEach(
    windowOf(area),
    {
      pointerdown,
      click,
      focusin,
      focusout({ relatedTarget }) {
        if (!relatedTarget) report("focus");
      },
      pointerover(event) {
        if (event.pointerType !== "touch") report("hover", positionOf(event));
      },
      pointerout({ relatedTarget }) {
        if (!relatedTarget) report("hover");
      },
    },
    { capture: true },
  );
}

/** The cards to pause: all of an expanded stack, or else errors that are behind a timed card. */
function cardsToPause({ modals }: ModalStack, isExpanded: boolean) {
  const open = modals.filter((modal) => !modal.closing);
  const front = open.at(-1);
  if (!front || open.length === 1) return [];
  if (isExpanded) return open;
  const willBeUncovered = front.duration > 0;
  return open.filter((modal) => modal !== front && modal.kind === "error" && willBeUncovered);
}

/**
 * Tracks which stacks are expanded by hover, focus or a tap. Without an area, none is collapsible.
 */
export function useExpandedStacks(area: HTMLElement | null, stacks: readonly ModalStack[]) {
  const [triggers, setTriggers] = useState<ActiveTriggers>({});
  const isExpanded = (stack: ModalStack) => Object.values(triggers).includes(stack.position);

  // When a position empties, its next stack must start collapsed.
  const remaining = Object.entries(triggers).filter(([, position]) =>
    stacks.some((stack) => stack.position === position),
  );
  if (remaining.length < Object.keys(triggers).length) setTriggers(Object.fromEntries(remaining));

  useEffect(() => {
    if (!area) return;
    const stop = watchTriggers(area, (trigger, position) => {
      setTriggers((last) => (last[trigger] === position ? last : { ...last, [trigger]: position }));
    });
    return stopAll(stop, () => setTriggers({}));
  }, [area]);

  useEffect(() => {
    if (!area) return;
    const paused = stacks.flatMap((stack) => cardsToPause(stack, isExpanded(stack)));
    for (const { handle } of paused) handle.pause("stack");
    return () => paused.forEach(({ handle }) => handle.resume("stack"));
  });

  return isExpanded;
}

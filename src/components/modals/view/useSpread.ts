import { useEffect, useState } from "react";
import { listenEach, modalElementOnPath, stopAll, windowOf } from "../behaviour/dom.js";
import type { ModalStack } from "../store/types.js";

type Way = "hover" | "focus" | "tap";

/** The position in which each way to spread a pile is now at work. */
type Attention = Partial<Record<Way, string>>;

/** It listens on the window, since an element that is removed reports no leaving. */
function watchAttention(area: HTMLElement, report: (way: Way, position?: string) => void) {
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

  // On the click, so that a swipe takes the front card and leaves the pile closed.
  function click(event: MouseEvent) {
    const position = positionOf(event);
    if (isTouching && position && !targetOf(event).closest("button, a")) report("tap", position);
  }

  function focusin(event: FocusEvent) {
    const position = positionOf(event);
    // A click leaves the focus behind it, which is no sign that anyone is still reading.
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

/** The cards whose time must wait: all of a pile that is being read, or errors that await their turn. */
function cardsToHold({ modals }: ModalStack, isSpread: boolean) {
  const open = modals.filter((modal) => !modal.closing);
  const front = open.at(-1);
  if (!front || open.length === 1) return [];
  if (isSpread) return open;
  const willBeUncovered = front.duration > 0;
  return open.filter((modal) => modal !== front && modal.kind === "error" && willBeUncovered);
}

/** Which piles are spread out, by hover, focus or a tap. Without an area there are no piles. */
export function useSpread(area: HTMLElement | null, stacks: readonly ModalStack[]) {
  const [attention, setAttention] = useState<Attention>({});
  const isSpread = (stack: ModalStack) => Object.values(attention).includes(stack.position);

  // The next pile in a position that has emptied must start closed.
  const lasting = Object.entries(attention).filter(([, position]) =>
    stacks.some((stack) => stack.position === position),
  );
  if (lasting.length < Object.keys(attention).length) setAttention(Object.fromEntries(lasting));

  useEffect(() => {
    if (!area) return;
    const stop = watchAttention(area, (way, position) => {
      setAttention((last) => (last[way] === position ? last : { ...last, [way]: position }));
    });
    return stopAll(stop, () => setAttention({}));
  }, [area]);

  useEffect(() => {
    if (!area) return;
    const held = stacks.flatMap((stack) => cardsToHold(stack, isSpread(stack)));
    for (const { handle } of held) handle.pause("pile");
    return () => held.forEach(({ handle }) => handle.resume("pile"));
  });

  return isSpread;
}

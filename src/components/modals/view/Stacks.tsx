"use client";

import { useContext, useState, type CSSProperties } from "react";
import { renderPart } from "../../../shared/parts.js";
import { useClientLayoutEffect } from "../../../shared/useClientLayoutEffect.js";
import { useMessages } from "../../../theme/useMessages.js";
import { modalMessages } from "../../../core/messages/modals.js";
import type { ModalStack, ModalState } from "../store/types.js";
import { ModalItem } from "./ModalItem.js";
import { HostPartsContext } from "./Outlet.js";
import { useExpandedStacks } from "./useExpandedStacks.js";
import { useStackLayout, type DrawnStack } from "./useStackLayout.js";

interface StacksProps {
  stacks: readonly ModalStack[];
  gap: number;
  newestFirst: boolean;
  stacked: boolean;
  style: CSSProperties;
}

/** How many open cards are in front of each card. A closing card is not counted. */
function depthsOf(modals: readonly ModalState[]): number[] {
  const depths: number[] = [];
  let open = 0;
  for (const modal of modals) {
    depths.push(open);
    if (!modal.closing) open++;
  }
  return depths;
}

/** Renders all stacks as one flat list, so that a modal keeps its state when it changes position. */
export function Stacks({ stacks, gap, newestFirst, stacked, style }: StacksProps) {
  const messages = useMessages(modalMessages);
  const parts = useContext(HostPartsContext);
  const [area, setArea] = useState<HTMLElement | null>(null);
  const isExpanded = useExpandedStacks(stacked ? area : null, stacks);
  const drawn = stacks.map((stack): DrawnStack => {
    const modals = newestFirst || stacked ? [...stack.modals].reverse() : stack.modals;
    return {
      ...stack,
      modals,
      depths: stacked && !isExpanded(stack) ? depthsOf(modals) : undefined,
    };
  });
  const areaRef = useStackLayout(drawn, gap);
  useClientLayoutEffect(() => setArea(areaRef.current), [areaRef]);

  function drawModals({ placement, modals, depths }: DrawnStack) {
    const order = stacked ? depthsOf(modals) : [];
    return modals.map((modal, index) => (
      <ModalItem
        key={modal.handle.key}
        modal={modal}
        from={placement.from}
        isFirst={index === 0}
        depth={order[index]}
        isCollapsed={depths !== undefined}
        growsUp={placement.y > 0.5}
      />
    ));
  }

  function drawCount({ position, modals, waiting: count }: DrawnStack) {
    if (count === 0) return null;
    const props = { children: messages.waiting(count) };
    // The key changes with the last modal, so the count appears afresh instead of gliding across
    // it.
    return (
      <div key={`${position} ${modals.at(-1)?.handle.key}`} className="knurl-modal-waiting">
        {renderPart("span", parts?.waiting, props, { count, position })}
      </div>
    );
  }

  return (
    <div className="knurl-modal-area" style={style} ref={areaRef}>
      {drawn.flatMap((stack) => [...drawModals(stack), drawCount(stack)])}
    </div>
  );
}

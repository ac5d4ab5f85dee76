"use client";

import {
  memo,
  useContext,
  useImperativeHandle,
  type CSSProperties,
  type ElementType,
  type ReactNode,
} from "react";
import { flag } from "../../../shared/flag.js";
import { IGNORE_DRAWER_DRAG } from "../../../shared/otherLibraries.js";
import { getModalProps } from "../behaviour/modalProps.js";
import { MAX_DEPTH } from "../layout.js";
import type { InternalOptions, ModalState } from "../store/types.js";
import { ModalBoundary } from "./ModalBoundary.js";
import { ModalCard } from "./ModalCard.js";
import { HostPartsContext } from "./Outlet.js";
import { useEntrance } from "./useMotion.js";

interface ModalItemProps {
  modal: ModalState & InternalOptions;
  /** The transform from which it slides in. */
  from?: string;
  /** Whether it is the one nearest its edge. */
  isFirst?: boolean;
  /** In a collapsible stack, whether collapsed or expanded: how many cards are in front of it. */
  depth?: number;
  /** Whether that stack is collapsed now. */
  isCollapsed?: boolean;
  /** Whether its stack grows upwards. */
  growsUp?: boolean;
}

function collapseProps({ modal, depth, isCollapsed, growsUp }: ModalItemProps) {
  if (depth === undefined) return undefined;
  return {
    "data-stacked": isCollapsed ? "piled" : "spread",
    "data-behind": flag(isCollapsed && depth > 0),
    "data-buried": flag(isCollapsed && depth > MAX_DEPTH),
    "data-grows-up": flag(growsUp),
    style: {
      "--knurl-modal-depth": Math.min(depth, MAX_DEPTH),
      "--knurl-modal-duration": `${modal.animationDuration}ms`,
      // A card that is fading out stays in front of the one that replaces it.
      zIndex: -2 * depth + (modal.closing ? 1 : 0),
    } as CSSProperties,
  };
}

/** The element that moves, takes the focus and holds one card. */
export const ModalItem = /* @__PURE__ */ memo(function ModalItem(props: ModalItemProps) {
  const { modal, from, isFirst } = props;
  const parts = useContext(HostPartsContext);
  const { ref, ...modalProps } = getModalProps(modal);
  const elementRef = useEntrance(modal, from);
  useImperativeHandle(ref, () => elementRef.current as HTMLElement, [elementRef]);
  const Tag: ElementType = modal.blocking ? "dialog" : "div";
  // A custom card may render no element for `aria-labelledby` to point at.
  const fallbackName = typeof modal.title === "string" ? modal.title : undefined;
  return (
    <Tag
      {...modalProps}
      {...IGNORE_DRAWER_DRAG}
      {...collapseProps(props)}
      ref={elementRef as never}
      className={modal.blocking ? "knurl-modal-dialog" : "knurl-modal-item"}
      aria-label={modalProps["aria-label"] ?? fallbackName}
      data-first={flag(isFirst)}
    >
      <ModalBoundary onError={() => modal.handle.close("error")}>
        {modal.owner ? (modal.content as ReactNode) : <ModalCard modal={modal} parts={parts} />}
      </ModalBoundary>
    </Tag>
  );
});

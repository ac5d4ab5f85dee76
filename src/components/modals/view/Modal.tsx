"use client";

import { forwardRef, useState, type HTMLAttributes, type Ref } from "react";
import { createPortal } from "react-dom";
import { applyDefaults } from "../../../shared/applyDefaults.js";
import { booleanType, functionType, partsType } from "../../../shared/propTypes.js";
import { useDefaults } from "../../../theme/useDefaults.js";
import { receiveEscape } from "../behaviour/escape.js";
import { useControlledModal } from "../behaviour/useControlledModal.js";
import { modals, type ModalManager } from "../store/manager.js";
import { managerType, OPTION_TYPES } from "../store/optionTypes.js";
import { resolveCard } from "../store/state.js";
import type { ModalCloseReason, ModalOptions } from "../store/types.js";
import { ModalBoundary } from "./ModalBoundary.js";
import { ModalCard } from "./ModalCard.js";
import { Outlet } from "./Outlet.js";
import type { ModalParts } from "./parts.js";
import { STOP_PROPAGATION_PROPS } from "../overlay/stopPropagation.js";

export interface ModalProps
  extends
    Omit<ModalOptions, "content" | "id" | "onClose">,
    Omit<HTMLAttributes<HTMLDivElement>, "title" | "content"> {
  /** Whether it is open. It stays open until this is false, even after a request to close. */
  open: boolean;
  /**
   * Called with false when the user, its timer or `closeAll` asks it to close.
   * @default none
   */
  onOpenChange?: (open: boolean, details: { reason: ModalCloseReason }) => void;
  /**
   * The manager in whose host it shows.
   * @default modals
   */
  manager?: ModalManager;
  /**
   * Restyles, redraws or hides the card's elements. They are merged over the host's.
   * @default none
   */
  parts?: ModalParts;
}

const PROP_TYPES = {
  ...OPTION_TYPES,
  open: booleanType,
  onOpenChange: functionType,
  manager: managerType,
  parts: partsType,
};

/** A modal written as an element. It shows in a `ModalHost`, and its children keep their context. */
export const Modal = /* @__PURE__ */ forwardRef<HTMLDivElement, ModalProps>(
  function Modal(ownProps, ref) {
    const {
      open,
      onOpenChange,
      manager = modals,
      children,
      kind,
      title,
      description,
      icon,
      closeIcon,
      closable,
      actions,
      progress,
      loading,
      duration,
      animationDuration,
      easing,
      position,
      blocking,
      parts: ownParts,
      "aria-label": label,
      ...rest
    } = useDefaults("Modal", ownProps, PROP_TYPES);
    const [hostParts, setHostParts] = useState<ModalParts>();
    const drawOutlet = (elementRef: Ref<HTMLDivElement>) => (
      <Outlet elementRef={elementRef} onHostParts={setHostParts} />
    );
    const shared = { kind, title, description, closable, progress, loading, blocking };
    const { portal, fail } = useControlledModal(
      { manager, open, onOpenChange, drawOutlet },
      { ...shared, duration, animationDuration, easing, position, "aria-label": label },
    );
    if (!portal) return null;

    const card = resolveCard({ ...shared, icon, closeIcon, actions, content: children });
    const modal = { ...card, handle: portal.handle };
    const { parts } = applyDefaults({ parts: hostParts }, { parts: ownParts });
    return createPortal(
      <div {...STOP_PROPAGATION_PROPS} onKeyDown={(event) => receiveEscape(event, modal)}>
        <ModalBoundary onError={fail}>
          <ModalCard modal={modal} parts={parts} rootProps={{ ...rest, ref }} />
        </ModalBoundary>
      </div>,
      portal.container,
    );
  },
);

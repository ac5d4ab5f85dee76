"use client";

import {
  forwardRef,
  useCallback,
  useContext,
  useState,
  type CSSProperties,
  type HTMLAttributes,
} from "react";
import { createPortal } from "react-dom";
import { flag } from "../../../shared/flag.js";
import { mergeProps } from "../../../shared/mergeProps.js";
import { numberProp } from "../../../shared/numbers.js";
import { booleanType, numberType, partsType } from "../../../shared/propTypes.js";
import { STAYS_ON_TOP } from "../../../shared/otherLibraries.js";
import { ThemeContext } from "../../../theme/context.js";
import { useDefaults } from "../../../theme/useDefaults.js";
import { useMessages } from "../../../theme/useMessages.js";
import { notifications } from "../behaviour/dom.js";
import {
  MANAGER_OPTION_TYPES,
  useModalManager,
  type ModalManagerOptions,
} from "../behaviour/useModalManager.js";
import { DEFAULT_GAP } from "../layout.js";
import { modalMessages } from "../../../core/messages/modals.js";
import type { ModalState } from "../store/types.js";
import { ModalItem } from "./ModalItem.js";
import { offsetStyle, offsetType, type ModalOffset } from "./offset.js";
import { HostPartsContext } from "./Outlet.js";
import type { ModalHostParts } from "./parts.js";
import { STOP_PROPAGATION_PROPS } from "../overlay/stopPropagation.js";
import { Stacks } from "./Stacks.js";
import { useIsMotionOff } from "./useMotion.js";
import { useDialogOverlay, useOverlay } from "../overlay/useOverlay.js";
import { useIsNarrowScreen } from "./useIsNarrowScreen.js";

export interface ModalHostProps
  extends ModalManagerOptions, Omit<HTMLAttributes<HTMLElement>, "children"> {
  /**
   * Lays the modals out inside the parent element, rather than the viewport.
   * @default false
   */
  contained?: boolean;
  /**
   * The notifications' distance from the edges, in pixels or as a CSS length, or `{ top, ... }`.
   * @default 24, or 12 on a screen up to 600 px wide
   */
  offset?: ModalOffset;
  /**
   * The space between notifications, in pixels.
   * @default 16, or 8 on a screen up to 600 px wide
   */
  gap?: number;
  /**
   * Puts the newest notification nearest the edge.
   * @default false
   */
  newestFirst?: boolean;
  /**
   * Collapses notifications, with the newest in front. They expand on hover, focus or a tap.
   * @default true on a screen up to 600 px wide
   */
  stacked?: boolean;
  /**
   * Restyles, redraws or hides the elements of every card, or draws the whole `card`.
   * @default none
   */
  parts?: ModalHostParts;
}

const PROP_TYPES = {
  ...MANAGER_OPTION_TYPES,
  contained: booleanType,
  offset: offsetType,
  gap: numberType,
  newestFirst: booleanType,
  stacked: booleanType,
  parts: partsType,
};

/**
 * A portal container that can be moved about the page. It is kept when React detaches the ref, as
 * it does to hide the host, because losing the portal would lose all the state in it.
 */
function usePortalContainer() {
  const [portalContainer, setPortalContainer] = useState<HTMLElement | null>(null);
  const ref = useCallback((element: HTMLElement | null) => {
    if (element) setPortalContainer(element);
  }, []);
  return [portalContainer, ref] as const;
}

const keysOf = (modals: readonly ModalState[]) => modals.map(({ handle }) => handle.key).join();

/** Shows a manager's modals. Mount it once, anywhere. */
export const ModalHost = /* @__PURE__ */ forwardRef<HTMLElement, ModalHostProps>(
  function ModalHost(ownProps, ref) {
    const props = useDefaults("ModalHost", ownProps, PROP_TYPES);
    const {
      manager,
      hotkey,
      limit,
      position,
      duration,
      easing,
      contained = false,
      offset,
      gap: ownGap,
      newestFirst = false,
      stacked,
      parts,
      ...rest
    } = props;
    const messages = useMessages(modalMessages);
    const view = useModalManager(props);
    const { ref: behaviourRef, ...regionProps } = view.rootProps;
    const [regionContainer, regionContainerRef] = usePortalContainer();
    const [dialogContainer, dialogContainerRef] = usePortalContainer();
    useDialogOverlay(dialogContainer, keysOf(view.dialogs));
    useOverlay(regionContainer, contained, keysOf(notifications(view)));
    const isNarrow = useIsNarrowScreen(regionContainer);
    const gap = ownGap === 0 ? 0 : numberProp("gap", ownGap, isNarrow ? 8 : DEFAULT_GAP, 0);

    const liveRegion = (urgency: "polite" | "assertive") => (
      <div className="knurl-visually-hidden" aria-live={urgency}>
        {view.announcements
          .filter(({ kind }) => (kind === "error") === (urgency === "assertive"))
          .map(({ key, kind, text }) => (
            <p key={key}>{messages.announcement(kind, text)}</p>
          ))}
      </div>
    );
    const own = {
      className: "knurl-modal-host",
      "aria-label": messages.notifications,
      ...regionProps,
      "data-contained": flag(contained),
    };
    // A portal container may move out of the provider's element, so its content repeats the theme.
    const scopeProps = {
      className: "knurl-theme",
      ...useContext(ThemeContext).scopeProps,
      ...STOP_PROPAGATION_PROPS,
      "data-knurl-reduced-motion": flag(useIsMotionOff()),
    };

    const region = (
      <div {...scopeProps} ref={behaviourRef}>
        <section {...mergeProps(own, rest)} ref={ref}>
          <Stacks
            stacks={view.stacks}
            gap={gap}
            newestFirst={newestFirst}
            stacked={stacked ?? isNarrow}
            style={{ ...offsetStyle(offset), "--knurl-modal-gap": `${gap}px` } as CSSProperties}
          />
          {liveRegion("polite")}
          {liveRegion("assertive")}
        </section>
      </div>
    );
    const dialogs = (
      <div {...scopeProps}>
        {view.dialogs.map((modal) => (
          <ModalItem key={modal.handle.key} modal={modal} from="scale(0.96)" />
        ))}
      </div>
    );
    return (
      <HostPartsContext.Provider value={parts}>
        <div className="knurl-modal-portal">
          <div
            className="knurl-modal-portal"
            ref={regionContainerRef}
            {...(!contained && STAYS_ON_TOP)}
          />
          <div className="knurl-modal-portal" ref={dialogContainerRef} {...STAYS_ON_TOP} />
          {regionContainer && createPortal(region, regionContainer)}
          {dialogContainer && createPortal(dialogs, dialogContainer)}
        </div>
      </HostPartsContext.Provider>
    );
  },
);

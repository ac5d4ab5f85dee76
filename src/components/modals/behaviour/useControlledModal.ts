import { useId, useRef, useState, type ReactNode, type RefCallback } from "react";
import { safeCall } from "../../../shared/safeCall.js";
import { useClientLayoutEffect } from "../../../shared/useClientLayoutEffect.js";
import { useLatest } from "../../../shared/useLatest.js";
import type { ModalManager } from "../store/manager.js";
import { isNothing } from "../store/notice.js";
import type {
  InternalOptions,
  ModalCloseReason,
  ModalHandle,
  ModalOptions,
} from "../store/types.js";

interface ControlledOptions {
  manager: ModalManager;
  open: boolean;
  onOpenChange?: (open: boolean, details: { reason: ModalCloseReason }) => void;
  /** Returns what the host renders in the modal's place: an empty element that has this ref. */
  drawOutlet: (ref: RefCallback<HTMLElement>) => ReactNode;
}

interface Portal {
  /**
   * Created each time the modal opens. It moves between outlets, so that its content keeps its
   * state.
   */
  container: HTMLElement;
  handle: ModalHandle;
  isInHost: boolean;
}

/** The host needs to know only that a node exists. An empty array says so, and renders nothing. */
function summary(node: ReactNode): ReactNode {
  if (isNothing(node)) return undefined;
  return typeof node === "string" ? node : [];
}

/**
 * Registers a modal with a manager while it is `open` and not hidden, and returns the portal to
 * render into.
 */
export function useControlledModal(controlled: ControlledOptions, given: ModalOptions) {
  const { manager, open } = controlled;
  const id = useId();
  const [portal, setPortal] = useState<Portal | null>(null);
  const options = {
    ...given,
    title: summary(given.title),
    description: summary(given.description),
  };
  const latest = useLatest({ ...controlled, options });
  const place = useRef<{ handle: ModalHandle; release: () => void } | null>(null);
  const opening = useRef<{ container?: HTMLElement } | null>(null);

  useClientLayoutEffect(() => {
    if (!open) {
      opening.current = null;
      // A modal that is in a host stays rendered while it fades out.
      setPortal((last) => (last?.isInHost ? last : null));
      return;
    }
    const thisOpening = (opening.current ??= {});

    function onOutlet(outlet: HTMLElement | null) {
      if (outlet) {
        const container = (thisOpening.container ??= outlet.ownerDocument.createElement("div"));
        if (container.parentNode !== outlet) outlet.append(container);
        setPortal({ container, handle, isInHost: true });
        return;
      }
      const isStillOpen = opening.current === thisOpening;
      setPortal((last) => {
        if (last?.handle !== handle) return last;
        return isStillOpen ? { ...last, isInHost: false } : null;
      });
    }

    const owner = {
      released: false,
      requestClose: (reason: ModalCloseReason) =>
        safeCall(latest.current.onOpenChange, false, { reason }),
    };
    const content = latest.current.drawOutlet(onOutlet);
    const owned: InternalOptions = { ...latest.current.options, id, owner, content };
    const handle = manager.show(owned);
    function release() {
      owner.released = true;
      handle.close();
    }
    place.current = { handle, release };
    return release;
  }, [manager, open, id, latest]);

  // This also runs when the portal appears, so that the host announces what was rendered there.
  const signature = JSON.stringify(options);
  useClientLayoutEffect(() => {
    place.current?.handle.update(latest.current.options);
  }, [signature, portal, latest]);

  function fail() {
    place.current?.release();
    safeCall(latest.current.onOpenChange, false, { reason: "error" });
  }

  return { portal, fail };
}

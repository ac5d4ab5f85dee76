"use client";

import { createContext, useContext, type Ref } from "react";
import { useClientLayoutEffect } from "../../../shared/useClientLayoutEffect.js";
import type { ModalHostParts } from "./parts.js";

export const HostPartsContext = /* @__PURE__ */ createContext<ModalHostParts | undefined>(
  undefined,
);

interface OutletProps {
  elementRef: Ref<HTMLDivElement>;
  onHostParts: (parts: ModalHostParts | undefined) => void;
}

/**
 * A `<Modal>`'s place in a host. The modal is in another React tree, so this passes it the host's
 * parts.
 */
export function Outlet({ elementRef, onHostParts }: OutletProps) {
  const parts = useContext(HostPartsContext);
  useClientLayoutEffect(() => onHostParts(parts), [onHostParts, parts]);
  return <div ref={elementRef} />;
}

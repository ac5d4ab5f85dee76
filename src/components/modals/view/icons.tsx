import type { ReactNode } from "react";
import type { CardModal } from "./parts.js";

const RING = "M10 2a8 8 0 1 0 0 16 8 8 0 0 0 0-16";
const CROSS = "m6 6 8 8m0-8-8 8";
const ICONS = {
  info: RING + "m0 7.5v4m0-7v.1",
  success: RING + "m-3.2 8.2 2.2 2.2 4.2-4.6",
  warning: "M10 2.8 2 16.8h16zm0 5.2v3.5m0 2.6v.1",
  error: RING + "m-2.5 5.5 5 5m0-5-5 5",
  custom: "",
};
const ARC = "M10 2a8 8 0 1 1-8 8";

/** A caller's node or image URL, or else one of our paths. */
function drawIcon(given: ReactNode, path: string, className?: string) {
  if (given && typeof given === "string") return <img src={given} alt="" />;
  if (given !== undefined || !path) return given;
  return (
    <svg viewBox="0 0 20 20" className={className} aria-hidden>
      <path
        d={path}
        fill="none"
        stroke="currentColor"
        strokeWidth={1.5}
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}

export function drawKindIcon({
  icon,
  kind,
  loading,
}: Pick<CardModal, "icon" | "kind" | "loading">) {
  return loading ? drawIcon(icon, ARC, "knurl-rotor") : drawIcon(icon, ICONS[kind]);
}

export const drawCloseIcon = (given: ReactNode) => drawIcon(given, CROSS);

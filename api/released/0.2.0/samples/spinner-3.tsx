import { useSpinnerClock } from "knurl";
import { useEffect, useRef } from "react";

export function Needle() {
  const { subscribe } = useSpinnerClock({ speed: 0.5 });
  const line = useRef<SVGPathElement>(null);
  useEffect(
    () => subscribe(({ angle }) => line.current?.setAttribute("transform", `rotate(${angle})`)),
    [subscribe],
  );
  return (
    <svg viewBox="-10 -10 20 20" width={48}>
      <path ref={line} d="M0 0V-9" stroke="currentColor" />
    </svg>
  );
}

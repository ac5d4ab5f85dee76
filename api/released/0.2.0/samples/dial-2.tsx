import { useDial } from "knurl";

export function Needle() {
  const { controlProps, angle } = useDial({ label: "Volume" });
  return (
    <svg {...controlProps} width={96} viewBox="-10 -10 20 20" style={{ touchAction: "none" }}>
      <path d="M0 0V-9" stroke="currentColor" transform={`rotate(${angle})`} />
    </svg>
  );
}

import { KnobHeadless } from "react-knob-headless";
import { ignore } from "../page/ignore.js";

export const dial = (value) => (
  <KnobHeadless
    aria-label="Gain"
    valueRaw={value}
    valueMin={0}
    valueMax={100}
    dragSensitivity={0.006}
    valueRawRoundFn={Math.round}
    valueRawDisplayFn={String}
    onValueRawChange={ignore}
  >
    <svg width={48} height={48}>
      <circle cx={24} cy={24} r={22} fill="#dfe3e9" />
      <path
        d="M24 24V4"
        stroke="#2563eb"
        strokeWidth={2}
        transform={`rotate(${value * 3 - 150} 24 24)`}
      />
    </svg>
  </KnobHeadless>
);

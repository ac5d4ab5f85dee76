import { useSpring, type MotionValue } from "framer-motion";
import { Gauge } from "knurl";

export function Vu({ decibels }: { decibels: MotionValue<number> }) {
  const level = useSpring(decibels, { stiffness: 182.25, damping: 21.87 });
  return <Gauge label="VU" value={level} min={-20} max={3} sweep={110} showValue={false} />;
}

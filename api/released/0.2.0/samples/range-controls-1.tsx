import { useMotionValue } from "framer-motion";
import { CapacityMeter, Dial } from "knurl";

export function Channel() {
  const level = useMotionValue(40);
  return (
    <>
      <Dial label="Gain" value={level} />
      <CapacityMeter label="Level" value={level} capacity={80} />
    </>
  );
}

import { useSpring } from "framer-motion";
import { SvgImage } from "knurl";
import { useEffect } from "react";

export function Vane({ degrees }: { degrees: number }) {
  const rotate = useSpring(degrees);
  useEffect(() => rotate.set(degrees), [rotate, degrees]);
  return <SvgImage src="/vane.svg" alt="Wind vane" elements={{ arrow: { rotate } }} />;
}

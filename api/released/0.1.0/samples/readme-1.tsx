import { CapacityMeter, Dial, SpinBox } from "knurl";
import "knurl/styles.css";
import { useState } from "react";

export function Burner() {
  const [size, setSize] = useState(640);
  return (
    <>
      <Dial label="Data" max={750} value={size} onValueChange={setSize} showValue />
      <SpinBox label="Size" suffix=" MB" max={750} value={size} onValueChange={setSize} />
      <CapacityMeter label="Disc" value={size} max={750} capacity={700} />
    </>
  );
}

import { Dial, Gauge, SvgImage } from "knurl";
import "knurl/styles.css";
import { useState } from "react";

// Or the URL of a file from Inkscape, draw.io or Figma.
const tank = `<svg viewBox="0 0 3 4"><rect id="water" width="3" height="4" fill="skyblue"/></svg>`;

export function Tank() {
  const [litres, setLitres] = useState(1.2);
  return (
    <div style={{ width: 200 }}>
      <SvgImage src={tank} alt="Tank" width={96} elements={{ water: { level: litres / 2 } }} />
      <Dial label="Fill" unit="L" max={2} step={0.01} value={litres} onValueChange={setLitres} />
      <Gauge label="Volume" unit="L" max={2} value={litres} />
    </div>
  );
}

import { CapacityMeter, Dial } from "knurl";
import { generateSvg } from "knurl/export";

const Panel = ({ load }: { load: number }) => (
  <svg width={420} height={116}>
    <Dial value={load} label="Gain" showValue />
    <g transform="translate(120 24)">
      <CapacityMeter value={load} label="Load" style={{ width: 300 }} />
    </g>
  </svg>
);

// For example, a Next.js route handler.
export async function GET() {
  const svg = await generateSvg(<Panel load={70} />, { title: "Load", theme: "dark" });
  return new Response(svg, { headers: { "Content-Type": "image/svg+xml" } });
}

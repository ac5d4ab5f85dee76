import { Dial } from "knurl";
import { generateSvg } from "knurl/export";
import { Heart } from "../../icons/Heart";

export async function GET(request: Request) {
  const value = Number(new URL(request.url).searchParams.get("value"));
  const gauge = (
    <svg width={160} height={116}>
      <Dial value={value} label="Pulse" showValue />
      <Heart x={100} />
      <Heart x={130} />
    </svg>
  );
  const svg = await generateSvg(gauge, { theme: "dark" });
  return new Response(svg, { headers: { "Content-Type": "image/svg+xml" } });
}

let scratch: CanvasRenderingContext2D | null | undefined;

/** A one-pixel canvas, for converting colours and measuring fonts. */
export function scratchCanvas(): CanvasRenderingContext2D {
  scratch ??= Object.assign(document.createElement("canvas"), { width: 1, height: 1 }).getContext(
    "2d",
    { willReadFrequently: true },
  );
  if (!scratch) throw new Error("Knurl: exportSvg needs a browser that can draw on a canvas.");
  return scratch;
}

function toSrgb(color: string): number[] {
  const canvas = scratchCanvas();
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  return [...canvas.getImageData(0, 0, 1, 1).data];
}

/**
 * Converts a computed colour to hex and a separate opacity, which every SVG reader supports. Other
 * paints are returned unchanged.
 */
export function plainColor(computed: string): { color: string; alpha: number } {
  if (!/^(rgba?|color|(ok)?l(ab|ch))\(/.test(computed)) return { color: computed, alpha: 1 };
  const alpha = /(?:\/|^rgba\(.*,)\s*([\d.e-]+)\)$/.exec(computed)?.[1] ?? 1;
  const channels = computed.startsWith("rgb")
    ? (computed.match(/[\d.]+/g) ?? []).map(Number)
    : toSrgb(computed.replace(/\/.*/, ")"));
  const hex = channels.slice(0, 3).map((one) => Math.round(one).toString(16).padStart(2, "0"));
  return { color: `#${hex.join("")}`, alpha: Number(alpha) };
}

/** The attributes that paint a fill or a stroke in a computed colour. */
export function paint(part: "fill" | "stroke", computed: string) {
  const { color, alpha } = plainColor(computed);
  return { [part]: color, [`${part}-opacity`]: alpha < 1 ? alpha : undefined };
}

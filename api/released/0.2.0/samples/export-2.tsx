import { exportSvg, saveFile, svgToPng } from "knurl/export";

export async function savePanel(panel: HTMLElement) {
  const svg = await exportSvg(panel, { onWarning: ({ message }) => alert(message) });
  await saveFile(await svgToPng(svg, { scale: 2 }), { suggestedName: "panel.png" });
}

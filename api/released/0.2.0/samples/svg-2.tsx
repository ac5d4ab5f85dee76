import { loadSvg } from "knurl";

export async function drawValve(file: File, context: CanvasRenderingContext2D) {
  const renderer = await loadSvg(file);
  if (renderer.elementExists("valve")) {
    const bounds = renderer.boundsOnElement("valve");
    await renderer.render(context, { elementId: "valve", bounds });
  }
  renderer.dispose();
}

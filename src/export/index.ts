export { generateSvg, type GenerateSvgOptions } from "./generateSvg.js";
export { exportSvg, type ExportSvgOptions } from "./exportSvg.js";
export type { ExportWarning } from "./capture.js";
export { svgToPng, type SvgToPngOptions } from "./svgToPng.js";
export { saveFile, type SaveFileOptions } from "./saveFile.js";

// The code that is needed only after a file has arrived. It loads in parallel with the first file.
export { createDrawing } from "./dom/drawing.js";
export { Renderer } from "./renderer.js";
export { viewOf } from "./dom/views.js";

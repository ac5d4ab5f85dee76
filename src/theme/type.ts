import { mutedText, text } from "./paints.js";

// Attributes for SVG text, so that every widget sets its type alike.
export const labelType = { fill: mutedText, fontSize: 12 };
export const valueType = { fill: text, fontSize: 12, fontWeight: 600 };

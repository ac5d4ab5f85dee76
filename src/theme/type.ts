import { fontFamily, mutedText, text } from "./paints.js";

// Attributes for SVG text, so that every widget sets its type alike.
export const labelType = { fill: mutedText, fontFamily, fontSize: 12 };
export const valueType = { fill: text, fontFamily, fontSize: 12, fontWeight: 600 };

import {
  anyOf,
  booleanType,
  functionType,
  objectType,
  shapeOf,
  stringType,
  type PropTypes,
} from "../shared/propTypes.js";
import type { SvgDiagramOptions } from "./types.js";

export const DIAGRAM_OPTIONS: PropTypes<SvgDiagramOptions> = {
  elements: objectType,
  css: stringType,
  zoomable: booleanType,
  viewBox: /* @__PURE__ */ anyOf(stringType, objectType),
  onViewBoxChange: functionType,
  messages: /* @__PURE__ */ shapeOf({ noData: stringType, stale: stringType }),
};

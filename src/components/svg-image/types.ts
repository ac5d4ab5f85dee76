import type { HTMLAttributes, MouseEvent, ReactNode } from "react";
import { DIAGRAM_OPTIONS } from "../../diagram/propTypes.js";
import type { SvgDiagramOptions, SvgShapeInfo } from "../../diagram/types.js";
import type { HtmlPartProps, Part } from "../../shared/parts.js";
import {
  anyOf,
  booleanType,
  functionType,
  nodeType,
  nullableType,
  numberType,
  objectType,
  oneOf,
  partsType,
  shapeOf,
  stringType,
  orNull,
  type PropTypes,
} from "../../shared/propTypes.js";
import type { SvgError } from "../../svg/errors.js";
import type {
  SvgOptions,
  SvgRect,
  SvgRenderer,
  SvgSource,
  SvgViewOptions,
} from "../../svg/types.js";

export interface SvgImageParts {
  /** Holds `fallback`, or else the `alt` text, when the file cannot be shown. */
  fallback?: Part<HtmlPartProps, { error: SvgError }>;
  /** Lies over the picture, and holds the children. */
  overlay?: Part<HtmlPartProps, { status: string }>;
}

export interface SvgImageProps
  extends
    SvgViewOptions,
    SvgDiagramOptions,
    Omit<HTMLAttributes<HTMLSpanElement>, "onLoad" | "onError"> {
  /** A URL, markup, bytes, a Blob or File, a Response or a stream. With none, nothing shows. */
  src: SvgSource | null | undefined;
  /** What the picture says. Give "" for one that only decorates. */
  alt: string;
  /** In pixels, or any CSS length. @default from `height` and the picture's shape, or its own */
  width?: number | string;
  /** In pixels, or any CSS length. @default from `width` and the picture's shape, or its own */
  height?: number | string;
  /** The box that a raster is drawn to fit, in CSS pixels. @default `width` and `height` */
  sourceSize?: SvgViewOptions["sourceSize"];
  /** The part to show, in user units: a rectangle or "x y width height". @default the file's */
  viewBox?: SvgRect | string;
  /** Whether animation runs, in vector mode. @default true, unless the user prefers less motion */
  playing?: boolean;
  /** The options of `loadSvg`, such as `trusted` and the limits. @default {} */
  options?: SvgOptions;
  /** Shown over the picture. A `SvgAnchor` among them follows one of its parts. */
  children?: ReactNode;
  /** Shown if the file cannot be. @default the `alt` text */
  fallback?: ReactNode;
  /** Props for, or a replacement of, each element that is not the file's own. @default {} */
  parts?: SvgImageParts;
  /** Called once for each file, when it shows. The picture follows the renderer's frame. */
  onLoad?: (renderer: SvgRenderer) => void;
  /** Called when the file cannot be loaded or drawn, or has no element with `elementId`. */
  onError?: (error: SvgError) => void;
  /** Called in vector mode with the id or draw.io cell of the clicked element, or its nearest ancestor's. */
  onElementClick?: (id: string, event: MouseEvent<HTMLSpanElement>) => void;
  /** Called in vector mode with the name and the `select` of any shape that is clicked. */
  onInspect?: (shape: SvgShapeInfo, event: MouseEvent<HTMLSpanElement>) => void;
}

type OwnProps = Omit<
  SvgImageProps,
  Exclude<keyof HTMLAttributes<Element>, "onLoad" | "onError" | "children">
>;

const lengthType = /* @__PURE__ */ anyOf(stringType, numberType);

export const SVG_IMAGE_PROPS: PropTypes<OwnProps> = {
  ...DIAGRAM_OPTIONS,
  // A source of the wrong type is an error, which `onError` and the fallback report.
  src: nullableType,
  alt: stringType,
  width: lengthType,
  height: lengthType,
  mode: /* @__PURE__ */ oneOf("vector", "raster"),
  fit: /* @__PURE__ */ oneOf("contain", "cover", "fill"),
  elementId: stringType,
  sourceSize: /* @__PURE__ */ shapeOf({ width: numberType, height: numberType }),
  playing: booleanType,
  options: objectType,
  children: /* @__PURE__ */ orNull(nodeType),
  fallback: /* @__PURE__ */ orNull(nodeType),
  parts: partsType,
  onLoad: functionType,
  onError: functionType,
  onElementClick: functionType,
  onInspect: functionType,
};

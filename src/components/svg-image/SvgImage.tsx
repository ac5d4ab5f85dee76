"use client";

import {
  forwardRef,
  useImperativeHandle,
  useRef,
  type HTMLAttributes,
  type MouseEvent,
  type ReactNode,
} from "react";
import type { SvgDiagramOptions, SvgShapeInfo } from "../../diagram/types.js";
import { DiagramContext } from "../../diagram/useAnchor.js";
import { mergeProps } from "../../shared/mergeProps.js";
import { renderPart, type HtmlPartProps, type Part } from "../../shared/parts.js";
import { HAS_ENV, warnOnce } from "../../shared/warn.js";
import type { SvgError } from "../../svg/errors.js";
import { lengthProp, sizeProp, viewBoxProp } from "../../svg/props.js";
import type {
  SvgOptions,
  SvgRect,
  SvgRenderer,
  SvgSource,
  SvgViewOptions,
} from "../../svg/types.js";
import { useDefaults } from "../../theme/useDefaults.js";
import { useMessages } from "../../theme/useMessages.js";
import { useSvgImage } from "./useSvgImage.js";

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

const NO_ELEMENTS = {};

/** Shows an SVG file, sanitised and kept apart from the page. */
export const SvgImage = /* @__PURE__ */ forwardRef<HTMLSpanElement, SvgImageProps>(
  function SvgImage(ownProps, ref) {
    const props = useDefaults("SvgImage", ownProps);
    const {
      src,
      alt,
      width,
      height,
      mode,
      fit,
      elementId,
      sourceSize,
      viewBox,
      playing,
      options,
      fallback,
      onLoad,
      onError,
      onElementClick,
      onInspect,
      parts,
      elements,
      css,
      messages,
      zoomable,
      onViewBoxChange,
      children,
      ...rest
    } = props;
    const root = useRef<HTMLSpanElement>(null);
    useImperativeHandle(ref, () => root.current as HTMLSpanElement, []);

    const style = { width: lengthProp("width", width), height: lengthProp("height", height) };
    const rasterSide = (side: "width" | "height") => {
      if (mode !== "raster") return undefined;
      if (sourceSize) return sizeProp("sourceSize", sourceSize[side]);
      return typeof style[side] === "number" ? style[side] : undefined;
    };
    // Also while a conditional child is `false`, so that the picture is ready for it.
    const hasOverlay = children !== undefined;
    const needsDiagram = hasOverlay || onInspect;
    const diagramOptions = {
      elements: elements ?? (needsDiagram ? NO_ELEMENTS : undefined),
      css,
      zoomable,
      messages: { ...useMessages({}), ...messages },
    };
    if (HAS_ENV && process.env.NODE_ENV !== "production" && mode === "raster") {
      const [name] = Object.entries({ elements, zoomable, css }).find(([, value]) => value) ?? [];
      if (name) warnOnce(`\`${name}\` needs a vector, so it does nothing with mode="raster".`);
    }
    const { status, error, containerProps, diagram, clickedName } = useSvgImage(root, {
      ...(mode !== "raster" && diagramOptions),
      onViewBoxChange,
      src,
      options,
      mode,
      fit,
      elementId,
      playing,
      onLoad,
      onError,
      viewBox: viewBoxProp(viewBox),
      sourceSize: { width: rasterSide("width"), height: rasterSide("height") },
    });

    // An image's children are hidden from assistive technology, and a fallback may hold a button.
    const showsFallback =
      error && (fallback !== undefined || typeof parts?.fallback === "function");
    const role = hasOverlay ? "group" : containerProps.role;
    const isNamed = alt || rest["aria-label"] || rest["aria-labelledby"];
    const semantics =
      isNamed || role === "group"
        ? { ...containerProps, role, "aria-label": alt || undefined }
        : { "aria-hidden": true };
    const showsOverlay = hasOverlay && !error;
    const own = {
      ...(!showsFallback && semantics),
      className: "knurl-svg-image",
      "data-status": status,
      "data-overlaid": showsOverlay ? "" : undefined,
      style,
      onClick:
        (onElementClick || onInspect) &&
        ((event: MouseEvent<HTMLSpanElement>) => {
          const name = onElementClick && clickedName(event.nativeEvent);
          if (name) onElementClick(name, event);
          const shape = onInspect && diagram?.inspect(event.nativeEvent);
          if (shape) onInspect(shape, event);
        }),
    };
    const overlayProps = {
      className: "knurl-svg-image-overlay",
      children: <DiagramContext.Provider value={diagram}>{children}</DiagramContext.Provider>,
    };
    const fallbackProps = {
      className: "knurl-svg-image-fallback",
      children: fallback === undefined ? alt : fallback,
    };

    return (
      <span {...mergeProps(own, rest)} ref={root}>
        {error && renderPart("span", parts?.fallback, fallbackProps, { error })}
        {showsOverlay && renderPart("span", parts?.overlay, overlayProps, { status })}
      </span>
    );
  },
);

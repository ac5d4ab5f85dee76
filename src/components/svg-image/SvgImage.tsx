"use client";

import { forwardRef, type MouseEvent } from "react";
import { DiagramContext } from "../../diagram/useAnchor.js";
import { mergeProps } from "../../shared/mergeProps.js";
import { renderPart } from "../../shared/parts.js";
import { useForwardedRef } from "../../shared/useForwardedRef.js";
import { HAS_ENV, warnOnce } from "../../shared/warn.js";
import { lengthProp, sizeProp, viewBoxProp } from "../../svg/props.js";
import { useDefaults } from "../../theme/useDefaults.js";
import { useMessages } from "../../theme/useMessages.js";
import { SVG_IMAGE_PROPS, type SvgImageProps } from "./types.js";
import { useSvgImage } from "./useSvgImage.js";

const NO_ELEMENTS = {};

/** Shows an SVG file, sanitised and kept apart from the page. */
export const SvgImage = /* @__PURE__ */ forwardRef<HTMLSpanElement, SvgImageProps>(
  function SvgImage(ownProps, ref) {
    const props = useDefaults("SvgImage", ownProps, SVG_IMAGE_PROPS);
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
    const root = useForwardedRef(ref);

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

"use client";

import { forwardRef, Fragment, useContext, type HTMLAttributes } from "react";
import { canPaint } from "../../core/meter/paint.js";
import type { Measurement } from "../../core/meter/types.js";
import { usePainter } from "../../core/meter/usePainter.js";
import { flag } from "../../shared/flag.js";
import { mergeProps } from "../../shared/mergeProps.js";
import { partsType, stringType, type PropTypes } from "../../shared/propTypes.js";
import { omitProps } from "../../shared/splitProps.js";
import { ThemeContext } from "../../theme/context.js";
import { useDefaults } from "../../theme/useDefaults.js";
import { EM_PROBE } from "../common/frame.js";
import { gaugeCaptions } from "./captions.js";
import { fillColor, gaugeFace, type GaugeLookProps } from "./GaugeFace.js";
import { DEFAULT_WIDTH } from "./geometry.js";
import { gaugePainter, MOVING_PARTS } from "./painter.js";
import { GAUGE_OPTIONS, type GaugeOptions } from "./types.js";
import { useGaugeInternal } from "./useGauge.js";

interface OwnProps extends GaugeOptions, GaugeLookProps {}

export interface GaugeProps
  extends OwnProps, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps | "children"> {}

const OWN_PROPS: PropTypes<OwnProps> = {
  ...GAUGE_OPTIONS,
  color: stringType,
  parts: partsType,
};

/** A round instrument that shows a value by a needle or an arc. It fills its container's width. */
export const Gauge = /* @__PURE__ */ forwardRef<HTMLDivElement, GaugeProps>(
  function Gauge(ownProps, forwardedRef) {
    const props = useDefaults("Gauge", ownProps, OWN_PROPS);
    const internals = useGaugeInternal(props, useContext(ThemeContext));
    const { gauge, scale, history } = internals;
    const own = {
      ...gauge.rootProps,
      className: "knurl-gauge",
      "data-variant": gauge.variant,
      "data-wrapping": flag(props.wrapping),
    };
    const rootProps = mergeProps(own, omitProps(props, OWN_PROPS));
    const isPainted = canPaint(props, MOVING_PARTS);
    const colorOf = (measurement: Measurement) => fillColor(measurement, props.color);
    const createPainter = (root: Element) => gaugePainter(root, internals, colorOf);
    const ref = usePainter(history, forwardedRef, rootProps, isPainted ? createPainter : undefined);
    const captions = gaugeCaptions(gauge, props, gauge.labelProps);
    return (
      <div {...rootProps} ref={ref}>
        <Fragment key={`picture ${isPainted}`}>
          {gaugeFace(gauge, props, {
            scale,
            svgProps: { ref: gauge.faceRef, width: DEFAULT_WIDTH },
            probe: EM_PROBE,
            glides: gauge.rootProps["data-glides"] !== undefined,
          })}
          {captions.ends}
          {captions.value}
        </Fragment>
        {captions.label}
        {captions.status && <Fragment key={`status ${isPainted}`}>{captions.status}</Fragment>}
      </div>
    );
  },
);

"use client";

import { forwardRef, useContext, type HTMLAttributes } from "react";
import { renderLabel, EM_PROBE, labelProps, readoutProps } from "../common/frame.js";
import { METER_OPTIONS } from "../../core/meter/options.js";
import { canPaint } from "../../core/meter/paint.js";
import { usePainter } from "../../core/meter/usePainter.js";
import { mergeProps } from "../../shared/mergeProps.js";
import { renderPart, type ReadoutPartProps } from "../../shared/parts.js";
import { omitProps, type PropNames } from "../../shared/splitProps.js";
import { ThemeContext } from "../../theme/context.js";
import { useDefaults } from "../../theme/useDefaults.js";
import { fillColor, gaugeFace, type GaugeLookProps } from "./GaugeFace.js";
import { DEFAULT_WIDTH } from "./geometry.js";
import { gaugePainter, MOVING_PARTS } from "./painter.js";
import { useGaugeLayout, useGaugeMeter, type GaugeOptions } from "./useGauge.js";

interface OwnProps extends GaugeOptions, GaugeLookProps {}

export interface GaugeProps
  extends OwnProps, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps | "children"> {}

const OWN_PROPS: PropNames<OwnProps> = {
  ...METER_OPTIONS,
  variant: true,
  sweep: true,
  startAngle: true,
  ticks: true,
  showValue: true,
  color: true,
  parts: true,
};

/** A round instrument that shows a reading by a needle or an arc. It fills its container's width. */
export const Gauge = /* @__PURE__ */ forwardRef<HTMLDivElement, GaugeProps>(
  function Gauge(ownProps, forwardedRef) {
    const props = useDefaults("Gauge", ownProps);
    const { label, showValue = true, parts = {} } = props;
    const meter = useGaugeMeter(props, useContext(ThemeContext));
    const gauge = useGaugeLayout(props, meter);
    const { ref, key } = usePainter(
      meter.feed,
      forwardedRef,
      canPaint(props, MOVING_PARTS)
        ? (root) =>
            gaugePainter(root, meter, gauge, (measurement) => fillColor(measurement, props.color))
        : undefined,
    );
    const { status } = gauge;
    const own = {
      ...gauge.rootProps,
      ref,
      className: "knurl-gauge",
      "data-variant": gauge.variant,
    };
    return (
      <div key={key} {...mergeProps(own, omitProps(props, OWN_PROPS))}>
        {gaugeFace(gauge, props, {
          svgProps: { ref: gauge.faceRef, width: DEFAULT_WIDTH },
          probe: EM_PROBE,
          glides: gauge.rootProps["data-glides"] !== undefined,
        })}
        {showValue &&
          !gauge.readout &&
          renderPart(
            "span",
            parts.value,
            readoutProps("knurl-gauge-value", gauge.text, gauge.readoutSamples) as ReadoutPartProps,
            gauge,
          )}
        {renderLabel(
          "span",
          parts.label,
          labelProps("knurl-gauge-label", label, gauge.labelProps),
          gauge,
        )}
        {status &&
          renderPart(
            "span",
            parts.status,
            readoutProps("knurl-gauge-status", status.text, status.samples),
            gauge,
          )}
      </div>
    );
  },
);
